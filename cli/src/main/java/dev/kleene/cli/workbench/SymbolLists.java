package dev.kleene.cli.workbench;

import dev.kleene.automata.SymbolSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * Spells a set of symbols for the eye, as items to put commas between: {@code 0, 3-9, '.'}. It does
 * not read back.
 */
final class SymbolLists {
  /** Marks that are too small to see alone, or would be taken for the list's own. */
  private static final String FAINT = ".,:;`\"-_^~·";

  /** A shorter run is listed, as a textbook lists 0, 1, 2. */
  private static final int SHORTEST_RANGE = 4;

  private static final int MAX_ITEMS = 24;
  private static final int ITEMS_BEFORE_ELLIPSIS = 6;
  private static final SymbolSet LINE_ENDS = SymbolSet.of("\n\r\u0085\u2028\u2029");

  private SymbolLists() {}

  /** For a sentence, whose own punctuation any mark could be taken for. */
  static List<String> inSentence(SymbolSet symbols) {
    return items(symbols, c -> c >= ' ' && c <= '~' && !Character.isLetterOrDigit(c));
  }

  static List<String> onEdge(SymbolSet symbols) {
    return items(symbols, c -> FAINT.indexOf(c) >= 0);
  }

  private static List<String> items(SymbolSet symbols, IntPredicate quoted) {
    SymbolSet others = SymbolSet.ALL.minus(symbols);
    if (others.size() >= symbols.size()) {
      return listed(symbols, quoted);
    }
    if (others.isEmpty()) {
      return List.of("anything");
    }
    List<String> items = new ArrayList<>();
    if (others.containsAll(LINE_ENDS)) {
      items.addAll(listed(others.minus(LINE_ENDS), quoted));
      items.add("line ends");
    } else {
      items.addAll(listed(others, quoted));
    }
    items.set(0, "all but " + items.get(0));
    return items;
  }

  private static List<String> listed(SymbolSet symbols, IntPredicate quoted) {
    List<String> items = new ArrayList<>();
    int shown = 0;
    int[] members = symbols.codePoints().toArray();
    for (int from = 0, to; from < members.length; from = to) {
      to = from + 1;
      while (to < members.length
          && members[to] == members[to - 1] + 1
          && isRun(members[to - 1], members[to])) {
        to++;
      }
      to = to - from < SHORTEST_RANGE ? from + 1 : to;
      items.add(
          symbol(members[from], quoted)
              + (to - from > 1 ? "-" + symbol(members[to - 1], quoted) : ""));
      shown = items.size() <= ITEMS_BEFORE_ELLIPSIS ? to : shown;
      if (items.size() > MAX_ITEMS) {
        items.subList(ITEMS_BEFORE_ELLIPSIS, items.size()).clear();
        items.add(String.format(Locale.ROOT, "%,d others", members.length - shown));
        break;
      }
    }
    return items;
  }

  /**
   * A range such as {@code /-9} would hide what it holds, so ASCII's letters and digits run only
   * with their like.
   */
  private static boolean isRun(int symbol, int next) {
    return next > 0x7F || Character.isLetterOrDigit(symbol) == Character.isLetterOrDigit(next);
  }

  private static String symbol(int c, IntPredicate quoted) {
    return c == '\'' ? "\"'\"" : quoted.test(c) ? "'" + (char) c + "'" : Wording.symbol(c);
  }
}
