package dev.kleene.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A section of the report: a heading, a note and a Markdown table that also reads as text. */
final class ReportTable {
  private final String heading;
  private final String note;
  private final List<List<String>> rows = new ArrayList<>();

  ReportTable(String heading, String note, String corner, List<String> columns) {
    this.heading = heading;
    this.note = note;
    add(corner, columns);
  }

  void add(String label, List<String> cells) {
    rows.add(
        Stream.concat(Stream.of(label), cells.stream())
            .map(cell -> cell.replace("|", "\\|"))
            .toList());
  }

  /** Empty if there are no rows. */
  String toMarkdown() {
    if (rows.size() == 1) {
      return "";
    }
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder out = new StringBuilder("\n## " + heading + "\n\n" + note + "\n\n");
    for (int r = 0; r < rows.size(); r++) {
      for (int i = 0; i < widths.length; i++) {
        String cell = rows.get(r).get(i);
        out.append("| ").append(cell).append(" ".repeat(widths[i] - cell.length() + 1));
      }
      out.append("|\n");
      if (r == 0) {
        for (int width : widths) {
          out.append("|").append("-".repeat(width + 2));
        }
        out.append("|\n");
      }
    }
    return out.toString();
  }
}
