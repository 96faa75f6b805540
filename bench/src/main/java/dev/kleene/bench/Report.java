package dev.kleene.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The tables and charts of one run. */
final class Report {
  private final String preamble;
  private final List<ReportTable> tables = new ArrayList<>();
  private final Map<String, String> charts = new LinkedHashMap<>();

  Report(String preamble) {
    this.preamble = preamble;
  }

  ReportTable table(String heading, String note, String corner, List<String> columns) {
    ReportTable table = new ReportTable(heading, note, corner, columns);
    tables.add(table);
    return table;
  }

  void chart(String name, String svg) {
    charts.put(name + ".svg", svg);
  }

  boolean isEmpty() {
    return tables.stream().allMatch(table -> table.toMarkdown().isEmpty());
  }

  String toMarkdown() {
    return "# Benchmarks\n\n"
        + preamble
        + "\n"
        + tables.stream().map(ReportTable::toMarkdown).collect(Collectors.joining());
  }

  void writeTo(Path folder) throws IOException {
    StringBuilder page = new StringBuilder(toMarkdown());
    for (Map.Entry<String, String> chart : charts.entrySet()) {
      Files.writeString(folder.resolve(chart.getKey()), chart.getValue());
      page.append("\n![%1$s](%1$s)\n".formatted(chart.getKey()));
    }
    Files.writeString(folder.resolve("results.md"), page);
  }
}
