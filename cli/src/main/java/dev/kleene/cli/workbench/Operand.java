package dev.kleene.cli.workbench;

import dev.kleene.Syntax;
import dev.kleene.automata.Language;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.CommandException;
import dev.kleene.grammar.Grammar;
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

  /** A grammar or a pushdown automaton. It answers for itself and returns the exit status. */
  non-sealed interface NonRegular extends Operand {
    boolean accepts(String word);

    /** A grammar for the words that {@link #accepts} accepts. */
    Grammar grammar();

    /** A grammar for its language as the flags have it; this may print warnings. */
    Grammar grammar(Request request);

    /** The same language as an automaton, if its form shows that it is regular. */
    default @Nullable Regular asRegular() {
      return null;
    }

    /** An operand that also takes each of these symbols wherever this takes it in another case. */
    NonRegular ignoringCase(SymbolSet typed, Request request);

    /** Prints a grammar that was made from this operand. */
    void printGrammar(Grammar result, Destination output);

    int match(List<String> words, Request request);

    int words(Request request);

    int info(Request request);

    /** Why a command that needs a regular language cannot take this. */
    CommandException refusal(String command);
  }
}
