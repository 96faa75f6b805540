package dev.kleene.cli.workbench;

import dev.kleene.Pattern;
import dev.kleene.RegexLimitException;
import dev.kleene.Syntax;
import dev.kleene.automata.Automaton;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.Regex;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.TooLargeException;
import dev.kleene.automata.Tree;
import dev.kleene.automata.Words;
import dev.kleene.cli.workbench.Operand.Regular;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * Looks for a text in which two patterns for one language find different things. That takes an
 * assertion, which sees past the match, or a word that starts a longer one, between which a pattern
 * chooses. Each text is checked by searching it.
 */
final class SearchDifference {
  private static final int STATE_LIMIT = 20_000;
  private static final int SHORTEST_WORDS = 500;
  private static final int LENGTHS = 40;
  private static final int SAMPLES_PER_LENGTH = 25;
  private static final int WORDS_IN_CONTEXT = 20;
  private static final int MAX_MATCHES_SHOWN = 3;

  /** Labels of {@link Regex#tree} for what a search heeds and a whole match may not. */
  private static final Pattern HEEDED =
      Pattern.compile("^lazy |boundary$|look(?:ahead|behind)$|(?:start|end)$");

  private final Regular x;
  private final Regular y;
  private final Pattern first;
  private final Pattern second;
  private final SymbolSet alphabet;

  private SearchDifference(Regular x, Regular y, SymbolSet alphabet) {
    this.x = x;
    this.y = y;
    this.alphabet = alphabet;
    first = compile(x);
    second = compile(y);
  }

  /** The note for two operands that are known to be equivalent, if they need one. */
  static Optional<String> note(Regular x, Regular y, SymbolSet alphabet) {
    if (x.dialect() == null
        || y.dialect() == null
        || x.dialect() == Syntax.TEXTBOOK
        || x.language().toString().equals(y.language().toString())) {
      return Optional.empty();
    }
    try {
      return new SearchDifference(x, y, alphabet).find();
    } catch (TooLargeException | RegexLimitException e) {
      return suspicion(x, y);
    }
  }

  private static Pattern compile(Regular operand) {
    return Pattern.compile(
        operand.language().toString(), Objects.requireNonNull(operand.dialect()));
  }

  private Optional<String> find() {
    Nfa left = x.language().toNfa(alphabet, STATE_LIMIT);
    Nfa right = y.language().toNfa(alphabet, STATE_LIMIT);
    SymbolSet examples =
        left.product(right, Automaton.Product.AND).columns().stream()
            .map(column -> SymbolSet.of(column.example()))
            .reduce(SymbolSet.EMPTY, SymbolSet::union);
    Dfa language = left.toNfa(examples, STATE_LIMIT).minimize();
    Nfa more = Regex.parse("Σ^+", Syntax.TEXTBOOK).toNfa(examples, STATE_LIMIT);
    Dfa extended = language.product(language.concat(more).minimize(), Automaton.Product.AND);
    List<String> texts = new ArrayList<>(words(extended));
    if (!heeded(x).isEmpty() || !heeded(y).isEmpty()) {
      foundByOne().ifPresent(texts::add);
      texts.addAll(inContext(language, examples));
    }
    Optional<String> note =
        texts.stream()
            .sorted(Comparator.comparingInt(String::length))
            .filter(text -> !spans(first, text).equals(spans(second, text)))
            .findFirst()
            .map(this::describe);
    return note.isPresent() || extended.isEmpty() ? note : suspicion(x, y);
  }

  /** The shortest words, and random ones of greater lengths. */
  private static List<String> words(Automaton automaton) {
    Words words = automaton.words();
    List<String> some = new ArrayList<>(words.stream().limit(SHORTEST_WORDS).toList());
    Random random = new Random(0);
    for (int length : words.lengths(LENGTHS)) {
      for (int i = 0; i < SAMPLES_PER_LENGTH; i++) {
        words.sample(length, random).ifPresent(some::add);
      }
    }
    return some;
  }

  /** The shortest text in which just one of two Java or Perl patterns finds anything. */
  private Optional<String> foundByOne() {
    if (Stream.of(x, y)
        .anyMatch(side -> side.dialect() != Syntax.JAVA && side.dialect() != Syntax.PERL)) {
      return Optional.empty();
    }
    try {
      return anywhere(x).shortestDifference(anywhere(y));
    } catch (PatternSyntaxException | TooLargeException e) {
      // A pattern that ends within \Q or a comment cannot be put in brackets; the other texts
      // remain.
      return Optional.empty();
    }
  }

  private Nfa anywhere(Regular operand) {
    String pattern = "[\\s\\S]*(?:" + operand.language() + ")[\\s\\S]*";
    return Regex.parse(pattern, Objects.requireNonNull(operand.dialect()))
        .toNfa(alphabet, STATE_LIMIT);
  }

  /** Short words beside each kind of symbol, and beside each other. */
  private static List<String> inContext(Automaton language, SymbolSet examples) {
    List<String> texts = new ArrayList<>();
    for (String word : language.words().stream().limit(WORDS_IN_CONTEXT).toList()) {
      texts.add(word + word);
      for (String symbol : examples.codePoints().mapToObj(Character::toString).toList()) {
        Collections.addAll(texts, symbol + word, word + symbol, word + symbol + word);
      }
    }
    return texts;
  }

  private static List<List<Integer>> spans(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(match -> List.of(match.start(), match.end()))
        .toList();
  }

  private String describe(String text) {
    return "note: they match the same whole texts, but their searches differ: in %s, %s finds %s and %s finds %s"
        .formatted(
            Wording.inQuotes(text),
            x.name(),
            matches(first, text),
            y.name(),
            matches(second, text));
  }

  private static String matches(Pattern pattern, String text) {
    List<String> found =
        pattern
            .matcher(text)
            .results()
            .map(match -> Wording.inQuotes(match.group()) + " at " + match.start())
            .toList();
    return found.isEmpty()
        ? "nothing"
        : String.join(", ", found.subList(0, Math.min(found.size(), MAX_MATCHES_SHOWN)))
            + (found.size() > MAX_MATCHES_SHOWN ? ", …" : "");
  }

  private static Optional<String> suspicion(Regular x, Regular y) {
    return heeded(x).equals(heeded(y))
        ? Optional.empty()
        : Optional.of(
            "note: %s and %s differ in lazy repeats or assertions, so their searches may differ;"
                    .formatted(x.name(), y.name())
                + " no text that shows it was found");
  }

  private static List<String> heeded(Regular operand) {
    List<String> labels = new ArrayList<>();
    Deque<Tree> pending = new ArrayDeque<>(List.of(((Regex) operand.language()).tree()));
    while (!pending.isEmpty()) {
      Tree node = pending.pop();
      if (HEEDED.matcher(node.label()).find()) {
        labels.add(node.label());
      }
      node.children().forEach(pending::push);
    }
    return labels;
  }
}
