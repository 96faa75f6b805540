package dev.kleene.grammar;

import dev.kleene.internal.format.Fields;
import dev.kleene.internal.format.Fields.Marked;
import dev.kleene.internal.format.Grid;
import dev.kleene.internal.format.NumberedLine;
import dev.kleene.internal.format.TransitionList;
import dev.kleene.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reduces a pushdown automaton from someone's notes to plain rows: from a table with a title or in
 * any markup, or from a list such as {@code δ(p, a, Z) = (q, AZ)}.
 */
final class MoveLines {
  private MoveLines() {}

  static List<NumberedLine> of(List<NumberedLine> lines) {
    TransitionList list = TransitionList.of(lines);
    return list != null ? of(list) : ofTable(lines);
  }

  private static List<NumberedLine> ofTable(List<NumberedLine> lines) {
    Grid grid = Grid.of(lines, Grid.separator(lines));
    int header = 0;
    while (header < grid.rows().size() && !isHeader(grid.rows().get(header).cells())) {
      header++;
    }
    boolean hasHeader = header < grid.rows().size();
    int top = hasHeader ? grid.rows().get(header).line().number() : 0;
    List<String> columns = hasHeader ? names(grid.rows().get(header).cells()) : PdaText.HEADER;
    if (grid.separator() == Grid.Separator.SPACE && columns.equals(PdaText.HEADER)) {
      return lines.stream().filter(line -> line.number() > top).toList();
    }
    List<NumberedLine> rows = new ArrayList<>();
    for (Grid.Row row : grid.rows().subList(hasHeader ? header + 1 : 0, grid.rows().size())) {
      if (row.isProse() && !row.isMarked()) {
        continue;
      }
      if (row.cells().stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw row.line().fault("the row has more fields than the header");
      }
      List<String> cells = new ArrayList<>();
      for (String column : PdaText.HEADER) {
        int index = columns.indexOf(column);
        cells.add(index < row.cells().size() ? row.cells().get(index) : "");
      }
      String marks = new Marked(row.start(), row.accepting(), "").marks();
      Marked from = Marked.of(marks + cells.remove(0));
      rows.add(row(row.line(), from, cells.stream().allMatch(String::isEmpty) ? List.of() : cells));
    }
    return rows;
  }

  /** The columns may come in any order, and any others are remarks. */
  private static boolean isHeader(List<String> cells) {
    return names(cells).containsAll(PdaText.HEADER);
  }

  private static List<String> names(List<String> cells) {
    return cells.stream().map(c -> c.toLowerCase(Locale.ROOT)).toList();
  }

  private static List<NumberedLine> of(TransitionList list) {
    List<NumberedLine> rows = new ArrayList<>();
    for (TransitionList.Entry entry : list.entries()) {
      NumberedLine line = entry.line();
      int comma = entry.label().indexOf(',', 1);
      String target = entry.target();
      if (comma < 0) {
        throw line.fault("write a move as δ(state, read, pop) = (next, push)");
      }
      for (String pair : pairs(Fields.isNoState(target) ? "" : target, line)) {
        Marked next = Marked.of(pair.substring(0, pair.indexOf(',')));
        List<String> cells =
            List.of(
                entry.label().substring(0, comma),
                entry.label().substring(comma + 1),
                next.rest(),
                pair.substring(pair.indexOf(',') + 1));
        rows.add(row(line, entry.from(), cells));
        rows.add(row(line, next, List.of()));
      }
    }
    list.states().forEach(state -> rows.add(row(list.entries().get(0).line(), state, List.of())));
    return rows;
  }

  /** What is within each bracket of {@code (q, AZ)} or <code>{(q, AZ), (r, ε)}</code>. */
  private static List<String> pairs(String target, NumberedLine line) {
    boolean braced = target.startsWith("{") && target.endsWith("}");
    String set = Fields.strip(braced ? target.substring(1, target.length() - 1) : target);
    String joined = set.replace(" ", "");
    if (joined.isEmpty()) {
      return List.of();
    }
    if (joined.startsWith("(") && joined.endsWith(")")) {
      List<String> pairs = List.of(joined.substring(1, joined.length() - 1).split("\\),\\(", -1));
      if (pairs.stream().allMatch(pair -> pair.indexOf(',') > 0)) {
        return pairs;
      }
    }
    throw line.fault("write a move's result as (next, push), or a set of those");
  }

  /** The cells are none, or what is read and popped, the next state, and what is pushed. */
  private static NumberedLine row(NumberedLine line, Marked from, List<String> cells) {
    StringBuilder row = new StringBuilder(from.marks()).append(name(from.rest()));
    if (!cells.isEmpty() && cells.get(2).isBlank()) {
      throw line.fault("the move has no next state");
    }
    for (int i = 0; i < cells.size(); i++) {
      row.append(' ').append(i == 2 ? name(cells.get(i)) : symbols(cells.get(i)));
    }
    return line.with(row.toString());
  }

  private static String name(String cell) {
    String name = Fields.strip(cell);
    return name.contains(" ") && !name.startsWith("\"") ? Spelling.quoted(name) : name;
  }

  private static String symbols(String cell) {
    String symbols = cell.contains("\"") ? Fields.strip(cell) : Fields.strip(cell).replace(" ", "");
    return symbols.isEmpty() ? "ε" : symbols.startsWith("#") ? "\\" + symbols : symbols;
  }
}
