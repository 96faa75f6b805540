package dev.kleene.grammar;

import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.internal.format.Fields;
import dev.kleene.internal.format.Warnings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Warns of what is legal in a grammar's rules but probably not meant. */
final class GrammarHints {
  /** What may end a rule as it ends a sentence. */
  static final String STOPS = ".,;";

  /** What some authors write for ε, and others for a terminal. */
  private static final List<String> DOUBTFUL_EPSILONS =
      List.of("e", "^", "!", "∈", "є", "Є", "𝜀", "𝜖", "𝜆", "empty", "nil");

  private final Set<String> heads;
  private final Warnings warnings;

  /** The lone terminals that may stand for ε, and the line of each. */
  private final Map<Rule, Integer> doubtfulRules = new LinkedHashMap<>();

  GrammarHints(Set<String> heads, Warnings warnings) {
    this.heads = heads;
    this.warnings = warnings;
  }

  /** Checks a rule, given the text of its body. */
  void checkBody(Rule rule, String source, LineScanner in) {
    if (DOUBTFUL_EPSILONS.contains(source) && !heads.contains(source)) {
      if (doubtfulRules.size() < Warnings.MAX) {
        doubtfulRules.put(rule, in.number);
      }
    } else if (Fields.NO_STATES.contains(source) && Character.isLetter(source.charAt(0))) {
      warnings.add(in.number, source + " is read as a terminal; write ∅ for no alternative");
    }
    for (String sign : List.of("/", "+", ",")) {
      // Nobody puts ε beside a terminal, and S -> aA / b is no quotient of two variables.
      boolean isChoice =
          source.contains(sign)
              && !source.contains("\"")
              && (LineScanner.EPSILONS.stream().anyMatch(source::contains)
                  || (source.contains(" / ") && sign.equals("/") && hasLetterOrDigit(rule)));
      if (isChoice) {
        warnings.add(in.number, sign + " is read as a terminal; write | between alternatives");
      }
    }
  }

  private static boolean hasLetterOrDigit(Rule rule) {
    return rule.body().stream()
        .anyMatch(s -> s instanceof Terminal t && Character.isLetterOrDigit(t.codePoint()));
  }

  void checkLoneTerminals(Grammar grammar) {
    doubtfulRules.forEach((rule, line) -> checkLoneTerminal(rule, line, grammar));
  }

  /** Warns of what ends a line if it could be punctuation or a terminal, a comment or a body. */
  void checkEnd(LineScanner in, String source) {
    char last = source.charAt(source.length() - 1);
    if (source.length() > 1 && STOPS.indexOf(last) >= 0 && !source.endsWith("\\" + last)) {
      warnings.add(
          in.number,
          "the final %s is read as a terminal; delete it if it only ends the rule, or write \"%s\""
              .formatted(last == '.' ? "full stop" : last, last));
    }
    String rest = in.text.substring(in.at);
    if (!rest.isEmpty() && !isProse(rest.substring(1))) {
      warnings.add(
          in.number,
          "'" + Fields.strip(rest) + "' is read as a comment; write \"#\" if the # is a terminal");
    }
  }

  /** Whether a comment has an exponent, or a word that is no variable, and no bar. */
  private boolean isProse(String comment) {
    if (comment.chars().anyMatch(c -> GrammarText.BARS.indexOf(c) >= 0)) {
      return false;
    }
    for (int start = 0, end; start < comment.length(); start = end) {
      end = start + 1;
      while (end < comment.length()
          && Character.isLetter(comment.charAt(start))
          && Character.isLetter(comment.charAt(end))) {
        end++;
      }
      String word = comment.substring(start, end);
      if (!heads.contains(word)
          && word.chars().skip(1).noneMatch(GrammarText::isCapital)
          && word.chars().filter(c -> c > 'd').count() > 1
          && word.length() > 2) {
        return true;
      }
    }
    return comment.contains("^") || comment.contains("ⁿ");
  }

  /** In {@code S -> aSb | e}, an e that ends a recursion and is nowhere else is probably ε. */
  private void checkLoneTerminal(Rule rule, int line, Grammar grammar) {
    Symbol first = rule.body().get(0);
    boolean isSign = first instanceof Terminal terminal && terminal.codePoint() > 0x7F;
    if (isSign
        || rule.body().size() > 1
        || (grammar.rules(rule.head()).stream().anyMatch(r -> r.body().contains(rule.head()))
            && grammar.rules().stream().filter(r -> r.body().contains(first)).count() == 1)) {
      String text = GrammarText.spell(rule.body(), true);
      warnings.add(
          line,
          text
              + " is read as it stands; write ε for the empty word, or \""
              + text
              + "\" for the text");
    }
  }
}
