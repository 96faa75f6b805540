package dev.kleene.grammar;

import dev.kleene.automata.FormatException;
import dev.kleene.automata.ParseOptions;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An immutable pushdown automaton, whose stack starts as {@code Z}.
 *
 * <pre>
 * state  read  pop  next  push
 * -&gt; p   a     ε    p     A
 *    p   ε     ε    q     ε
 *    q   b     A    q     ε
 *    q   ε     Z    f     ε
 *  * f
 * </pre>
 *
 * <p>A row is a move, or just a state, marked as in a table. The leftmost symbol popped or pushed
 * is the top. A stack symbol is one character, or a name in angle brackets. Text that pops {@code
 * Z0}, {@code $} or the like without ever pushing it is read with that as its {@code Z}.
 *
 * <p>Words are decided through an equivalent grammar, so ε-moves that push for ever do no harm.
 */
public final class Pda {
  /** What is on the stack at the start. */
  public static final String BOTTOM = "Z";

  /** When a run that has read its whole word accepts. */
  public enum Acceptance {
    /** In an accepting state. */
    FINAL_STATE,
    /** With nothing on the stack, not even {@code Z}. */
    EMPTY_STACK
  }

  /**
   * A state.
   *
   * @param name what it is called
   * @param start whether runs begin in it
   * @param accepting whether it is final
   */
  public record State(String name, boolean start, boolean accepting) {}

  /**
   * A move.
   *
   * @param from the index of the state that it leaves
   * @param read the symbols that it reads, perhaps none
   * @param pop what it takes off the stack, the top first
   * @param to the index of the state that it enters
   * @param push what it then puts on, the top first
   */
  public record Move(int from, String read, List<String> pop, int to, List<String> push) {
    /** Copies the lists. */
    public Move {
      pop = List.copyOf(pop);
      push = List.copyOf(push);
      if (pop.contains("") || push.contains("")) {
        throw new IllegalArgumentException("a stack symbol needs a name");
      }
    }

    /** The move as a diagram labels it: {@code a, Z → AZ}. */
    public String label() {
      return PdaText.word(read) + ", " + spell(pop) + " → " + spell(push);
    }
  }

  /**
   * A moment of a run.
   *
   * @param state the index of its state
   * @param remaining the input not yet read
   * @param stack the stack, the top first
   */
  public record Configuration(int state, String remaining, List<String> stack) {}

  /**
   * An accepting run or, if the word has none, a run that reads as much of it as any does.
   *
   * @param accepted which of the two this is
   * @param configurations the first, and one after each move
   */
  public record Run(boolean accepted, List<Configuration> configurations) {}

  private final List<State> states;
  private final List<Move> moves;
  private final Map<Acceptance, TripleConstruction> triples = new ConcurrentHashMap<>();

  private Pda(List<State> states, List<Move> moves) {
    this.states = List.copyOf(states);
    this.moves = moves.stream().distinct().sorted(Comparator.comparingInt(Move::from)).toList();
  }

  /**
   * An automaton with these states and moves. A name that repeats gains a number.
   *
   * @throws IllegalArgumentException if no state is a start state
   */
  public static Pda of(List<State> states, List<Move> moves) {
    if (states.stream().noneMatch(State::start)) {
      throw new IllegalArgumentException("the automaton has no start state");
    }
    for (Move move : moves) {
      Objects.checkIndex(move.from, states.size());
      Objects.checkIndex(move.to, states.size());
    }
    FreshNames names = new FreshNames(Stream.empty());
    return new Pda(
        states.stream().map(s -> new State(names.like(s.name), s.start, s.accepting)).toList(),
        moves);
  }

  /**
   * The automaton that plays out leftmost derivations on its stack. It accepts the grammar's words
   * both by final state and by empty stack.
   */
  public static Pda of(Grammar grammar) {
    Map<Symbol, String> onStack = new HashMap<>();
    FreshNames names = new FreshNames(Stream.of(BOTTOM));
    List<Move> matches = new ArrayList<>();
    for (int symbol : grammar.terminals().codePoints().toArray()) {
      String name = names.like(Character.toString(symbol));
      onStack.put(new Terminal(symbol), name);
      matches.add(new Move(1, Character.toString(symbol), List.of(name), 1, List.of()));
    }
    for (Variable variable : grammar.variables()) {
      onStack.put(variable, names.like(variable.name()));
    }
    Function<Symbol, String> name = symbol -> Objects.requireNonNull(onStack.get(symbol));
    List<Move> moves = new ArrayList<>();
    moves.add(new Move(0, "", List.of(BOTTOM), 1, List.of(name.apply(grammar.start()), BOTTOM)));
    for (Rule rule : grammar.rules()) {
      moves.add(
          new Move(
              1, "", List.of(name.apply(rule.head())), 1, rule.body().stream().map(name).toList()));
    }
    moves.addAll(matches);
    moves.add(new Move(1, "", List.of(BOTTOM), 2, List.of()));
    return new Pda(
        List.of(
            new State("q0", true, false),
            new State("q1", false, false),
            new State("q2", false, true)),
        moves);
  }

  /**
   * Reads an automaton.
   *
   * @throws FormatException if it is faulty
   */
  public static Pda parse(String text) {
    return parse(text, ParseOptions.DEFAULT);
  }

  /**
   * Reads an automaton, with warnings, or with its start or accepting states named elsewhere.
   *
   * @throws FormatException if it is faulty
   */
  public static Pda parse(String text, ParseOptions options) {
    return PdaText.read(text, options);
  }

  /** Stack symbols as the text format writes them: {@code AZ}, {@code <term>Z} or {@code ε}. */
  public static String spell(List<String> stack) {
    return PdaText.stack(stack);
  }

  /** The states. */
  public List<State> states() {
    return states;
  }

  /** The moves, grouped by the state that they leave, without repeats. */
  public List<Move> moves() {
    return moves;
  }

  /** Whether some run accepts the word, in at most cubic time. */
  public boolean accepts(String word, Acceptance acceptance) {
    return toGrammar(acceptance).accepts(word);
  }

  /** A grammar for the same words. Its variable [p,X,q] derives what takes p to q and pops X. */
  public Grammar toGrammar(Acceptance acceptance) {
    return triples(acceptance).grammar;
  }

  /** A run on the word. */
  public Run run(String word, Acceptance acceptance) {
    TripleConstruction deciding = triples(acceptance);
    EarleyChart chart = new EarleyChart(deciding.grammar, word, EarleyChart.parsing());
    if (chart.accepts()) {
      return new Run(true, deciding.replay(new ParseForest(chart, chart.length()).first(), word));
    }
    // If every state accepts, the prefixes accepted are those that some run reads.
    TripleConstruction reading =
        new Pda(states.stream().map(s -> new State(s.name, s.start, true)).toList(), moves)
            .triples(Acceptance.FINAL_STATE);
    chart = new EarleyChart(reading.grammar, word, EarleyChart.parsing());
    int length = chart.length();
    while (!chart.acceptsPrefix(length)) {
      length--;
    }
    return new Run(false, reading.replay(new ParseForest(chart, length).first(), word));
  }

  private TripleConstruction triples(Acceptance acceptance) {
    return triples.computeIfAbsent(acceptance, key -> new TripleConstruction(this, key));
  }

  /** The automaton's text, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return PdaText.write(this);
  }
}
