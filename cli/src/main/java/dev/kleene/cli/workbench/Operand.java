package dev.kleene.cli.workbench;

import dev.kleene.Syntax;
import dev.kleene.automata.Language;
import dev.kleene.cli.command.CommandException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a command works on: an expression, or what a file holds. */
public sealed interface Operand {
  /** What answers call it: the file's name, or the expression as typed. */
  String name();

  Operand named(String name);

  /**
   * An expression or a finite automaton.
   *
   * @param dialect the syntax in which the language's text is a pattern that the matching engine
   *     takes; null for an automaton, or for an expression that uses names
   */
  record Regular(String name, Language language, @Nullable Syntax dialect) implements Operand {
    public Regular(String name, Language language) {
      this(name, language, null);
    }

    @Override
    public Regular named(String name) {
      return new Regular(name, language, dialect);
    }
  }

  /** Anything else, such as a grammar. It answers for itself and returns the exit status. */
  non-sealed interface NonRegular extends Operand {
    boolean accepts(String word);

    int match(List<String> words, Request request);

    int words(Request request);

    int info(Request request);

    /** Why a command that needs a regular language cannot take this. */
    CommandException refusal(String command);
  }
}
