package dev.kleene.internal.format;

import dev.kleene.internal.format.Fields.Marked;
import dev.kleene.internal.format.Grid.Row;
import dev.kleene.internal.format.Grid.Separator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A transition table without its title and its corner.
 *
 * @param takesWords whether a label such as {@code ab} cannot be two that lack their space
 * @param rows each a state's name and then its cells
 */
record Table(NumberedLine header, List<String> labels, boolean takesWords, List<Row> rows) {
  private static final Set<String> CORNERS = Set.of("δ", "Δ", "\\delta", "delta", "state", "State");
  private static final String NO_HEADER = "the header of symbols is missing above this row";
  private static final String NO_TABLE =
      "a table needs a header of symbols, then a row for each state";

  /** Reads the form in which tables are printed: the header first, and no markup. */
  static Table plain(List<NumberedLine> lines) {
    if (lines.size() < 2) {
      throw new LineFault(lines.isEmpty() ? 1 : lines.get(0).number(), NO_TABLE);
    }
    List<String> words = Fields.words(lines.get(0).text());
    List<String> labels = words.subList(CORNERS.contains(words.get(0)) ? 1 : 0, words.size());
    List<Row> rows = new ArrayList<>();
    for (NumberedLine line : lines.subList(1, lines.size())) {
      Marked marked = Marked.of(line.text());
      List<String> cells = line.reading(() -> fields(marked.rest(), labels.size()));
      rows.add(new Row(line, marked.start(), marked.accepting(), cells));
    }
    return new Table(lines.get(0), labels, false, rows);
  }

  /** Between single tabs, as a spreadsheet saves them, cells may be blank. */
  private static List<String> fields(String text, int columns) {
    List<String> fields = Fields.atSpaces(text);
    if (fields.size() > columns + 1 && fields.get(columns + 1).startsWith("#")) {
      return fields.subList(0, columns + 1);
    }
    if (fields.size() <= columns) {
      List<List<String>> tabbed =
          Arrays.stream(text.split("\t", -1)).map(Fields::atSpaces).toList();
      if (tabbed.size() == columns + 1 && tabbed.stream().allMatch(cell -> cell.size() <= 1)) {
        return tabbed.stream().map(cell -> cell.isEmpty() ? "{}" : cell.get(0)).toList();
      }
    }
    return fields;
  }

  /** Whether only tabs part the header's labels, and yet a space parts two states in some row. */
  static boolean hasSpaceWithinTabs(List<NumberedLine> lines) {
    return !lines.isEmpty()
        && lines.get(0).text().contains("\t")
        && !hasSpaceWithinTabs(lines.get(0).text())
        && lines.stream()
            .map(line -> Marked.of(line.text()).rest())
            .anyMatch(row -> row.contains("\t") && hasSpaceWithinTabs(row));
  }

  private static boolean hasSpaceWithinTabs(String row) {
    int comment = row.indexOf('#');
    return Arrays.stream(row.substring(0, comment < 0 ? row.length() : comment).split("\t", -1))
        .anyMatch(cell -> Fields.atSpacesOrWords(cell).size() > 1);
  }

  /** Finds the table among titles and captions. */
  static Table in(Grid grid, Warnings warnings) {
    List<Row> all = grid.rows();
    if (all.size() < 2) {
      throw all.isEmpty()
          ? new LineFault(1, NO_TABLE)
          : all.get(0).line().fault(all.get(0).start() ? NO_HEADER : NO_TABLE);
    }
    boolean spaced = grid.separator() == Separator.SPACE;
    Set<String> names = new HashSet<>();
    all.forEach(row -> names.add(key(row.cells().get(0))));
    int width = usualWidth(all, names);
    int first = 1;
    while (first < all.size()
        && !startsRows(all.get(first - 1), all.get(first), width, spaced, names)) {
      first++;
    }
    first = first == all.size() ? 1 : first;
    int end = all.size();
    while (end > first + 1 && isCaption(all.get(end - 1), width, spaced, names)) {
      end--;
    }
    Row header = all.get(first - 1);
    if (header.start() && !header.isProse()) {
      throw header.line().fault(NO_HEADER);
    }
    List<Row> rows = all.subList(first, end);
    if (spaced) {
      List<String> words = Fields.words(Latex.toPlain(header.line().text()));
      boolean hasLists = words.stream().anyMatch(word -> word.length() > 1 && word.endsWith(","));
      words = hasLists ? header.cells() : words;
      int corner = cornerLength(words, width, header.line(), warnings);
      return new Table(header.line(), words.subList(corner, words.size()), corner > 0, rows);
    }
    return delimited(header, rows, warnings);
  }

  /** A spreadsheet may add empty cells to a row, or leave out those at its end. */
  private static Table delimited(Row header, List<Row> rows, Warnings warnings) {
    List<String> cells = filled(header.cells(), 0);
    boolean lacksCorner =
        !cells.get(0).isEmpty()
            && !isCorner(cells.get(0))
            && cells.get(0).length() == 1
            && rows.stream().allMatch(row -> row.cells().size() > cells.size())
            && header.cells().size() == cells.size();
    List<String> labels = cells.stream().skip(lacksCorner ? 0 : 1).map(Table::symbolIn).toList();
    List<Row> even = new ArrayList<>();
    for (Row row : rows) {
      List<String> own = new ArrayList<>(filled(row.cells(), labels.size() + 1));
      if (own.size() <= labels.size()) {
        warnings.add(
            row.line().number(), "the row is short, so its last cells are read as no move");
      }
      while (own.size() <= labels.size()) {
        own.add("");
      }
      even.add(new Row(row.line(), row.start(), row.accepting(), own));
    }
    return new Table(header.line(), labels, true, even);
  }

