package dev.kleene.internal.automata;

import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names for states, worked out only when someone asks: a large automaton is rarely printed. */
public final class StateNames {
  static final IntFunction<String> NUMBERED = state -> "q" + state;

  private StateNames() {}

  /** The members' names between brackets, spelt so that different lists get different names. */
  static String compound(char open, Stream<String> members, char close) {
    return members
        .map(name -> isOneItem(name) ? name : Spelling.quoted(name))
        .collect(Collectors.joining(",", String.valueOf(open), String.valueOf(close)));
  }

  static String subset(IntFunction<String> names, IntList states) {
    return compound('[', states.toList().stream().map(names::apply), ']');
  }

  /** Whether a name can stand in a list: no quotes, brackets balanced, commas only inside them. */
  public static boolean isOneItem(String name) {
    int depth = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
      if (depth < 0 || c == '"' || (c == ',' && depth == 0)) {
        return false;
      }
    }
    return depth == 0 && !name.isEmpty();
  }

  /** Adds the name to those taken, with enough primes to make it new. */
  static String claim(String name, Map<String, Integer> taken) {
    String claimed = name;
    while (taken.putIfAbsent(claimed, 0) != null) {
      int repeats = taken.merge(name, 1, Integer::sum);
      claimed = repeats <= 3 ? name + "'".repeat(repeats) : name + "'" + repeats;
    }
    return claimed;
  }

  /** The proposed names, with primes on any that repeat. */
  public static IntFunction<String> unique(int count, IntFunction<String> proposed) {
    return new IntFunction<>() {
      private final List<String> names = new ArrayList<>();

      @Override
      public synchronized String apply(int state) {
        if (names.isEmpty()) {
          Map<String, Integer> taken = new HashMap<>();
          for (int i = 0; i < count; i++) {
            names.add(claim(proposed.apply(i), taken));
          }
        }
        return names.get(state);
      }
    };
  }

  /** The names of the first {@code count} states, and one more. */
  static IntFunction<String> plus(IntFunction<String> names, int count, String extra) {
    return names.equals(NUMBERED)
        ? NUMBERED
        : unique(count + 1, state -> state < count ? names.apply(state) : extra);
  }
}
