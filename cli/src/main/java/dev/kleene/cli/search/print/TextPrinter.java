package dev.kleene.cli.search.print;

import dev.kleene.Replacement;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.print.Colors.Color;
import dev.kleene.cli.search.print.Style.Prefix;
import dev.kleene.cli.search.print.Style.Report;
import dev.kleene.cli.search.read.ByteScan;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints as grep does. */
public final class TextPrinter extends ResultPrinter {
  private static final String OMISSION = "[...]";

  private final Style style;
  private final Prefix prefix;
  private final Colors colors;
  private final LineMatches matches;
  private final String name;
  private final boolean showsName;
  private final boolean hasPrefix;
  private final boolean changesLines;
  private final int numberWidth;
  private final byte @Nullable [] groupSeparator;

  /** Most files of a tree print nothing, so it is made when it is needed. */
  private byte @Nullable [] encodedName;

  /**
   * @param size the file's size, which sets how wide aligned numbers are; -1 if it has none
   */
  public TextPrinter(
      OrderedOutput out,
      Style style,
      LineMatches matches,
      String name,
      boolean showsName,
      long size) {
    super(out);
    this.style = style;
    this.prefix = style.prefix();
    this.colors = style.colors();
    this.matches = matches;
    this.name = name;
    this.showsName = showsName;
    hasPrefix = showsName || prefix.number() || prefix.offset();
    changesLines =
        style.replacement() != null
            || style.maxColumns() > 0
            || colors.selectedMatch().isSet()
            || colors.contextMatch().isSet()
            || colors.selectedLine().isSet()
            || colors.contextLine().isSet();
    long largest = size < 0 ? Long.MAX_VALUE : size + (prefix.number() ? 1 : 0);
    numberWidth = prefix.tab() ? OrderedOutput.digits(largest) : 0;
    String separator = style.groupSeparator();
    groupSeparator =
        separator == null ? null : SystemText.encode(colors.separator().paint(separator) + "\n");
  }

  @Override
  public void startGroup() {
    if (groupSeparator != null) {
      out.startGroup(groupSeparator);
    }
  }

  @Override
  public boolean copy(byte[] bytes, int from, int to) {
    if (hasPrefix || changesLines || style.onlyMatching()) {
      return false;
    }
    out.write(bytes, from, to - from);
    return true;
  }

  @Override
  public boolean withholdBinary() {
    if (groupSeparator != null) {
      // grep counts the hidden lines as a group, though it puts no separator before them.
      out.startGroup(new byte[0]);
    }
    return true;
  }

  @Override
  public void line(OutputLine line) {
    Replacement replacement = style.replacement();
    if (style.joinsLines() && line.isSelected() && replacement != null) {
      replaceAcrossLines(line, replacement);
      return;
    }
    if (style.onlyMatching() && (line.isSelected() || style.inverted() || !style.multiline())) {
      onlyMatches(line);
      return;
    }
    Excerpt match = new Excerpt(line.start(), line.start());
    if (style.maxColumns() > 0) {
      matches.reset(line);
      match = matches.nextVisible() ? new Excerpt(matches.start(), matches.end()) : match;
    }
    int column = -1;
    if (prefix.column() && line.isSelected()) {
      matches.reset(line);
      column = matches.next() ? matches.start() : line.start();
    }
    head(line, line.isSelected(), line.start(), column, line.end() > line.start());
    int rest = changesLines ? body(line, match) : line.start();
    out.write(line.bytes(), rest, line.end() + 1 - rest);
  }

  private void onlyMatches(OutputLine line) {
    for (matches.reset(line); matches.next(); ) {
      Excerpt match = new Excerpt(matches.start(), matches.end());
      if (match.to() > match.from() || prefix.column()) {
        head(line, !style.inverted(), match.from(), match.from(), true);
        Excerpt shown = style.replacement() == null ? shown(line, match, match) : match;
        match(line, shown.to());
        if (shown.to() < match.to()) {
          out.write(OMISSION);
        }
        out.write(style.terminator());
      }
    }
  }

  /**
   * Prints some lines with their matches replaced. As in ripgrep, the lines that result are
   * numbered on from the first, whether they are more or fewer.
   */
  private void replaceAcrossLines(OutputLine lines, Replacement replacement) {
    ByteArrayOutputStream replaced = new ByteArrayOutputStream();
    List<Excerpt> replacements = new ArrayList<>();
    int at = lines.start();
    for (matches.reset(lines); matches.next(); at = matches.end()) {
      replaced.write(lines.bytes(), at, matches.start() - at);
      int from = replaced.size();
      matches.expand(replacement, replaced);
      replacements.add(new Excerpt(from, replaced.size()));
    }
    replaced.write(lines.bytes(), at, lines.end() + 1 - at);
    byte[] text = replaced.toByteArray();
    long number = lines.number();
    int next = 0;
    for (int start = 0, end; start < text.length; start = end + 1) {
      end = ByteScan.indexOf(text, start, text.length, style.terminator());
      while (next < replacements.size() && replacements.get(next).to() <= start) {
        next++;
      }
      OutputLine line =
          new OutputLine(text, start, end, true, lines.offset() + start, number++, true);
      replacedLine(line, replacements.subList(next, replacements.size()));
    }
  }

