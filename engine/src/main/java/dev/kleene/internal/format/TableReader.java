package dev.kleene.internal.format;

import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.automata.NamedNfaBuilder;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a transition table: a header of symbols, then a row for each state. */
public final class TableReader {
  private static final List<String> MARKS = List.of("->", "-->", "→", "⟶", "*", "∗");
  private static final Set<String> CORNERS = Set.of("δ", "Δ", "\\delta", "delta", "state", "State");
  private static final Set<String> EPSILON_WORDS =
      Set.of("\\epsilon", "\\varepsilon", "\\lambda", "epsilon", "eps", "lambda");

  private record Row(int line, int state, boolean quoted, List<String> cells) {}

  private final NamedNfaBuilder builder = new NamedNfaBuilder();
  private final Map<String, Row> rowsByName = new LinkedHashMap<>();

  /** Each column's symbols; the empty set stands for ε. */
  private final List<CodePointSet> columns = new ArrayList<>();

  private boolean hasStart;
  private int line;

  private TableReader() {}

  public static NamedNfaBuilder read(String text) {
    TableReader reader = new TableReader();
    try {
      return reader.readLines(text.replace("\uFEFF", "").lines().toList());
    } catch (IllegalArgumentException e) {
      throw new TableFault(Math.max(1, reader.line), String.valueOf(e.getMessage()));
    }
  }

  private NamedNfaBuilder readLines(List<String> lines) {
    int headerLine = 0;
    for (String text : lines) {
      ConstructionBudget.poll();
      line++;
      int first = skipSpace(text, 0);
      if (first == text.length() || text.charAt(first) == '#') {
        continue;
      }
      if (headerLine == 0) {
        headerLine = line;
        readHeader(text);
      } else {
        readRow(text);
      }
    }
    if (rowsByName.isEmpty()) {
      throw new IllegalArgumentException(
          "a table needs a header of symbols, then a row for each state");
    }
    for (Row row : rowsByName.values()) {
      ConstructionBudget.poll();
      line = row.line;
      addMoves(row);
    }
    if (!hasStart) {
      line = rowsByName.values().iterator().next().line;
      throw new IllegalArgumentException("no start state; put -> before one");
    }
    return builder;
  }

  private void readHeader(String text) {
    List<String> labels = new ArrayList<>();
    for (int at = skipSpace(text, 0); at < text.length(); at = skipSpace(text, at)) {
      int start = at;
      while (at < text.length() && !isSpace(text.charAt(at))) {
        at++;
      }
      labels.add(text.substring(start, at));
    }
    if (labels.get(0).equals("->") || labels.get(0).equals("->*")) {
      throw new IllegalArgumentException("the header of symbols is missing above this row");
    }
    CodePointSet seen = CodePointSet.EMPTY;
    for (String label : labels.subList(CORNERS.contains(labels.get(0)) ? 1 : 0, labels.size())) {
      CodePointSet column = readColumn(label);
      if (column.isEmpty() ? columns.contains(column) : !seen.intersection(column).isEmpty()) {
        throw new IllegalArgumentException(
            "the header has two columns for "
                + (column.isEmpty() ? "ε" : Spelling.set(seen.intersection(column))));
      }
      seen = seen.union(column);
      columns.add(column);
      builder.symbols(column);
    }
  }

  private static CodePointSet readColumn(String label) {
    if (EPSILON_WORDS.contains(label)
        || (label.length() == 1 && Spelling.EPSILONS.contains(label))) {
      return CodePointSet.EMPTY;
    }
    boolean isClass = label.startsWith("[") && label.length() > 1;
    CodePointSet symbols = Spelling.parseSet(label);
    if (isClass ? symbols.isEmpty() : TableWriter.width(Spelling.unescape(label)) != 1) {
      throw new IllegalArgumentException(
          "the header's "
              + Spelling.quoted(label)
              + " is not one symbol, ε, or a class such as [a-z]; separate symbols with spaces, and"
              + " start a comment with #");
    }
    return symbols;
  }

  /** The length of the start or accepting mark at an index, or 0. */
  static int markLength(String text, int at) {
    for (String mark : MARKS) {
      if (text.startsWith(mark, at)) {
        return mark.length();
      }
    }
    return 0;
  }

  /** Such a name needs quotes, since its author may have meant the accepting mark. */
  static boolean endsInStar(String name) {
    return name.endsWith("*") || name.endsWith("∗");
  }

