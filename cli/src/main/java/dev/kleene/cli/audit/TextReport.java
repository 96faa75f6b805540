package dev.kleene.cli.audit;

import dev.kleene.cli.audit.source.PatternUse;
import dev.kleene.cli.jdk.AuditVerdict;
import dev.kleene.cli.jdk.Evidence;
import dev.kleene.cli.picture.Lettering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** An audit's results for a person to read. */
final class TextReport {
  /** How much of a pattern goes on a line, with its marks under it. */
  private static final int WIDTH = 88;

  /** Of a longer pattern, only this many lines are shown, from the first with a mark. */
  private static final int MAX_LINES = 6;

  private static final String INDENT = " ".repeat(11);

  private final boolean color;
  private final StringBuilder out = new StringBuilder();

  private TextReport(boolean color) {
    this.color = color;
  }

  /** Sources' linear and variable patterns are only counted, unless {@code all} are wanted. */
  static String of(AuditResults results, boolean all, boolean color) {
    TextReport report = new TextReport(color);
    for (AuditedPattern pattern : results.worstFirst()) {
      boolean quiet = pattern.verdict() == AuditVerdict.LINEAR && !pattern.use().api().isEmpty();
      if (pattern.isValid() && (all || !quiet)) {
        report.add(pattern);
      }
    }
    if (all) {
      results.variable().forEach(report::add);
    }
    String summary = AuditSummary.of(results);
    return (report.out + (summary.isEmpty() ? "" : "\n" + summary)).stripLeading();
  }

  private void add(PatternUse variable) {
    out.append('\n').append(place(variable)).append("not constant, in ").append(variable.api());
    out.append('\n');
  }

  private static String place(PatternUse use) {
    return use.file().isEmpty() ? "" : Lettering.visible(use.place()) + ": ";
  }

  private void add(AuditedPattern pattern) {
    String style =
        switch (pattern.verdict()) {
          case LINEAR -> "32";
          case UNKNOWN -> "1";
          case POLYNOMIAL -> "1;33";
          case OVERFLOW, EXPONENTIAL -> "1;31";
        };
    out.append('\n').append(place(pattern.use())).append(paint(style, pattern.headline()));
    out.append('\n');
    List<Evidence> evidence = pattern.judgement().evidence();
    addPattern(pattern.regex(), evidence.isEmpty() ? new BitSet() : evidence.get(0).fault());
    if (!pattern.judgement().reason().isEmpty()) {
      field("because", Lettering.visible(pattern.judgement().reason()));
    }
    for (int i = 0; i < evidence.size(); i++) {
      if (i > 0) {
        field("also", evidence.get(i).summary());
      }
      field("input", evidence.get(i).input().toJava());
      field("seen", evidence.get(i).observed());
    }
  }

  private void field(String name, String value) {
    out.append("  %-9s%s\n".formatted(name, value));
  }

  private void addPattern(String regex, BitSet fault) {
    List<String> lines = new ArrayList<>();
    List<String> marks = new ArrayList<>();
    for (int at = 0; at < regex.length() || lines.isEmpty(); ) {
      StringBuilder line = new StringBuilder();
      StringBuilder mark = new StringBuilder();
      for (; at < regex.length() && mark.length() < WIDTH; at = regex.offsetByCodePoints(at, 1)) {
        String shown = Lettering.visible(Character.toString(regex.codePointAt(at)));
        line.append(shown);
        mark.append((fault.get(at) ? "^" : " ").repeat(Lettering.columns(shown)));
      }
      lines.add(line.toString());
      marks.add(mark.toString().stripTrailing());
    }
    int marked = (int) marks.stream().takeWhile(String::isEmpty).count() % marks.size();
    int first = Math.max(0, Math.min(marked, lines.size() - MAX_LINES));
    int end = Math.min(lines.size(), first + MAX_LINES);
    for (int i = first; i < end; i++) {
      String more = i == end - 1 && end < lines.size() ? " …" : "";
      field(i > first ? "" : i > 0 ? "pattern…" : "pattern", lines.get(i) + more);
      if (!marks.get(i).isEmpty()) {
        out.append(INDENT).append(paint("31", marks.get(i))).append('\n');
      }
    }
  }

  private String paint(String style, String text) {
    return color ? "\033[" + style + "m" + text + "\033[m" : text;
  }
}