  private void replacedLine(OutputLine line, List<Excerpt> replacements) {
    int at = line.start();
    if (!style.onlyMatching()) {
      int first = replacements.isEmpty() ? at : replacements.get(0).from();
      head(line, true, at, first > line.end() ? at : Math.max(at, first), line.end() > at);
    }
    for (int i = 0; i < replacements.size() && replacements.get(i).from() < line.end(); i++) {
      int from = Math.max(at, replacements.get(i).from());
      int to = Math.min(line.end(), replacements.get(i).to());
      if (!style.onlyMatching()) {
        colored(colors.selectedLine(), line.bytes(), at, from);
        colored(colors.selectedMatch(), line.bytes(), from, to);
      } else if (to > from) {
        head(line, true, from, from, true);
        colored(colors.selectedMatch(), line.bytes(), from, to);
        out.write(style.terminator());
      }
      at = to;
    }
    if (!style.onlyMatching()) {
      colored(colors.selectedLine(), line.bytes(), at, line.end());
      out.write(style.terminator());
    }
  }

  /** Prints a line up to its ending, and returns where that starts. */
  private int body(OutputLine line, Excerpt firstMatch) {
    byte[] bytes = line.bytes();
    boolean hasReturn = line.end() > line.start() && bytes[line.end() - 1] == '\r';
    Excerpt text = new Excerpt(line.start(), line.end() - (hasReturn ? 1 : 0));
    Excerpt shown = shown(line, text, firstMatch);
    boolean isCut = shown.to() < text.to();
    int limit = isCut ? shown.to() : line.end();
    Color color = line.isSelected() ? colors.selectedLine() : colors.contextLine();
    int at = shown.from();
    if (at > text.from()) {
      out.write(OMISSION);
    }
    if (style.replacement() != null || matchColor(line).isSet()) {
      for (matches.reset(line); matches.nextVisible() && (!isCut || matches.start() < limit); ) {
        out.write(color.start);
        out.write(bytes, at, Math.max(0, matches.start() - at));
        at = Math.min(matches.end(), limit);
        match(line, at);
      }
    }
    if (at < shown.to()) {
      colored(color, bytes, at, shown.to());
    }
    if (isCut) {
      out.write(OMISSION);
    }
    return Math.max(at, text.to());
  }

  private Excerpt shown(OutputLine line, Excerpt text, Excerpt match) {
    if (style.maxColumns() == 0 || text.to() - text.from() <= style.maxColumns()) {
      return text;
    }
    Excerpt within =
        new Excerpt(Math.min(match.from(), text.to()), Math.min(match.to(), text.to()));
    return Excerpt.around(line.bytes(), text, within, style.maxColumns());
  }

  /** Prints the current match as far as {@code to}, or its replacement. */
  private void match(OutputLine line, int to) {
    Color color = matchColor(line);
    Replacement replacement = style.replacement();
    if (replacement == null) {
      colored(color, line.bytes(), matches.start(), to);
    } else {
      out.write(color.start);
      matches.expand(replacement, out);
      out.write(color.end);
    }
  }

  private Color matchColor(OutputLine line) {
    return line.isSelected() ? colors.selectedMatch() : colors.contextMatch();
  }

  /** Prints what precedes the text at index {@code at}. A negative {@code column} is left out. */
  private void head(OutputLine line, boolean selected, int at, int column, boolean hasText) {
    char separator = selected ? ':' : '-';
    if (showsName) {
      name(separator);
    }
    if (prefix.number()) {
      number(colors.number(), line.number(), separator);
    }
    if (prefix.column() && column >= 0) {
      number(colors.number(), column - line.start() + 1L, separator);
    }
    if (prefix.offset()) {
      number(colors.offset(), line.offset() + at - line.start(), separator);
    }
    if (prefix.tab() && hasPrefix && hasText) {
      out.write('\t');
    }
  }

  private void name(char separator) {
    if (encodedName == null) {
      encodedName = SystemText.encode(name);
    }
    colored(colors.name(), encodedName, 0, encodedName.length);
    if (prefix.zeroAfterName()) {
      out.write(0);
    } else if (separator == '\n') {
      out.write(separator);
    } else {
      separator(separator);
    }
  }

  private void number(Color color, long number, char separator) {
    out.write(color.start);
    out.write(number, numberWidth);
    out.write(color.end);
    separator(separator);
  }

  private void separator(char separator) {
    out.write(colors.separator().start);
    out.write(separator);
    out.write(colors.separator().end);
  }

  private void colored(Color color, byte[] bytes, int from, int to) {
    out.write(color.start);
    out.write(bytes, from, to - from);
    out.write(color.end);
  }

  @Override
  public void end(SearchStats stats) {
    Report report = style.report();
    if (report == Report.COUNT) {
      if (showsName) {
        name(':');
      }
      out.write(stats.selectedLines, 0);
      out.write('\n');
    } else if (report
        == (stats.selectedLines > 0 ? Report.NAME_IF_MATCH : Report.NAME_IF_NO_MATCH)) {
      name('\n');
    }
    super.end(stats);
  }
}
