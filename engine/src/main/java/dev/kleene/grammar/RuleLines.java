package dev.kleene.grammar;

import dev.kleene.internal.format.Fields;
import dev.kleene.internal.format.Latex;
import dev.kleene.internal.format.NumberedLine;
import dev.kleene.internal.format.TransitionList;
import dev.kleene.internal.format.Warnings;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reduces a grammar from someone's notes to a plain line for each rule: no title, numbering or
 * LaTeX. It changes only lines that would otherwise be faults.
 */
final class RuleLines {
  private static final List<String> OTHER_ARROWS =
      List.of("==>", "=>", "⇒", "⟹", ":=", "–>", "—>", "➔");

  private final List<LineScanner> lines = new ArrayList<>();
  private final Warnings warnings;

  private RuleLines(Warnings warnings) {
    this.warnings = warnings;
  }

  static List<LineScanner> of(String text, Warnings warnings) {
    RuleLines rules = new RuleLines(warnings);
    boolean inEnvironment = false;
    for (NumberedLine line : NumberedLine.of(text)) {
      String start = Fields.strip(line.text());
      inEnvironment |= start.startsWith("\\begin{") || start.startsWith("\\[");
      if (inEnvironment || isLatex(start)) {
        Latex.rows(start).forEach(row -> rules.addLatex(line, row));
      } else {
        rules.add(line);
      }
      inEnvironment &= !start.contains("\\end{") && !start.endsWith("\\]");
    }
    return rules.lines;
  }

  /** Whether the line starts as no rule can, or has a command that is no escape of a rule's. */
  private static boolean isLatex(String text) {
    if (!text.isEmpty() && "$\\%&".indexOf(text.charAt(0)) >= 0) {
      return true;
    }
    int arrow = firstArrow(text);
    for (int at = 0; at < text.length(); at = next(text, at)) {
      String command = Latex.commandAt(text, at);
      boolean isPlain =
          !command.isEmpty()
              && ("nrt".indexOf(command.charAt(0)) >= 0
                  ? text.startsWith("|") || (arrow >= 0 && at > arrow)
                  : LineScanner.EPSILONS.contains("\\" + command));
      if ((Latex.isKnown(command) && !isPlain)
          || command.equals("overline")
          || (at < arrow && text.startsWith("_{", at))) {
        return true;
      }
    }
    return false;
  }

  /** The index after a character, an escape, a name in angle brackets, or text in quotes. */
  private static int next(String text, int at) {
    char c = text.charAt(at);
    boolean isQuote =
        c == '"' || (c == '\'' && at > 0 && !Character.isLetterOrDigit(text.charAt(at - 1)));
    if (c == '<' && nameLength(text, at) > 0) {
      return at + nameLength(text, at);
    }
    int end = at + 1;
    while (isQuote && end < text.length() && text.charAt(end) != c) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return isQuote && end < text.length() ? end + 1 : at + (c == '\\' ? 2 : 1);
  }

  private static int firstArrow(String text) {
    return LineScanner.ARROWS.stream()
        .mapToInt(text::indexOf)
        .filter(at -> at >= 0)
        .min()
        .orElse(-1);
  }

  private void addLatex(NumberedLine line, String row) {
    warnOfDollars(row, line);
    String text = withoutAlignment(Fields.strip(Latex.toPlain(withMacrons(row))));
    for (int at = 0; at < text.length(); at = next(text, at)) {
      String command = Latex.commandAt(text, at);
      if (command.length() > 1 && hasRule(text)) {
        throw line.fault("LaTeX's \\" + command + " means nothing in a rule; write its symbol");
      }
    }
    split(text, ",;").forEach(rule -> add(line.with(rule)));
  }

