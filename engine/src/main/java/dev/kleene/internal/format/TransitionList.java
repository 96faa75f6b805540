package dev.kleene.internal.format;

import dev.kleene.internal.format.Fields.Marked;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves written one by one: {@code δ(q0, a) = q1}, {@code q0, a -> q1} or {@code q0 --a--> q1}.
 *
 * @param states the lines that only mark a state, such as {@code * q1}
 */
public record TransitionList(List<Entry> entries, List<Marked> states) {
  /**
   * A move as it is written.
   *
   * @param label what follows the state; for a pushdown automaton, that includes what is popped
   */
  public record Entry(NumberedLine line, Marked from, String label, String target) {}

  private static final List<String> ARROWS = List.of("-->", "->", "→", "⟶", "↦", "=>", "=", "∋");
  private static final String DASHES = "-–—─";

  /** Null if the lines are no such list. Titles may come before it. */
  public static @Nullable TransitionList of(List<NumberedLine> lines) {
    TransitionList list = new TransitionList(new ArrayList<>(), new ArrayList<>());
    List<NumberedLine> strays = new ArrayList<>();
    for (NumberedLine line : lines) {
      for (String row : line.reading(() -> Latex.rows(line.text()))) {
        String text = plain(row);
        boolean isTitle = list.entries.isEmpty() && !text.startsWith("δ(") && !text.contains("->");
        if (!text.isEmpty() && !list.read(line, text) && !isTitle) {
          strays.add(line);
        }
      }
    }
    if (list.entries.isEmpty() || strays.size() > list.entries.size()) {
      return null;
    }
    if (!strays.isEmpty()) {
      throw strays
          .get(0)
          .fault("write a move as δ(q0, a) = q1 or q0 --a--> q1, and start a comment with #");
    }
    return list;
  }

  /** The line without LaTeX, its alignment, a bullet or a number before it, or a comment. */
  static String plain(String row) {
    String text = Fields.strip(Latex.toPlain(row.replace("&=&", "=").replace("&=", "=")));
    text = Grid.withoutMarkdown(text.replace("& =", "=").replace("&→", "→"));
    List<String> words = Fields.words(text);
    if (words.size() > 1 && isBullet(words.get(0))) {
      text = Fields.strip(text.substring(words.get(0).length()));
    }
    int comment = text.lastIndexOf(" # ");
    boolean hasComment =
        comment > 0 && text.indexOf(')', comment) < 0 && text.indexOf('>', comment) < 0;
    return hasComment ? text.substring(0, comment) : text;
  }

  /** Whether a word starts an item of a list: {@code -}, {@code 1.} or {@code (1)}. */
  public static boolean isBullet(String word) {
    String number = word.substring(word.startsWith("(") ? 1 : 0, Math.max(1, word.length() - 1));
    return List.of("-", "•", "&").contains(word)
        || ((word.endsWith(".") || word.endsWith(")"))
            && !number.isEmpty()
            && number.chars().allMatch(Character::isDigit));
  }

  private boolean read(NumberedLine line, String text) {
    Marked marked = Marked.of(text);
    if (readFunction(line, marked) || readEdges(line, marked)) {
      return true;
    }
    return marked.isMarked() && Fields.words(marked.rest()).size() == 1 && states.add(marked);
  }

  /** Reads {@code δ(q0, a) = q1}, and any more of those on the line. */
  private boolean readFunction(NumberedLine line, Marked marked) {
    String text = marked.rest();
    int open = text.indexOf('(');
    String function = open < 0 ? "" : text.substring(0, open + 1);
    if (open < 0 || Fields.words(text.substring(0, open)).size() > 1 || function.contains(",")) {
      return false;
    }
    List<Entry> found = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int close = closeBeforeArrow(text, start);
      int comma = close < 0 ? -1 : comma(text, start + function.length(), close);
      if (comma < 0) {
        return false;
      }
      int arrow = Fields.skipSpace(text, close + 1);
      int target = arrow + arrowLength(text, arrow);
      int nextClose = closeBeforeArrow(text, target);
      int end = nextClose < 0 ? text.length() : text.lastIndexOf(function, nextClose);
      if (end < target) {
        return false;
      }
      Marked from = Marked.of(Fields.strip(text.substring(start + function.length(), comma)));
      found.add(entry(line, from, text.substring(comma + 1, close), text.substring(target, end)));
      start = end;
    }
    return entries.addAll(found);
  }

  /**
   * Reads {@code q0 --a--> q1}, {@code q0, a -> q1} or {@code q0 -> q1 : a}, with semicolons
   * between several.
   */
  private boolean readEdges(NumberedLine line, Marked marked) {
    List<Entry> found = new ArrayList<>();
    String all = marked.marks() + marked.rest() + "; ";
    for (int start = 0, end; (end = all.indexOf("; ", start)) >= 0; start = end + 2) {
      String piece = Fields.strip(all.substring(start, end));
      Entry entry = edge(line, Marked.of(piece));
      if (entry != null) {
        found.add(entry);
      } else if (!piece.isEmpty()) {
        return false;
      }
    }
    return entries.addAll(found);
  }

  private static @Nullable Entry edge(NumberedLine line, Marked marked) {
    String text = marked.rest();
    int head = Math.max(text.lastIndexOf('→'), text.lastIndexOf("->") + 1);
    int nameEnd = 0;
    while (nameEnd < head
        && !Fields.isSpace(text.charAt(nameEnd))
        && ("," + DASHES).indexOf(text.charAt(nameEnd)) < 0) {
      nameEnd++;
    }
    int from = Fields.skipSpace(text, nameEnd);
    int colon = text.indexOf(':', head);
    if (nameEnd > 0
        && head > 0
        && colon > 0
        && from <= head
        && arrowLength(text, from) == head + 1 - from) {
      Marked state = Marked.of(marked.marks() + text.substring(0, nameEnd));
      return entry(line, state, text.substring(colon + 1), text.substring(head + 1, colon));
    }
    if (nameEnd == 0 || from >= head || ("," + DASHES).indexOf(text.charAt(from)) < 0) {
      return null;
    }
    do {
      from++;
    } while (from < head && DASHES.indexOf(text.charAt(from)) >= 0);
    int to = head;
    while (to > from && DASHES.indexOf(text.charAt(to - 1)) >= 0) {
      to--;
    }
    String label = text.substring(from, to);
    Marked state = Marked.of(marked.marks() + text.substring(0, nameEnd));
    return label.isBlank() ? null : entry(line, state, label, text.substring(head + 1));
  }

  private static Entry entry(NumberedLine line, Marked from, String label, String target) {
    int end = target.length();
    while (end > 0
        && (Fields.isSpace(target.charAt(end - 1))
            || ",;.&".indexOf(target.charAt(end - 1)) >= 0)) {
      end--;
    }
    return new Entry(line, from, Fields.strip(label), Fields.strip(target.substring(0, end)));
  }

  /** The index of the first closing bracket that an arrow or an equals sign follows, or -1. */
  private static int closeBeforeArrow(String text, int from) {
    int close = text.indexOf(')', from);
    while (close >= 0 && arrowLength(text, Fields.skipSpace(text, close + 1)) == 0) {
      close = text.indexOf(')', close + 1);
    }
    return close;
  }

  private static int arrowLength(String text, int at) {
    return ARROWS.stream().filter(a -> text.startsWith(a, at)).findFirst().orElse("").length();
  }

  /** The comma after a state's name, which may be a set; -1 if there is none. */
  private static int comma(String text, int from, int to) {
    int depth = 0;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      if (c == ',' && depth == 0) {
        return at;
      }
    }
    return -1;
  }
}
