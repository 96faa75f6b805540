package dev.kleene.cli.grammar;

import dev.kleene.automata.ParseOptions;
import dev.kleene.cli.file.TextFile;
import dev.kleene.cli.workbench.JflapFile;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.OperandFormat;
import dev.kleene.grammar.Grammar;
import dev.kleene.grammar.Pda;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Grammars and pushdown automata, as text or from JFLAP. */
public final class GrammarFormats implements OperandFormat {
  /** How much of a file is looked at to tell the formats apart. */
  private static final int HEAD_LINES = 200;

  private static final int HEAD_COLUMNS = 1_000;

  private static final String ARROW = "(?:--?>|→|⟶|::=|\\\\(?:to|(?:long)?[Rr]ightarrow)(?![a-z]))";

  private static final Pattern PDA_HEADER =
      Pattern.compile("(?iU)(?:(?:\\\\\\w++|\\W)*+(?:state|read|pop|next|push)\\b){5}");

  /** A pushdown automaton's move leads to a pair that no finite automaton's does. */
  private static final Pattern PDA_MOVE =
      Pattern.compile(
          "\\([^,()]++,[^,()]++,[^,()]++\\)[\\s&]*+(?:[=∋]|\\\\ni|" + ARROW + ")[\\s&\\\\{]*+\\(");

  /** A table's first line is its header, which has no arrow unless that is a symbol after δ. */
  private static final Pattern FIRST_RULE = Pattern.compile("[\\p{L}<&&[^δ]].*?(?:->|→|⟶|::=)");

  /** One name and an arrow, perhaps after a number or the start of LaTeX. */
  private static final Pattern RULE =
      Pattern.compile(
          "(?:[-*•$&\\s]|\\(?\\d++[.)]|\\w:|\\\\[\\[(]|\\\\item|\\\\begin\\{[\\w*]++}(?:\\{\\w++})?)*+"
              + "(?:[\\p{L}&&[^δ]][\\p{L}\\p{N}_'′{}]*+(?:-\\p{L}++)*+|<[^<>]++>|⟨[^⟩]++⟩|\\\\langle.*?\\\\rangle|\\\\(?:text|math)\\w*+\\{\\w++})"
              + "[\\s&$]*+(?:=?=>|:=|[⇒⟹➔]|[–—]>|"
              + ARROW
              + ")");

  /** A row with the mark of a start state, a move, or a list of accepting states. */
  private static final Pattern AUTOMATON_LINE =
      Pattern.compile(
          "[\\s|\"$*`,;]*+"
              + ARROW
              + "|[^\\s,]++(?:\\s*+,|\\s++[-–—]++[^->]).*?"
              + ARROW
              + "|(?i:(?:accept|accepting|final)(?: states?)?\\s*+:)");

  /** {@code q0 -> q1 : a} is a move if a start state is named, and otherwise a rule. */
  private static final Pattern LABELLED_ARROW =
      Pattern.compile("\\w++\\s*+" + ARROW + "\\s*+\\w++\\s*+:.++");

  /** Goes by the first lines that are no comments and, if they say nothing, by the extension. */
  @Override
  public @Nullable Operand read(TextFile file, ParseOptions options) {
    List<String> lines =
        file.text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(HEAD_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), HEAD_COLUMNS)))
            .toList();
    String name = file.name().toLowerCase(Locale.ROOT);
    boolean hasRule =
        hasRule(lines)
            && (options.starts().isEmpty()
                || !lines.stream().allMatch(LABELLED_ARROW.asMatchPredicate()));
    boolean isPda =
        lines.stream()
            .anyMatch(
                line -> PDA_HEADER.matcher(line).lookingAt() || PDA_MOVE.matcher(line).find());
    if ((isPda || name.endsWith(".pda")) && !hasRule) {
      return new PdaOperand(file.name(), Pda.parse(file.text(), options));
    }
    return hasRule || name.endsWith(".cfg")
        ? new GrammarOperand(file.name(), Grammar.parse(file.text(), options))
        : null;
  }

  /** A title may hold an arrow too, so a line that only an automaton can have outweighs a rule. */
  private static boolean hasRule(List<String> lines) {
    boolean found =
        !lines.isEmpty()
            && FIRST_RULE.matcher(lines.get(0)).lookingAt()
            && !lines.get(0).contains(")");
    for (String line : lines) {
      if (RULE.matcher(line).lookingAt()) {
        found = true;
      } else if (AUTOMATON_LINE.matcher(line).lookingAt() && !(found && isContinuation(line))) {
        return false;
      }
    }
    return found;
  }

  /** Whether a line holds more alternatives, and is no row of a Markdown table. */
  private static boolean isContinuation(String line) {
    return line.startsWith("|") && !line.endsWith("|");
  }

  @Override
  public @Nullable Operand read(JflapFile file) {
    return switch (file.type()) {
      case "grammar" -> new GrammarOperand(file.name(), Jflap.readGrammar(file));
      case "pda" -> new PdaOperand(file.name(), Jflap.readPda(file));
      default -> null;
    };
  }
}
