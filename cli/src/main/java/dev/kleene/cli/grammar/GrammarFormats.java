package dev.kleene.cli.grammar;

import dev.kleene.cli.file.TextFile;
import dev.kleene.cli.workbench.JflapFile;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.OperandFormat;
import dev.kleene.grammar.Grammar;
import dev.kleene.grammar.Pda;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Grammars and pushdown automata, as text or from JFLAP. */
public final class GrammarFormats implements OperandFormat {
  private static final Pattern PDA_HEADER =
      Pattern.compile("(?U)state\\s++read\\s++pop\\s++next\\s++push\\b");

  /** A table's first line is its header, which has no arrow unless that is a symbol after δ. */
  private static final Pattern RULE = Pattern.compile("[\\p{L}<&&[^δ]].*?(?:->|→|⟶|::=)");

  /** Goes by the first line that is no comment and, if that says nothing, by the extension. */
  @Override
  public @Nullable Operand read(TextFile file) {
    String first =
        file.text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    String name = file.name().toLowerCase(Locale.ROOT);
    boolean hasRule = RULE.matcher(first).lookingAt();
    if (PDA_HEADER.matcher(first).lookingAt() || (name.endsWith(".pda") && !hasRule)) {
      return new PdaOperand(file.name(), Pda.parse(file.text()));
    }
    return hasRule || name.endsWith(".cfg")
        ? new GrammarOperand(file.name(), Grammar.parse(file.text()))
        : null;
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
