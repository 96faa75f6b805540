package dev.kleene.cli.workbench;

import static java.util.Objects.requireNonNull;

import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Command;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.workbench.Operand.Regular;
import dev.kleene.grammar.BoundedSearch;
import dev.kleene.grammar.Grammar;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of looking for a word that tells two languages apart.
 *
 * @param word the shortest such word found, if any
 * @param inFirst whether it is the first language that has the word
 * @param extent how far an undecided search went; empty if the question is decided
 * @param over Σ in brackets, if the answer depends on it
 */
record Comparison(@Nullable String word, boolean inFirst, String extent, String over) {
  private static final int DEFAULT_LENGTH = 10;

  static final Flag MAX_LENGTH =
      Flag.of(
              "--max-length=N",
              "Where no method decides, try words of up to N symbols (default "
                  + DEFAULT_LENGTH
                  + ")")
          .yielding();

  static int maxLength(Request request) {
    return request.number(MAX_LENGTH, DEFAULT_LENGTH, WordsCommand.MAX_LENGTH);
  }

  int status() {
    return word != null ? Command.NO : extent.isEmpty() ? Command.YES : Command.TROUBLE;
  }

  /** Looks for a word of X outside Y and, if {@code eitherWay}, for one of Y outside X. */
  static Comparison of(Request request, Side x, Side y, boolean eitherWay) {
    if (x.regular() != null && y.regular() != null) {
      return ofRegular(request, x.regular(), y.regular(), eitherWay);
    }
    if (request.wantsSteps()) {
      request.note("--steps shows the working only for two regular languages");
    }
    if (x.grammar() != null && y.grammar() != null) {
      return search(request, x.grammar(), y.grammar(), eitherWay);
    }
    return x.grammar() != null
        ? mixed(request, x.grammar(), requireNonNull(y.regular()), true, eitherWay)
        : mixed(
            request, requireNonNull(y.grammar()), requireNonNull(x.regular()), false, eitherWay);
  }

  /** Σ is chosen for each pair, so that one submission's stray symbol changes no other's grade. */
  private static Comparison ofRegular(Request request, Regular x, Regular y, boolean eitherWay) {
    SymbolSet alphabet = request.alphabet(x, y);
    Nfa left = request.nfa(x, alphabet);
    Nfa right = request.nfa(y, alphabet);
    Optional<String> word =
        eitherWay ? left.shortestDifference(right) : left.shortestWordNotIn(right);
    if (request.wantsSteps()) {
      ProductSteps.of(request, alphabet, x, y)
          .printSearch((a, b) -> eitherWay ? a != b : a && !b, request.out());
    }
    return new Comparison(
        word.orElse(null),
        word.filter(left::accepts).isPresent(),
        "",
        Request.over(alphabet, x, y));
  }

  /** Whether the grammar keeps within the regular language is decided; the converse is searched. */
  private static Comparison mixed(
      Request request, Grammar grammar, Regular regular, boolean grammarFirst, boolean eitherWay) {
    SymbolSet alphabet = request.alphabet(grammar, regular);
    Nfa nfa = request.nfa(regular, alphabet);
    String over = Request.over(alphabet, regular);
    String outside = grammarFirst || eitherWay ? grammar.shortestWordNotIn(nfa).orElse(null) : null;
    Comparison decided = new Comparison(outside, grammarFirst, "", over);
    if (grammarFirst && !eitherWay) {
      return decided;
    }
    // Symbols that the grammar lacks are all alike to it, so one from each column stands for the
    // rest.
    SymbolSet tried = grammar.terminals();
    for (SymbolSet column : nfa.columns()) {
      SymbolSet foreign = column.minus(tried);
      tried = foreign.isEmpty() ? tried : tried.union(SymbolSet.of(foreign.example()));
    }
    Grammar words = Grammar.of(nfa.toNfa(tried, request.stateLimit()).minimize());
    int maxLength = maxLength(request);
    if (outside != null) {
      int shorter = Math.min(maxLength, outside.codePointCount(0, outside.length()) - 1);
      return words
          .searchWordNotIn(grammar, shorter)
          .word()
          .map(word -> new Comparison(word, !grammarFirst, "", over))
          .orElse(decided);
    }
    BoundedSearch search = words.searchWordNotIn(grammar, maxLength);
    return new Comparison(
        search.word().orElse(null), !grammarFirst, extent(search, maxLength), over);
  }

  private static Comparison search(Request request, Grammar x, Grammar y, boolean eitherWay) {
    int maxLength = maxLength(request);
    BoundedSearch search =
        eitherWay ? x.searchDifference(y, maxLength) : x.searchWordNotIn(y, maxLength);
    return new Comparison(
        search.word().orElse(null),
        search.word().filter(x::accepts).isPresent(),
        extent(search, maxLength),
        "");
  }

  private static String extent(BoundedSearch search, int maxLength) {
    if (search.word().isPresent() || search.isExhaustive()) {
      return "";
    }
    return "in words of up to %s; %s"
        .formatted(
            Wording.count(search.length(), "symbol"),
            search.length() < maxLength
                ? "longer ones are too many to try"
                : "longer ones were not tried (--max-length)");
  }
}
