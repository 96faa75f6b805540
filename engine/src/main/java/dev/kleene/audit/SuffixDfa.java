package dev.kleene.audit;

import dev.kleene.audit.OrderedAutomaton.State;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a text backward and knows, at each place, how the search from each state of an {@link
 * OrderedAutomaton} would end. That decides lookahead, atomic groups and which choices are never
 * tried. Each of its states stands for a class of suffixes; a <em>move</em> puts a letter before
 * one.
 *
 * <p>A result is the set of ways that a search may end, in the bits of a char: {@link #SUCCEEDS},
 * {@link #FAILS}, or bit d for failing after it has left the atomic group at depth d, whose choices
 * are then not tried.
 */
final class SuffixDfa {
  static final int MAX_ATOMIC_DEPTH = 14;
  static final int SUCCEEDS = 1;
  static final int FAILS = 1 << 15;

  /** The class of the empty suffix. */
  static final int END = 0;

  private static final char ANYTHING = 0xFFFF;
  private static final int NO_LETTER = -1;

  private final OrderedAutomaton automaton;
  private final StepLimit limit;

  /** The result of each position, for each class. */
  private final List<String> classes = new ArrayList<>();

  private final List<String> shortest = new ArrayList<>();

  /** The result of each state, by the class after a letter and then by the letter. */
  private final List<char[][]> results = new ArrayList<>();

  private final List<IntList> movesInto = new ArrayList<>();
  private final char[] resultsAtEnd;

  /** A rough one sees a single letter ahead, so it has one class and never grows large. */
  SuffixDfa(OrderedAutomaton automaton, boolean rough, StepLimit limit) {
    this.automaton = automaton;
    this.limit = limit;
    int letters = automaton.letters.length;
    resultsAtEnd = evaluate(NO_LETTER, "");
    String unknown = String.valueOf(ANYTHING).repeat(automaton.positions.length);
    classes.add(rough ? unknown : classOf(resultsAtEnd));
    shortest.add("");
    Map<String, Integer> numbers = new HashMap<>(Map.of(classes.get(END), END));
    IntList targets = new IntList();
    for (int after = 0; after < classes.size(); after++) {
      char[][] row = new char[letters][];
      for (int letter = 0; letter < letters; letter++) {
        row[letter] = evaluate(letter, classes.get(after));
        String before = rough ? unknown : classOf(row[letter]);
        if (numbers.putIfAbsent(before, classes.size()) == null) {
          classes.add(before);
          shortest.add(Character.toString(automaton.letters[letter]) + shortest.get(after));
        }
        targets.add(numbers.getOrDefault(before, END));
      }
      results.add(row);
      movesInto.add(new IntList());
    }
    for (int move = 0; move < targets.size(); move++) {
      movesInto.get(targets.get(after(move) * letters + letter(move))).add(move);
    }
  }

  private String classOf(char[] resultOfState) {
    char[] ofPositions = new char[automaton.positions.length];
    for (int i = 0; i < ofPositions.length; i++) {
      ofPositions[i] = resultOfState[automaton.positions[i]];
    }
    return new String(ofPositions);
  }

  private char[] evaluate(int letter, String after) {
    State[] states = automaton.states;
    limit.spend(states.length + 2 * StepLimit.HASHED);
    char[] result = new char[states.length];
    for (int i = 0; i < states.length; i++) {
      State state = states[i];
      int next = state.next() < 0 ? 0 : result[state.next()];
      int cut = 1 << state.argument();
      result[i] =
          (char)
              switch (state.op()) {
                case FAIL -> FAILS;
                case ACCEPT, COMMIT -> SUCCEEDS;
                case READ -> {
                  int target = letter == NO_LETTER ? OrderedAutomaton.NONE : state.moves()[letter];
                  yield target == OrderedAutomaton.NONE ? FAILS : after.charAt(target);
                }
                case SPLIT -> replace(next, FAILS, result[state.other()]);
                case MAYBE -> next | FAILS;
                case AHEAD -> {
                  int body = result[state.argument()];
                  yield ((body & SUCCEEDS) == 0 ? 0 : next)
                      | ((body & FAILS) == 0 ? 0 : result[state.other()]);
                }
                case ENTER_ATOMIC -> replace(next, cut, FAILS);
                case LEAVE_ATOMIC -> replace(next, FAILS, cut);
                default -> next;
              };
    }
    return result;
  }

  private static int replace(int result, int ending, int others) {
    return (result & ending) == 0 ? result : (result & ~ending) | others;
  }

  int size() {
    return classes.size();
  }

  String shortest(int suffixClass) {
    return shortest.get(suffixClass);
  }

  /** The moves that give a class, in increasing order, which is that of their letters. */
  IntList movesInto(int suffixClass) {
    return movesInto.get(suffixClass);
  }

  int letter(int move) {
    return move / size();
  }

  /** The class of what follows a move's letter. */
  int after(int move) {
    return move % size();
  }

  /** The result of each state, before a move's letter. */
  char[] results(int move) {
    return results.get(after(move))[letter(move)];
  }

  char[] resultsAtEnd() {
    return resultsAtEnd;
  }
}
