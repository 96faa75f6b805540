package dev.kleene.internal.nfa;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.LimitExceeded;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An immutable Thompson automaton over code points. A state is an index into packed arrays and has
 * an operation, a successor and an argument. Built for leftmost-first matching, it has no ε-cycles.
 */
public final class ThompsonNfa {
  /** What a state costs, counting the engines' tables that grow with the automaton. */
  public static final int BYTES_PER_STATE = 64;

  public static final int MAX_STATES = Integer.MAX_VALUE / 8;

  /** Accepts; the argument says for which of several patterns. */
  public static final int MATCH = 0;

  /** Consumes the code point that is its argument. */
  public static final int CHAR = 1;

  /** Consumes a member of {@link #set}. */
  public static final int SET = 2;

  /** Goes to its successor or, with lower priority, to its argument. */
  public static final int SPLIT = 3;

  public static final int JUMP = 4;

  /** Notes the position in the slot that is its argument. */
  public static final int SAVE = 5;

  /** Goes on if {@link #assertion} holds. */
  public static final int TEST = 6;

  /** Matches the lookaround or atomic group of {@link #call}. */
  public static final int CALL = 7;

  /** Ends the body of a call. */
  public static final int RETURN = 8;

  /**
   * A lookaround or an atomic group, whose body is a part of the automaton apart from the rest.
   *
   * @param look the lookaround's direction: 1 ahead, -1 behind, or 0 for an atomic group
   * @param ifEmpty the state that follows when nothing was consumed
   * @param firstSlot with {@code endSlot}, the range of slots that the body saves
   * @param maxLength of the body, in code points, if it looks behind
   */
  public record Call(
      int entry,
      int exit,
      int look,
      boolean negated,
      int ifEmpty,
      int firstSlot,
      int endSlot,
      int maxLength) {

    Call withIfEmpty(int state) {
      return new Call(entry, exit, look, negated, state, firstSlot, endSlot, maxLength);
    }
  }

  private final int[] states;
  private final CodePointSet[] sets;
  private final Assertion[] assertions;
  private final Call[] calls;
  private final int start;
  private final boolean readsPreviousEnd;

  private ThompsonNfa(Builder builder, int start) {
    this.states = builder.states.toArray();
    this.sets = builder.sets.toArray(new CodePointSet[0]);
    this.assertions = builder.assertions.toArray(new Assertion[0]);
    this.calls = builder.calls.toArray(new Call[0]);
    this.start = start;
    boolean reads = false;
    for (Assertion assertion : assertions) {
      reads |= assertion.anchor == Node.Anchor.PREVIOUS_MATCH_END;
    }
    this.readsPreviousEnd = reads;
  }

  /** Whether it has {@code \G}. */
  public boolean readsPreviousEnd() {
    return readsPreviousEnd;
  }

  public int start() {
    return start;
  }

  public int size() {
    return states.length / 3;
  }

  public int op(int state) {
    return states[3 * state];
  }

  public int next(int state) {
    return states[3 * state + 1];
  }

  public int argument(int state) {
    return states[3 * state + 2];
  }

  public CodePointSet set(int state) {
    return sets[argument(state)];
  }

  public Assertion assertion(int state) {
    return assertions[argument(state)];
  }

  public Call call(int state) {
    return calls[argument(state)];
  }

  /** Whether a {@link #CHAR} or {@link #SET} state consumes this code point. */
  public boolean consumes(int state, int codePoint) {
    return op(state) == CHAR ? argument(state) == codePoint : set(state).contains(codePoint);
  }

  public List<CodePointSet> sets() {
    return List.of(sets);
  }

  public List<Assertion> assertions() {
    return List.of(assertions);
  }

  public List<Call> calls() {
    return List.of(calls);
  }

  /** The automaton with every edge turned round, and no priorities. It must have no calls. */
  public ThompsonNfa reversed() {
    Builder builder = new Builder(Long.MAX_VALUE);
    builder.sets.addAll(sets());
    builder.assertions.addAll(assertions());
    int entry = size();
    int nowhere = builder.indexOf(CodePointSet.EMPTY);
    for (int state = 0; state <= entry; state++) {
      builder.add(SET, state, nowhere);
    }
    builder.addEdge(start, MATCH, 0, 0, nowhere);
    for (int state = 0; state < entry; state++) {
      int op = op(state);
      if (op == MATCH) {
        builder.addEdge(entry, JUMP, state, 0, nowhere);
      } else if (op == SPLIT) {
        builder.addEdge(next(state), JUMP, state, 0, nowhere);
        builder.addEdge(argument(state), JUMP, state, 0, nowhere);
      } else {
        builder.addEdge(next(state), op, state, argument(state), nowhere);
      }
    }
    return builder.build(entry);
  }

  /** Refuses an automaton of this many states if it would pass the memory limit. */
  public static void checkSize(long states, long memoryLimit) {
    if (states > Math.min(memoryLimit / BYTES_PER_STATE, MAX_STATES)) {
      throw new LimitExceeded(
          LimitExceeded.Resource.MEMORY,
          "the pattern, with its counted repeats written out, needs more than the memory limit of "
              + memoryLimit
              + " bytes");
    }
  }

  /** States under construction, which may be reserved first and filled in later. */
  static final class Builder {
    final List<Assertion> assertions = new ArrayList<>();
    final List<Call> calls = new ArrayList<>();
    private IntList states = new IntList();
    private final List<CodePointSet> sets = new ArrayList<>();
    private final Map<CodePointSet, Integer> setIndices = new HashMap<>();
    private final long memoryLimit;

    Builder(long memoryLimit) {
      this.memoryLimit = memoryLimit;
    }

    int size() {
      return states.size() / 3;
    }

    /** Lets go of the states, which are never to be finished. */
    void discard() {
      states = new IntList();
    }

    int reserve() {
      return add(JUMP, 0, 0);
    }

    int add(int op, int next, int argument) {
      checkSize(size() / 2, memoryLimit);
      states.add(op);
      states.add(next);
      states.add(argument);
      return size() - 1;
    }

    void fill(int state, int op, int next, int argument) {
      states.set(3 * state, op);
      states.set(3 * state + 1, next);
      states.set(3 * state + 2, argument);
    }

    int op(int state) {
      return states.get(3 * state);
    }

    int next(int state) {
      return states.get(3 * state + 1);
    }

    int argument(int state) {
      return states.get(3 * state + 2);
    }

    int indexOf(CodePointSet set) {
      Integer index = setIndices.putIfAbsent(set, sets.size());
      if (index != null) {
        return index;
      }
      sets.add(set);
      return sets.size() - 1;
    }

    /** Gives a state one more way on; a state that consumes the set {@code nowhere} has none. */
    private void addEdge(int state, int op, int next, int argument, int nowhere) {
      if (op(state) == SET && argument(state) == nowhere) {
        fill(state, op, next, argument);
      } else {
        int earlier = add(op(state), next(state), argument(state));
        fill(state, SPLIT, earlier, op == JUMP ? next : add(op, next, argument));
      }
    }

    ThompsonNfa build(int start) {
      return new ThompsonNfa(this, start);
    }
  }
}