  /** A letter under a bar is a symbol of its own, as in a Dyck language. */
  private static String withMacrons(String row) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < row.length(); at++) {
      String command = Latex.commandAt(row, at);
      int letter = at + command.length() + 2;
      boolean isBar = command.equals("overline") || command.equals("bar");
      if (isBar && row.startsWith("{", letter - 1) && row.startsWith("}", letter + 1)) {
        String barred = Normalizer.normalize(row.charAt(letter) + "\u0304", Normalizer.Form.NFC);
        boolean isVariable = GrammarText.isCapital(row.charAt(letter));
        if (isVariable || barred.length() == 1) {
          out.append(isVariable ? "<" + barred + ">" : barred);
          at = letter + 1;
          continue;
        }
      }
      out.append(row.charAt(at));
    }
    return out.toString();
  }

  /** Dollar signs around no command may be terminals, so dropping them is worth a word. */
  private void warnOfDollars(String row, NumberedLine line) {
    int first = row.indexOf('$');
    int last = row.lastIndexOf('$');
    if (first > 0
        && last > first
        && row.charAt(first - 1) != '\\'
        && row.lastIndexOf('\\', last) < first) {
      warnings.add(line.number(), "$…$ is read as LaTeX's; write \\$ for the symbol");
    }
  }

  /** Drops the ampersands that align a rule: at its start, and on either side of its arrow. */
  private static String withoutAlignment(String text) {
    int arrow = firstArrow(text);
    int anchor = arrow >= 0 ? arrow : text.indexOf('|');
    if (anchor < 0 || text.lastIndexOf('&', anchor) < 0) {
      return text;
    }
    int body = anchor;
    while (body < text.length() && (body == anchor || "->:= ".indexOf(text.charAt(body)) >= 0)) {
      body++;
    }
    return Fields.strip(text.substring(0, body).replace("&", ""))
        + text.substring(text.startsWith("&", body) ? body + 1 : body);
  }

  private boolean hasRule(String text) {
    return !lines.isEmpty() || firstArrow(text) >= 0;
  }

  private void add(NumberedLine line) {
    String text = withUsualArrow(withoutBullet(Fields.strip(line.text())));
    boolean isTitle = !hasRule(text) && text.chars().noneMatch(c -> c == '|' || c == '∣');
    if (isTitle
        && (text.contains("=")
            || text.contains(">")
            || text.toLowerCase(Locale.ROOT).contains("start"))) {
      warnings.add(line.number(), "the line has no arrow, so it is read as a title");
    }
    if (!isTitle && !text.isEmpty()) {
      // Stripping could take the space that a backslash escapes.
      String whole = text.endsWith("\\") && !line.text().endsWith("\\") ? text + " " : text;
      split(whole, ";").forEach(rule -> lines.add(new LineScanner(line.with(rule))));
    }
  }

  private static String withoutBullet(String text) {
    int space = text.replace('\t', ' ').indexOf(' ');
    String first = space < 0 ? "" : text.substring(0, space);
    boolean isLabel = first.length() <= 3 && first.endsWith(":") && !first.endsWith("::");
    return !first.isEmpty() && (TransitionList.isBullet(first) || first.equals("*") || isLabel)
        ? Fields.strip(text.substring(space))
        : text;
  }

  /** Only an arrow that directly follows the head is replaced. */
  private static String withUsualArrow(String line) {
    String text = line.startsWith("⟨") ? line.replace('⟨', '<').replace('⟩', '>') : line;
    int head = headLength(text, 0);
    for (String arrow : OTHER_ARROWS) {
      if (head > 0 && text.startsWith(arrow, head)) {
        return text.substring(0, head) + "→" + text.substring(head + arrow.length());
      }
    }
    return text;
  }

  /** The length of the name at an index and of the spaces around it; 0 if there is no name. */
  private static int headLength(String text, int from) {
    int start = Fields.skipSpace(text, from);
    int length = nameLength(text, start);
    return length == 0 ? 0 : Fields.skipSpace(text, start + length) - from;
  }

  private static int nameLength(String text, int start) {
    int at = start;
    if (text.startsWith("<", at)) {
      do {
        at += text.charAt(at) == '\\' ? 2 : 1;
      } while (at < text.length() && "<>|".indexOf(text.charAt(at)) < 0);
      return text.startsWith(">", at)
              && text.charAt(at - 1) != ' '
              && !text.startsWith(" ", start + 1)
          ? at + 1 - start
          : 0;
    }
    while (at < text.length()
        && text.charAt(at) != '-'
        && GrammarText.isNamePart(text.charAt(at), at > start)) {
      at++;
    }
    return at - start;
  }

  /** Splits at each separator that a head and an arrow follow. */
  private static List<String> split(String text, String separators) {
    List<String> rules = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length() && !startsComment(text, at); at = next(text, at)) {
      if (separators.indexOf(text.charAt(at)) >= 0) {
        int arrow = at + 1 + headLength(text, at + 1);
        if (arrow > at + 1
            && LineScanner.ARROWS.stream().anyMatch(a -> text.startsWith(a, arrow))) {
          rules.add(text.substring(start, at));
          start = at + 1;
        }
      }
    }
    rules.add(text.substring(start));
    return rules;
  }

  private static boolean startsComment(String text, int at) {
    return text.charAt(at) == '#' && at > 0 && Fields.isSpace(text.charAt(at - 1));
  }
}
