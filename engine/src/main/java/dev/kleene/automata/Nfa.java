package dev.kleene.automata;

import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.automata.NamedNfaBuilder;
import dev.kleene.internal.automata.NfaOperations;
import dev.kleene.internal.automata.Reachability;
import dev.kleene.internal.automata.SparseNfa;
import dev.kleene.internal.automata.SubsetConstruction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * An automaton that may have several start states, ε-moves, and any number of moves on a symbol.
 */
public final class Nfa extends Automaton {
  private static final int MOST_STEPS = 100_000;

  Nfa(SparseNfa core) {
    super(core);
  }

  /**
   * One cell of the subset construction's table.
   *
   * @param from the name of a subset
   * @param symbols the column
   * @param moved the states one move away, before their ε-closure is taken
   * @param to the name of that closure
   * @param discovered whether this step is the first to reach it
   */
  public record SubsetStep(
      String from, SymbolSet symbols, List<Integer> moved, String to, boolean discovered) {}

  /** Starts an automaton with no states. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public int stateCount() {
    return core.stateCount();
  }

  /** The states that ε-moves lead to from a state, itself included. */
  public List<Integer> closure(int state) {
    return Reachability.closure(core, Objects.checkIndex(state, stateCount())).toList();
  }

  /** The same states, each with the moves and the acceptance of its ε-closure. */
  public Nfa withoutEpsilon() {
    return new Nfa(NfaOperations.withoutEpsilon(core));
  }

  /** The working of {@link #determinize}, in order. */
  public List<SubsetStep> subsetSteps() {
    SubsetConstruction subsets = SubsetConstruction.whole(core);
    List<String> names = new ArrayList<>(List.of(subsets.name(0)));
    List<SubsetStep> steps = new ArrayList<>();
    for (int from = 0; from < names.size(); from++) {
      if (steps.size() + columns().size() > MOST_STEPS) {
        throw new TooLargeException(
            "the subset construction has more than "
                + ConstructionBudget.number(MOST_STEPS)
                + " steps to show");
      }
      List<List<Integer>> moved = subsets.moves(from);
      for (int column = 0; column < moved.size(); column++) {
        int to = subsets.step(from, column);
        boolean discovered = to == names.size();
        if (discovered) {
          names.add(subsets.name(to));
        }
        steps.add(
            new SubsetStep(
                names.get(from),
                columns().get(column),
                moved.get(column),
                names.get(to),
                discovered));
      }
    }
    return List.copyOf(steps);
  }

  /** Collects states and moves in any order. The alphabet is the symbols that they mention. */
  public static final class Builder {
    private final NamedNfaBuilder builder = new NamedNfaBuilder();

    private Builder() {}

    /** Adds a state and returns its index. A name that is taken gains a prime. */
    public int addState(String name) {
      return builder.addState(name);
    }

    /** Makes a state a start state. */
    public Builder start(int state) {
      builder.start(check(state));
      return this;
    }

    /** Makes a state accepting. */
    public Builder accept(int state) {
      builder.accept(check(state));
      return this;
    }

    /** Adds symbols to the alphabet, whether or not a move reads them. */
    public Builder symbols(SymbolSet symbols) {
      builder.symbols(symbols.members);
      return this;
    }

    /** Adds a move that reads any one of the symbols. */
    public Builder edge(int from, SymbolSet symbols, int to) {
      builder.edge(check(from), symbols.members, check(to));
      return this;
    }

    /** Adds a move that reads nothing. */
    public Builder epsilon(int from, int to) {
      builder.epsilon(check(from), check(to));
      return this;
    }

    /** Adds moves that read a whole word, and the states between them. */
    public Builder path(int from, String word, int to) {
      int[] symbols = word.codePoints().toArray();
      int state = check(from);
      for (int i = 0; i < symbols.length; i++) {
        int next = i + 1 == symbols.length ? to : addState(builder.name(from) + "." + (i + 1));
        edge(state, SymbolSet.of(symbols[i]), next);
        state = next;
      }
      return symbols.length == 0 ? epsilon(from, to) : this;
    }

    /**
     * The automaton so far.
     *
     * @throws IllegalStateException if there is no start state
     */
    public Nfa build() {
      return new Nfa(builder.build(TooLargeException::new));
    }

    private int check(int state) {
      return Objects.checkIndex(state, builder.stateCount());
    }
  }
}
