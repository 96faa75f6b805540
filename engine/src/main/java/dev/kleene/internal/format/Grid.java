package dev.kleene.internal.format;

import dev.kleene.internal.format.Fields.Marked;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lines as cells of plain text, whichever program laid them out. Titles are rows like any other.
 */
public record Grid(Separator separator, List<Row> rows) {
  /** What stands between cells. */
  public enum Separator {
    AMPERSAND('&'),
    BAR('|'),
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    SPACE(' ');

    private final char character;

    Separator(char character) {
      this.character = character;
    }
  }

  /** A row whose marks, even from a column of their own, stand apart from its first cell. */
  public record Row(NumberedLine line, boolean start, boolean accepting, List<String> cells) {
    public boolean isMarked() {
      return start || accepting;
    }

    /** Whether this is a title or a caption: words in one cell, and nothing in the others. */
    public boolean isProse() {
      List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
      return filled.size() == 1 && Fields.words(filled.get(0)).size() > 1;
    }
  }

  /** Marks as they are typed where the usual ones are awkward. */
  private static final List<String> OTHER_STARS = List.of("^*", "^{*}", "{}^*", "{}^{*}", "★", "⋆");

  private static final List<String> OTHER_ARROWS = List.of("=>", "⇒", "➔", "➝", "–>", "—>", "'->");

  private static final int MAX_MARK_COLUMNS = 8;

  /** The likeliest separator. */
  public static Separator separator(List<NumberedLine> lines) {
    boolean endsRows = lines.stream().anyMatch(line -> line.text().contains("\\\\"));
    for (Separator separator : Separator.values()) {
      long rows = lines.stream().filter(line -> isRow(withBars(line.text()), separator)).count();
      boolean isUsual = rows > 1 && (separator == Separator.BAR || 3 * rows >= lines.size());
      if (separator == Separator.AMPERSAND ? endsRows && rows > 0 : isUsual) {
        return separator;
      }
    }
    return Separator.SPACE;
  }

  /** Where commas part the members of sets, spaces part the cells, and so there are several. */
  private static boolean isRow(String text, Separator separator) {
    if (text.indexOf(separator.character) < 0) {
      return false;
    }
    if (separator != Separator.COMMA && separator != Separator.SEMICOLON) {
      return true;
    }
    List<String> cells = split(text, separator);
    return cells.size() > 1 && Fields.words(Marked.of(cells.get(0)).rest()).size() <= 1;
  }

