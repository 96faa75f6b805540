package dev.kleene.internal.dfa;

import static dev.kleene.internal.dfa.DfaScan.GAVE_UP;
import static dev.kleene.internal.dfa.DfaScan.NONE;

import dev.kleene.internal.text.Text;

/**
 * Runs a DFA straight over a string, allocating nothing while its transitions are known. It gives
 * its results in the form of {@link DfaScan}'s.
 */
public final class StringScan {
  private StringScan() {}

  /** Finds the last position where the DFA accepts, having started at {@code origin}. */
  public static long anchored(LazyDfa dfa, String string, int origin) {
    int[] table = dfa.cache().table;
    char[] columns = dfa.alphabet.unitColumns(false);
    int length = string.length();
    int row = startRow(dfa, table, string, origin);
    if (length > 0 && dfa.alphabet.mayEndLastLine(string.charAt(length - 1))) {
      return DfaScan.result(GAVE_UP, origin);
    } else if (row == 0) {
      return learn(dfa, string, origin);
    }
    int end = NONE;
    for (int at = origin; at < length; at++) {
      int unit = string.charAt(at);
      int next = unit < columns.length ? table[row + columns[unit]] : 0;
      if (next > 0) {
        row = next;
      } else if (next == 0 || (next & LazyDfa.QUIT) != 0) {
        return learn(dfa, string, origin);
      } else {
        if ((next & LazyDfa.LOOP) != 0) {
          at = lastOfLoop(string, table, columns, row, next, at);
        }
        end = (next & LazyDfa.MATCH) != 0 ? at : end;
        if ((next & LazyDfa.DEAD) != 0) {
          return DfaScan.result(end, at);
        }
        row = LazyDfa.row(next);
      }
    }
    int last = table[row + EquivalenceClasses.EDGE];
    return last == 0
        ? learn(dfa, string, origin)
        : DfaScan.result((last & LazyDfa.MATCH) != 0 ? length : end, length);
  }

  /** Scans again the general way. Whether a match may start at a surrogate is not known here. */
  private static long learn(LazyDfa dfa, String string, int origin) {
    boolean atSurrogate = origin < string.length() && Character.isSurrogate(string.charAt(origin));
    return atSurrogate
        ? DfaScan.result(GAVE_UP, origin)
        : DfaScan.forward(dfa, new Text(string), origin, DfaScan.ANCHORED);
  }

  private static int startRow(LazyDfa dfa, int[] table, String string, int origin) {
    if (origin == 0 || !dfa.readsContext) {
      return table[dfa.edgeStartSlot];
    }
    char before = string.charAt(origin - 1);
    int slot = Character.isSurrogate(before) ? -1 : dfa.startSlot(before, false);
    return slot < 0 ? 0 : table[slot];
  }

  private static int lastOfLoop(
      String string, int[] table, char[] columns, int row, int loop, int at) {
    int i = at + 1;
    for (; i < string.length(); i++) {
      int unit = string.charAt(i);
      if (unit >= columns.length || table[row + columns[unit]] != loop) {
        break;
      }
    }
    return i - 1;
  }
}
