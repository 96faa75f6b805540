package dev.kleene.cli.grammar;

import static dev.kleene.cli.command.Command.YES;
import static dev.kleene.cli.workbench.WordsCommand.COUNT;
import static dev.kleene.cli.workbench.WordsCommand.LIMIT;
import static dev.kleene.cli.workbench.WordsCommand.MAX_LENGTH;
import static dev.kleene.cli.workbench.WordsCommand.RANDOM;
import static dev.kleene.cli.workbench.WordsCommand.UP_TO;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.TooLargeException;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.workbench.AnswerPrinter;
import dev.kleene.cli.workbench.Destination;
import dev.kleene.cli.workbench.IgnoringCase;
import dev.kleene.cli.workbench.InfoCommand;
import dev.kleene.cli.workbench.Operand;
import dev.kleene.cli.workbench.Request;
import dev.kleene.cli.workbench.Wording;
import dev.kleene.cli.workbench.WordsCommand;
import dev.kleene.grammar.Grammar;
import dev.kleene.grammar.Rule;
import dev.kleene.grammar.Sampler;
import dev.kleene.grammar.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** What grammars and pushdown automata answer alike, through a grammar for their language. */
interface ContextFreeOperand extends Operand.NonRegular {
  /** A finite language is counted up to this many words. */
  int FIRST_WORDS = 1000;

  /** "grammar" or "pushdown automaton". */
  String kind();

  @Override
  default int words(Request request) {
    Arguments arguments = request.arguments();
    Grammar grammar = grammar(request);
    if (arguments.has(COUNT)) {
      request
          .out()
          .line(String.valueOf(grammar.wordsOfLength(request.number(COUNT, 0, MAX_LENGTH)).size()));
      return YES;
    }
    if (arguments.has(RANDOM)) {
      Sampler sampler = Sampler.of(grammar);
      return WordsCommand.sample(sampler::lengths, sampler::sample, request);
    }
    // One more than the default shows whether the list goes on.
    long limit =
        arguments.number(
            LIMIT, arguments.has(UP_TO) ? Integer.MAX_VALUE : WordsCommand.DEFAULT_LIMIT + 1);
    int maxLength = request.number(UP_TO, Integer.MAX_VALUE, Integer.MAX_VALUE);
    return WordsCommand.list(
        grammar.words((int) Math.min(limit, Integer.MAX_VALUE), maxLength).iterator(), request);
  }

  /** Each terminal that was typed in another case becomes a variable for its spellings. */
  @Override
  default Operand.NonRegular ignoringCase(SymbolSet typed, Request request) {
    Grammar grammar = grammar(request);
    Set<Rule> spellings = new LinkedHashSet<>();
    UnaryOperator<Symbol> fold =
        symbol -> {
          if (!(symbol instanceof Symbol.Terminal terminal)) {
            return symbol;
          }
          SymbolSet own = SymbolSet.of(terminal.codePoint());
          SymbolSet cases = IgnoringCase.widen(own, typed);
          if (cases.equals(own)) {
            return symbol;
          }
          Symbol.Variable either = new Symbol.Variable(own + " in any case");
          cases
              .codePoints()
              .forEach(c -> spellings.add(new Rule(either, List.of(new Symbol.Terminal(c)))));
          return either;
        };
    List<Rule> rules = new ArrayList<>();
    grammar
        .rules()
        .forEach(rule -> rules.add(new Rule(rule.head(), rule.body().stream().map(fold).toList())));
    rules.addAll(spellings);
    return spellings.isEmpty()
        ? this
        : new GrammarOperand(name(), Grammar.of(grammar.start(), rules));
  }

  @Override
  default void printGrammar(Grammar result, Destination output) {
    GrammarOperand.print(result, output);
  }

  /** The lines of {@code info} that are about the language. */
  static void describeLanguage(Grammar grammar, AnswerPrinter out) {
    InfoCommand.fact(out, "language", orTooLarge(() -> size(grammar)));
    InfoCommand.fact(
        out,
        "shortest word",
        orTooLarge(
            () -> grammar.words(1).stream().map(SymbolSet::spell).findFirst().orElse("none")));
  }

  private static String size(Grammar grammar) {
    if (grammar.isEmpty() || !grammar.isFinite()) {
      return grammar.isEmpty() ? "empty" : "infinite";
    }
    try {
      int count = grammar.words(FIRST_WORDS + 1).size();
      return count > FIRST_WORDS
          ? "finite, over " + FIRST_WORDS + " words"
          : "finite, " + Wording.count(count, "word");
    } catch (TooLargeException e) {
      return "finite";
    }
  }

  private static String orTooLarge(Supplier<String> fact) {
    try {
      return fact.get();
    } catch (TooLargeException e) {
      return "unknown: " + e.getMessage();
    }
  }

  @Override
  default CommandException refusal(String command) {
    String form =
        this instanceof GrammarOperand && !command.equals("ast")
            ? ", neither right- nor left-linear"
            : "";
    String reason =
        switch (command) {
          case "product" ->
              "context-free languages are not closed under intersection or difference; product"
                  + " intersects one with a regular language, or subtracts a regular language from it";
          case "min" ->
              "min is meaningless for it: only a regular language has a minimal DFA, and finding a"
                  + " smallest "
                  + kind()
                  + " is undecidable";
          case "nfa", "dfa", "regex" ->
              "whether its language is regular is undecidable; pda gives its pushdown automaton";
          case "ast" -> "ast is meaningless for it; derive shows a word's parse tree";
          default -> command + " takes only regular languages";
        };
    return new CommandException(name() + " is a " + kind() + form + ", and " + reason);
  }

  /** A grammar for any operand: for an expression, that of its minimal DFA. */
  static Grammar grammarOf(Operand operand, Request request) {
    if (operand instanceof ContextFreeOperand contextFree) {
      return contextFree.grammar(request);
    }
    Operand.Regular regular = (Operand.Regular) operand;
    SymbolSet alphabet = request.alphabet(regular);
    if (regular.language().dependsOnAlphabet()) {
      request.note("Σ = " + Wording.set(alphabet));
    }
    Nfa nfa = request.nfa(regular, alphabet);
    return Grammar.of(regular.language() instanceof Automaton ? nfa : nfa.minimize());
  }
}