  public static Grid of(List<NumberedLine> lines, Separator separator) {
    List<NumberedLine> sources = new ArrayList<>();
    List<List<String>> table = new ArrayList<>();
    for (NumberedLine line : lines) {
      String text = line.text();
      for (String row : separator == Separator.AMPERSAND ? Latex.rows(text) : List.of(text)) {
        List<String> cells = line.reading(() -> cells(row, separator));
        if (!isRule(row) && !cells.stream().allMatch(String::isEmpty)) {
          sources.add(line);
          table.add(cells);
        }
      }
    }
    int nameColumn = separator == Separator.SPACE ? 0 : nameColumn(table);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < table.size(); i++) {
      rows.add(row(sources.get(i), table.get(i), nameColumn));
    }
    return new Grid(separator, rows);
  }

  /**
   * The first column that holds more than marks, in the rows that have no corner or title there.
   */
  private static int nameColumn(List<List<String>> table) {
    int column = 0;
    while (column < MAX_MARK_COLUMNS && holdsOnlyMarks(table, column)) {
      column++;
    }
    return column;
  }

  private static boolean holdsOnlyMarks(List<List<String>> table, int column) {
    boolean found = false;
    boolean hasMark = false;
    boolean hasHeading = false;
    for (List<String> cells : table) {
      if (cells.stream().skip(column + 1L).anyMatch(cell -> !cell.isEmpty())) {
        Marked cell = marked(cells.get(column));
        boolean onlyMarks = cell.rest().isEmpty();
        if (found && !onlyMarks) {
          return false;
        }
        found |= onlyMarks;
        hasMark |= onlyMarks && cell.isMarked();
        hasHeading |= !onlyMarks;
      }
    }
    return found && (hasMark || !hasHeading);
  }

  private static Row row(NumberedLine line, List<String> cells, int nameColumn) {
    int rest = Math.min(cells.size(), nameColumn + 1);
    Marked first = marked(String.join(" ", cells.subList(0, rest)));
    String name = Fields.strip(first.rest());
    boolean starred = name.endsWith("^*") || name.endsWith("^{*}");
    List<String> kept =
        new ArrayList<>(List.of(starred ? name.substring(0, name.lastIndexOf('^')) : name));
    kept.addAll(cells.subList(rest, cells.size()));
    return new Row(line, first.start(), first.accepting() || starred, kept);
  }

  private static Marked marked(String text) {
    Marked marked = Marked.of(text);
    for (List<String> marks : List.of(OTHER_ARROWS, OTHER_STARS, OTHER_ARROWS)) {
      for (String mark : marks) {
        if (marked.rest().startsWith(mark)) {
          String usual = OTHER_STARS.contains(mark) ? "*" : "→";
          marked = Marked.of(marked.marks() + usual + marked.rest().substring(mark.length()));
        }
      }
    }
    return marked;
  }

  /** Whether a line only draws a border. */
  private static boolean isRule(String text) {
    return text.chars().allMatch(c -> "-=_+:| \t".indexOf(c) >= 0 || (c >= '─' && c <= '╿'))
        && Stream.of("--", "==", ":-", "-:", "|-|", "─", "═")
            .anyMatch(text.replace(" ", "")::contains);
  }

  private static List<String> cells(String text, Separator separator) {
    if (separator == Separator.SPACE || (separator == Separator.TAB && !text.contains("\t"))) {
      Marked marked = marked(withoutMarkdown(Latex.toPlain(text)));
      List<String> fields = new ArrayList<>(Fields.atSpacesOrWords(marked.rest()));
      if (fields.size() > 1 && fields.get(fields.size() - 1).startsWith("# ")) {
        fields.remove(fields.size() - 1);
      }
      fields.add(0, marked.marks() + (fields.isEmpty() ? "" : fields.remove(0)));
      return fields;
    }
    List<String> cells =
        split(separator == Separator.TAB ? withoutComment(text) : withBars(text), separator);
    if (separator == Separator.BAR && cells.size() > 1) {
      String border = Fields.strip(withBars(text));
      cells =
          cells.subList(
              border.startsWith("|") ? 1 : 0,
              cells.size() - (border.endsWith("|") && border.length() > 1 ? 1 : 0));
      cells = cells.stream().map(Grid::withoutMarkdown).toList();
    }
    return cells.stream().map(cell -> Fields.strip(Latex.toPlain(cell))).toList();
  }

  /** A {@code #} between tabs is a symbol. */
  private static String withoutComment(String row) {
    int comment = row.contains(" #") ? row.indexOf(" #") : row.indexOf("\t# ");
    return comment < 0 ? row : row.substring(0, comment);
  }

  private static String withBars(String text) {
    return text.replace('│', '|').replace('║', '|').replace('┃', '|');
  }

  /** The text without Markdown's bold, code and escapes. */
  public static String withoutMarkdown(String cell) {
    String text = cell;
    for (String fence : List.of("**", "`")) {
      int open = text.indexOf(fence);
      int close = text.lastIndexOf(fence);
      if (open >= 0 && close > open + fence.length()) {
        text =
            text.substring(0, open)
                + text.substring(open + fence.length(), close)
                + text.substring(close + fence.length());
      }
    }
    return text.replace("\\*", "*")
        .replace("\\|", "|")
        .replace("\\>", ">")
        .replace("&gt;", ">")
        .replace("&rarr;", "→")
        .replace("<sub>", "_")
        .replace("</sub>", "");
  }

  /**
   * Splits outside brackets and, as spreadsheets write them, quotes. A bracket that is a cell of
   * its own is a symbol.
   */
  private static List<String> split(String text, Separator separator) {
    char between = separator.character;
    boolean isCsv = separator != Separator.AMPERSAND && separator != Separator.BAR;
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean blank = true;
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean hasNext = at + 1 < text.length();
      if (c == between && depth == 0) {
        cells.add(cell.toString());
        cell.setLength(0);
        blank = true;
        continue;
      }
      if (c == '"' && blank && isCsv && text.indexOf('"', at + 1) > 0) {
        at = appendQuoted(text, at + 1, cell);
      } else if (c == '\\' && hasNext && text.charAt(at + 1) == between && between != '\t') {
        cell.append(c).append(text.charAt(++at));
      } else {
        cell.append(c);
        if (between == ',' && "{[(".indexOf(c) >= 0 && hasNext && text.charAt(at + 1) != ',') {
          depth++;
        } else if (depth > 0 && "}])".indexOf(c) >= 0) {
          depth--;
        }
      }
      blank &= Fields.isSpace(c);
    }
    cells.add(cell.toString());
    return cells;
  }

  /** Returns the index of the closing quote. Two quotes in a row stand for one. */
  private static int appendQuoted(String text, int from, StringBuilder cell) {
    int at = from;
    while (at < text.length() && (text.charAt(at) != '"' || text.startsWith("\"\"", at))) {
      cell.append(text.charAt(at));
      at += text.charAt(at) == '"' ? 2 : 1;
    }
    return at;
  }
}