  private void readRow(String text) {
    boolean start = false;
    boolean accepting = false;
    int at = skipSpace(text, 0);
    for (; markLength(text, at) > 0; at = skipSpace(text, at + markLength(text, at))) {
      boolean star = text.charAt(at) == '*' || text.charAt(at) == '∗';
      accepting |= star;
      start |= !star;
    }
    List<String> fields = fields(text.substring(at));
    if (fields.isEmpty()) {
      throw new IllegalArgumentException("the row has no state name");
    }
    if (endsInStar(fields.get(0))) {
      throw new IllegalArgumentException(
          "put the * of an accepting state before its name, or write "
              + Spelling.quoted(fields.get(0)));
    }
    String name = unquote(fields.get(0));
    if (fields.size() - 1 != columns.size()) {
      throw new IllegalArgumentException(
          "the row for "
              + Spelling.word(name)
              + " has "
              + count(fields.size() - 1, "cell")
              + " but the header has "
              + count(columns.size(), "column")
              + (fields.size() <= columns.size()
                  ? "; write - for no move"
                  : "; write a set as A,B"));
    }
    Row row =
        new Row(
            line,
            builder.addState(name),
            !name.equals(fields.get(0)),
            fields.subList(1, fields.size()));
    Row earlier = rowsByName.putIfAbsent(name, row);
    if (earlier != null) {
      throw new IllegalArgumentException(
          "state " + Spelling.word(name) + " already has a row, on line " + earlier.line);
    }
    if (start) {
      builder.start(row.state);
      hasStart = true;
    }
    if (accepting) {
      builder.accept(row.state);
    }
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /**
   * A row's name and cells. Between single tabs, as a spreadsheet saves them, cells may be blank.
   */
  private List<String> fields(String text) {
    List<String> fields = split(text, false);
    if (fields.size() > columns.size() + 1 && fields.get(columns.size() + 1).startsWith("#")) {
      return fields.subList(0, columns.size() + 1);
    }
    if (fields.size() <= columns.size()) {
      List<List<String>> tabbed =
          Arrays.stream(text.split("\t", -1)).map(cell -> split(cell, false)).toList();
      if (tabbed.size() == columns.size() + 1
          && tabbed.stream().allMatch(cell -> cell.size() <= 1)) {
        return tabbed.stream().map(cell -> cell.isEmpty() ? "{}" : cell.get(0)).toList();
      }
    }
    return fields;
  }

  /**
   * Splits at commas, or at spaces that do not touch a comma, but not inside brackets or quotes.
   * The pieces lose their unquoted spaces.
   */
  private static List<String> split(String text, boolean atCommas) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    int depth = 0;
    for (int at = skipSpace(text, 0); at < text.length(); ) {
      char c = text.charAt(at);
      int end = isSpace(c) ? skipSpace(text, at) : c == '"' ? endOfQuote(text, at) : at + 1;
      depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      boolean separates =
          atCommas
              ? c == ','
              : isSpace(c) && text.charAt(at - 1) != ',' && !text.startsWith(",", end);
      if (c == '#' && piece.isEmpty() && !atCommas) {
        pieces.add(text.substring(at));
        return pieces;
      } else if (separates && depth == 0) {
        pieces.add(piece.toString());
        piece.setLength(0);
      } else if (!isSpace(c)) {
        piece.append(text, at, end);
      }
      at = end;
    }
    if (depth != 0) {
      throw new IllegalArgumentException(
          "unbalanced brackets in " + Spelling.quoted(piece.toString()));
    }
    if (!piece.isEmpty()) {
      pieces.add(piece.toString());
    }
    return pieces;
  }

  private static int endOfQuote(String text, int open) {
    for (int at = open + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == '"') {
        return at + 1;
      }
    }
    throw new IllegalArgumentException("a quoted name has no closing quote");
  }

  private static String unquote(String name) {
    boolean quoted = name.startsWith("\"") && endOfQuote(name, 0) == name.length();
    return quoted ? Spelling.unescape(name.substring(1, name.length() - 1)) : name;
  }

  private void addMoves(Row row) {
    for (int i = 0; i < columns.size(); i++) {
      for (String name : targets(row.cells.get(i))) {
        Row target = rowsByName.get(name);
        if (target == null) {
          throw new IllegalArgumentException("state " + Spelling.word(name) + " has no row");
        } else if (columns.get(i).isEmpty()) {
          builder.epsilon(row.state, target.state);
        } else {
          builder.edge(row.state, columns.get(i), target.state);
        }
      }
    }
  }

  /** A hand-made subset DFA has rows named {@code {A,B}} or {@code ∅}; cells then mean those. */
  private List<String> targets(String cell) {
    Row named = rowsByName.get(cell);
    if (named != null && !named.quoted) {
      return List.of(cell);
    }
    if (TableWriter.NO_STATES.contains(cell)) {
      return List.of();
    }
    boolean braced = cell.startsWith("{") && cell.endsWith("}");
    List<String> names = split(braced ? cell.substring(1, cell.length() - 1) : cell, true);
    if (names.contains("")) {
      throw new IllegalArgumentException("a state is missing before a comma in " + cell);
    }
    return names.stream().map(TableReader::unquote).toList();
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
