package dev.kleene.cli.workbench;

import dev.kleene.Matcher;
import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.RegexLimitException;
import dev.kleene.Syntax;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.TooLargeException;
import dev.kleene.automata.UnsupportedConstructException;
import dev.kleene.automata.ViablePrefix;
import dev.kleene.cli.workbench.Operand.Regular;
import dev.kleene.grammar.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Says where a rejected word goes wrong, and what could have come there. An explanation is one
 * line, or empty if none is known.
 */
public final class Rejections {
  /** An explanation is not worth a long wait. */
  private static final int STATE_LIMIT = 200_000;

  private static final int MAX_PREFIX = 60;
  private static final Options OPTIONS = Options.DEFAULT.withBackreferences(5_000_000);

  private Rejections() {}

  /**
   * Explains an operand's rejections with every code point as Σ. Build it once: each word is then
   * cheap.
   */
  public static Function<String, String> of(Operand operand) {
    return operand instanceof Regular regular
        ? of(regular, SymbolSet.ALL, 0)
        : of(((Operand.NonRegular) operand).grammar());
  }

  public static Function<String, String> of(Grammar grammar) {
    return word -> explain(word, grammar.viablePrefix(word));
  }

  static Function<String, String> of(Automaton automaton) {
    return word -> explain(word, automaton.viablePrefix(word));
  }

  static Function<String, String> of(Regular operand, SymbolSet alphabet, int flags) {
    try {
      return of(operand.language().toNfa(alphabet, STATE_LIMIT));
    } catch (UnsupportedConstructException | TooLargeException e) {
      Syntax dialect = operand.dialect();
      if (dialect == null) {
        return word -> "";
      }
      Pattern pattern = Pattern.compile(operand.language().toString(), dialect, flags, OPTIONS);
      return word -> hopelessStart(word, pattern);
    }
  }

  /** Names a symbol of the word that is not in Σ, to follow the word; empty if there is none. */
  public static String stranger(String word, SymbolSet alphabet) {
    SymbolSet strangers = SymbolSet.of(word).minus(alphabet);
    return strangers.isEmpty()
        ? ""
        : "  (%s is not in Σ = %s)"
            .formatted(Wording.symbol(strangers.example()), Wording.set(alphabet));
  }

  private static String explain(String word, Optional<ViablePrefix> found) {
    if (found.isEmpty()) {
      return "the language is empty";
    }
    ViablePrefix viable = found.get();
    int at = viable.prefix().length();
    List<String> expected = new ArrayList<>(SymbolLists.inSentence(viable.next()));
    if (viable.accepted()) {
      expected.add(0, "the end");
    }
    int last = expected.size() - 1;
    return "%s, expected %s, but %s"
        .formatted(
            at == 0 ? "at the start" : "after " + quote(viable.prefix()),
            last == 0
                ? expected.get(0)
                : String.join(", ", expected.subList(0, last)) + " or " + expected.get(last),
            at == word.length()
                ? "the word ends"
                : "found " + SymbolLists.inSentence(SymbolSet.of(word.codePointAt(at))).get(0));
  }

  /**
   * Without an automaton, this much is certain: a match that fails short of a text's end fails
   * whatever follows.
   */
  private static String hopelessStart(String word, Pattern pattern) {
    int[] symbols = word.codePoints().toArray();
    int low = 0;
    int high = symbols.length + 1;
    try {
      while (low < high) {
        int middle = (low + high) >>> 1;
        Matcher matcher = pattern.matcher(new String(symbols, 0, middle));
        if (matcher.matches() || matcher.hitEnd()) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
    } catch (RegexLimitException e) {
      return "";
    }
    return high > symbols.length
        ? ""
        : "no match starts with " + quote(new String(symbols, 0, high));
  }

  private static String quote(String prefix) {
    int length = prefix.codePointCount(0, prefix.length());
    return length <= MAX_PREFIX
        ? Wording.inQuotes(prefix)
        : length
            + " symbols that end in "
            + quote(prefix.substring(prefix.offsetByCodePoints(0, length - MAX_PREFIX / 2)));
  }
}
