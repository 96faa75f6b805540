package dev.kleene.cli.workbench;

import dev.kleene.Pattern;
import dev.kleene.Syntax;
import dev.kleene.automata.Regex;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.stream.IntStream;

/** What {@code match -i} makes of an operand. */
public final class IgnoringCase {
  static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

  private IgnoringCase() {}

  /**
   * A pattern is read again under the flags, so that {@code [^a]} refuses A; anything else has its
   * labels widened.
   */
  static Regular of(Regular operand, SymbolSet typed, Request request) {
    Syntax dialect = operand.dialect();
    if (dialect != null) {
      return new Regular(
          operand.name(), Regex.parse(operand.language().toString(), dialect, FLAGS), dialect);
    }
    return new Regular(
        operand.name(),
        Labels.replace(
            request.nfa(operand, request.alphabet(operand)), label -> widen(label, typed)));
  }

  /** The label, and the typed symbols that it has in another case. */
  public static SymbolSet widen(SymbolSet label, SymbolSet typed) {
    return typed
        .codePoints()
        .filter(
            c ->
                IntStream.of(
                        Character.toLowerCase(Character.toUpperCase(c)),
                        Character.toUpperCase(c),
                        Character.toTitleCase(c))
                    .anyMatch(label::contains))
        .mapToObj(SymbolSet::of)
        .reduce(label, SymbolSet::union);
  }
}