  /** The cells without the empty ones at the end, but at least the first, or so many. */
  private static List<String> filled(List<String> cells, int least) {
    int end = cells.size();
    while (end > Math.max(1, least) && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }

  /** The symbol in a label such as {@code Input 0}, {@code x=0} or {@code δ(q, 0)}. */
  private static String symbolIn(String label) {
    if (label.startsWith("δ(") && label.endsWith(")") && label.contains(",")) {
      return Fields.strip(label.substring(label.indexOf(',') + 1, label.length() - 1));
    }
    List<String> words = Fields.words(label.length() > 1 ? label.replace("=", " ") : label);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    boolean described =
        words.size() > 1
            && last.length() == 1
            && (label.contains("=")
                || List.of("input", "on", "next", "symbol", "read")
                    .contains(words.get(0).toLowerCase(Locale.ROOT)));
    return described ? last : label;
  }

  /** How many of the header's words are its corner: those for which the rows have no cell. */
  private static int cornerLength(
      List<String> words, int width, NumberedLine line, Warnings warnings) {
    int extra = words.size() - (width - 1);
    int known = isCorner(words.get(0)) ? 1 : 0;
    if (extra <= known || extra == words.size()) {
      return extra <= 0 && !CORNERS.contains(words.get(0)) ? 0 : known;
    }
    String last = words.get(extra - 1);
    String next = words.get(extra);
    if (last.startsWith("[")
        || (last.length() == 1
            && (extra > 1 || runsOn(last.charAt(0), next.charAt(0)))
            && !isCorner(last))) {
      return known;
    }
    if (last.length() == 1 && !isCorner(last)) {
      warnings.add(
          line.number(), "the header's " + last + " is read as its corner, not as a symbol");
    }
    return extra;
  }

  /** Whether two symbols are of one kind and in order, as an alphabet is listed. */
  private static boolean runsOn(char first, char second) {
    return first < second && Character.getType(first) == Character.getType(second);
  }

  private static boolean isCorner(String label) {
    return CORNERS.contains(label)
        || List.of("Q", "Σ", "∑").contains(label)
        || label.toLowerCase(Locale.ROOT).startsWith("state");
  }

  /** The most common number of cells in the rows that are marked or name a state. */
  private static int usualWidth(List<Row> rows, Set<String> names) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = rows.get(rows.size() - 1).cells().size();
    for (Row row : rows.subList(1, rows.size())) {
      int votes = (row.isMarked() ? 2 : 0) + (isMostlyStates(row, names) ? 2 : 0);
      if (counts.merge(row.cells().size(), votes, Integer::sum) > counts.getOrDefault(usual, 0)) {
        usual = row.cells().size();
      }
    }
    return usual;
  }

  /**
   * Whether a row is the first state's. Where states and symbols are both digits, a header can look
   * like one too; then what stands above it decides.
   */
  private static boolean startsRows(
      Row above, Row row, int width, boolean spaced, Set<String> names) {
    if (row.isProse() && row.cells().size() == 1) {
      return false;
    }
    if (row.isMarked()) {
      return true;
    }
    String name = row.cells().get(0);
    List<String> labels = filled(above.cells(), 0);
    boolean underSymbols =
        labels.size() >= Math.max(width - 1, spaced ? 1 : 2)
            && labels.size() <= width
            && labels.stream()
                .skip(labels.size() - (width - 1))
                .allMatch(label -> label.length() == 1);
    boolean hasMoves = filled(row.cells(), 0).size() > 1 && isMostlyStates(row, names);
    if (name.isEmpty() || isCorner(name)) {
      return false;
    }
    boolean underTitle =
        above.isProse()
            || (!spaced && labels.size() == 1)
            || (spaced && above.cells().size() > width);
    boolean isSymbols =
        row.cells().stream()
            .skip(1)
            .allMatch(cell -> cell.length() == 1 && Character.isDigit(cell.charAt(0)));
    return underSymbols
        ? hasMoves || filled(row.cells(), 0).size() == 1
        : hasMoves
            && !(isSymbols
                && (underTitle
                    || row.cells().size() < width
                    || !Character.isDigit(name.charAt(0))));
  }

  /** Nothing leads to a row that is dropped as a caption, or its name would be missed. */
  private static boolean isCaption(Row row, int width, boolean spaced, Set<String> names) {
    if (row.cells().size() == width && (spaced || !row.isProse())) {
      return false;
    }
    return row.isProse()
        ? !row.isMarked() || row.cells().size() == 1
        : !row.isMarked() && row.cells().size() > 2 && !isMostlyStates(row, names);
  }

  private static boolean isMostlyStates(Row row, Set<String> names) {
    long states = row.cells().stream().skip(1).filter(cell -> isStates(cell, names)).count();
    return states > 0 && 2 * states >= row.cells().size() - 1;
  }

  private static boolean isStates(String cell, Set<String> names) {
    List<String> members = Fields.words(cell.replace(',', ' ').replace('{', ' ').replace('}', ' '));
    return Fields.isNoState(cell)
        || names.contains(key(cell))
        || (!members.isEmpty() && names.contains(key(members.get(0))));
  }

  private static String key(String name) {
    return Fields.loose(name.replace("\"", ""));
  }
}
