package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects named states and their moves before the alphabet is known: it is what they mention. */
public final class NamedNfaBuilder {
  private record Move(int from, @Nullable CodePointSet label, int to) {}

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> taken = new HashMap<>();
  private final BitSet starts = new BitSet();
  private final BitSet accepting = new BitSet();
  private final List<Move> moves = new ArrayList<>();
  private final Map<CodePointSet, CodePointSet> labels = new HashMap<>();

  /** A name that is taken gains a prime. */
  public int addState(String name) {
    names.add(StateNames.claim(name, taken));
    return names.size() - 1;
  }

  public int stateCount() {
    return names.size();
  }

  public String name(int state) {
    return names.get(state);
  }

  public void start(int state) {
    starts.set(state);
  }

  public void accept(int state) {
    accepting.set(state);
  }

  public void symbols(CodePointSet symbols) {
    labels.putIfAbsent(symbols, symbols);
  }

  public void edge(int from, CodePointSet symbols, int to) {
    moves.add(new Move(from, labels.computeIfAbsent(symbols, set -> set), to));
  }

  public void epsilon(int from, int to) {
    moves.add(new Move(from, null, to));
  }

  public SparseNfa build(ConstructionBudget.Refusal refusal) {
    if (starts.isEmpty()) {
      throw new IllegalStateException("the automaton has no start state");
    }
    CodePointSet.Builder mentioned = new CodePointSet.Builder();
    labels.keySet().forEach(mentioned::add);
    ConstructionBudget budget =
        new ConstructionBudget(
            Math.max(names.size(), ConstructionBudget.DEFAULT_STATE_LIMIT), refusal);
    SparseNfaBuilder builder =
        new SparseNfaBuilder(
            SymbolPartition.of(mentioned.build(), labels.keySet(), budget), budget);
    builder.addStates(names.size());
    builder.starts.or(starts);
    builder.accepting.or(accepting);
    for (Move move : moves) {
      if (move.label == null) {
        builder.addEpsilon(move.from, move.to);
      } else {
        builder.add(move.from, move.label, move.to);
      }
    }
    return builder.build(List.copyOf(names)::get);
  }
}
