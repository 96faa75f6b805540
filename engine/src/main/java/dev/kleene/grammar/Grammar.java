package dev.kleene.grammar;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.FormatException;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.ParseOptions;
import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.TooLargeException;
import dev.kleene.automata.ViablePrefix;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * An immutable context-free grammar.
 *
 * <pre>
 * # The first rule's variable starts.
 * S -&gt; 0S1 | &lt;rest&gt;
 * &lt;rest&gt; ::= "END" | ε
 * </pre>
 *
 * <p>A variable is a capital letter, a name in angle brackets, or any name left of an arrow; in a
 * body, the longest such name is read. Everything else, and anything in quotes, is terminals, one
 * for each code point. Spaces are ignored.
 */
public final class Grammar {
  private final Variable start;

  /** Every variable, the start first, even if it has no rules. */
  private final Map<Variable, List<Rule>> rulesByHead = new LinkedHashMap<>();

  private final List<Rule> rules;
  private final Map<Variable, List<DottedRule>> dotted;
  final ShortestYields yields;

  /** Whether bodies can be written without spaces, as they can if variables are single letters. */
  private final boolean compact;

  /**
   * Two different derivations of one word.
   *
   * @param word the word
   * @param first one leftmost derivation
   * @param second another
   */
  public record Ambiguity(String word, Derivation first, Derivation second) {}

  private Grammar(Variable start, Collection<Rule> given) {
    this.start = start;
    rulesByHead.put(start, new ArrayList<>());
    WorkLimit work = new WorkLimit("the grammar");
    for (Rule rule : new LinkedHashSet<>(given)) {
      rulesByHead.computeIfAbsent(rule.head(), head -> new ArrayList<>()).add(work.emit(rule));
    }
    rules = rulesByHead.values().stream().flatMap(List::stream).toList();
    rules.forEach(
        rule -> rule.variables().forEach(used -> rulesByHead.putIfAbsent(used, List.of())));
    rulesByHead.replaceAll((head, own) -> List.copyOf(own));
    yields = new ShortestYields(rules);
    dotted = DottedRule.index(rules, yields);
    compact = rulesByHead.keySet().stream().allMatch(variable -> variable.toString().length() == 1);
  }

  /** A grammar with these rules, grouped by head and without repeats. */
  public static Grammar of(Variable start, Collection<Rule> rules) {
    return new Grammar(start, rules);
  }

  /** A right-linear grammar for an automaton's language, with a variable for each useful state. */
  public static Grammar of(Automaton automaton) {
    return LinearGrammars.of(automaton);
  }

  /**
   * Reads a grammar.
   *
   * @throws FormatException if it is faulty
   */
  public static Grammar parse(String text) {
    return parse(text, ParseOptions.DEFAULT);
  }

  /**
   * Reads a grammar, with warnings.
   *
   * @throws FormatException if it is faulty
   */
  public static Grammar parse(String text, ParseOptions options) {
    return GrammarText.read(text, options);
  }

  /** The start variable. */
  public Variable start() {
    return start;
  }

  /** The start variable, then the others that have rules, then those that have none. */
  public List<Variable> variables() {
    return List.copyOf(rulesByHead.keySet());
  }

  /** All the rules. */
  public List<Rule> rules() {
    return rules;
  }

  /** The rules that replace a variable. */
  public List<Rule> rules(Variable head) {
    return rulesByHead.getOrDefault(head, List.of());
  }

  List<DottedRule> dotted(Variable head) {
    return dotted.getOrDefault(head, List.of());
  }

  /** The terminals that the rules mention. */
  public SymbolSet terminals() {
    return rules.stream()
        .flatMap(rule -> rule.body().stream())
        .mapToInt(symbol -> symbol instanceof Terminal terminal ? terminal.codePoint() : -1)
        .filter(symbol -> symbol >= 0)
        .distinct()
        .mapToObj(SymbolSet::of)
        .reduce(SymbolSet.EMPTY, SymbolSet::union);
  }

  /** Whether the word can be derived, in at most cubic time, by Earley's algorithm. */
  public boolean accepts(String word) {
    return new EarleyChart(this, word, EarleyChart.parsing()).accepts();
  }

  /** How far the text gets before no word starts as it does; empty if there are no words. */
  public Optional<ViablePrefix> viablePrefix(String text) {
    return isEmpty()
        ? Optional.empty()
        : Optional.of(new EarleyChart(this, text, EarleyChart.parsing()).viablePrefix());
  }

  /** A leftmost derivation of the word, if it has one. */
  public Optional<Derivation> derive(String word) {
    EarleyChart chart = new EarleyChart(this, word, EarleyChart.parsing());
    return chart.accepts()
        ? Optional.of(new ParseForest(chart, chart.length()).first())
        : Optional.empty();
  }

  /**
   * The first word, by length, that has two leftmost derivations. Finding none proves nothing about
   * longer words: ambiguity is undecidable.
   */
  public Optional<Ambiguity> shortestAmbiguity(int maxLength) {
    WorkLimit work = new WorkLimit("the search");
    WordTable words = new WordTable(this, Integer.MAX_VALUE, work);
    for (int length = 0; length <= maxLength && !words.isExhausted(); length++) {
      try {
        for (String word : words.nextLength()) {
          EarleyChart chart = new EarleyChart(this, word, work);
          ParseForest forest = new ParseForest(chart, length);
          Optional<Derivation> second = forest.second();
          if (second.isPresent()) {
            return Optional.of(new Ambiguity(word, forest.first(), second.get()));
          }
          chart.release();
        }
      } catch (TooLargeException e) {
        throw new TooLargeException(
            e.getMessage() + " at length " + length + "; no shorter word is ambiguous");
      }
    }
    return Optional.empty();
  }

  /** The first words, by length and then in order: so many, or all if there are fewer. */
  public List<String> words(int howMany) {
    return words(howMany, Integer.MAX_VALUE);
  }

  /** The first words of at most a length. */
  public List<String> words(int howMany, int maxLength) {
    WordTable table = new WordTable(this, howMany, new WorkLimit("listing the words"));
    List<String> words = new ArrayList<>();
    for (int length = 0;
        length <= maxLength && words.size() < howMany && !table.isExhausted();
        length++) {
      table.nextLength().stream().limit(howMany - words.size()).forEach(words::add);
    }
    return List.copyOf(words);
  }

  /** Every word of a length, in order. */
  public List<String> wordsOfLength(int length) {
    WordTable table =
        new WordTable(
            this, Integer.MAX_VALUE, new WorkLimit("listing the words of length " + length));
    for (int shorter = 0; shorter < length && !table.isExhausted(); shorter++) {
      table.nextLength();
    }
    return length < 0 ? List.of() : table.nextLength();
  }

  /**
   * An automaton for the same words, with a state for each variable, if the useful rules are all
   * right-linear or all left-linear. Another grammar's language may be regular too, but that is
   * undecidable.
   */
  public Optional<Nfa> toNfa() {
    return LinearGrammars.toNfa(this);
  }

  /**
   * A grammar for the words that the automaton accepts too. Its variable [p,A,q] derives what A
   * does from state p to q.
   */
  public Grammar intersect(Automaton automaton) {
    return RegularIntersection.grammar(this, automaton);
  }

  /** The first word, by length, that the automaton rejects; empty if it accepts them all. */
  public Optional<String> shortestWordNotIn(Automaton automaton) {
    return RegularIntersection.shortestRejected(this, automaton);
  }

  /** Looks for the first word, by length, that this derives and the other does not. */
  public BoundedSearch searchWordNotIn(Grammar other, int maxLength) {
    return BoundedSearch.run(this, other, false, maxLength);
  }

  /** Looks for the first word, by length, that just one of the two derives. */
  public BoundedSearch searchDifference(Grammar other, int maxLength) {
    return BoundedSearch.run(this, other, true, maxLength);
  }

  /** Whether no word can be derived. */
  public boolean isEmpty() {
    return !yields.isGenerating(start);
  }

  /** Whether only finitely many words can be derived. */
  public boolean isFinite() {
    // In the normal form every cycle of variables pumps, so peel off those that nothing uses.
    Grammar normal = NormalForm.of(this).result();
    Map<Variable, Integer> uses = new HashMap<>();
    normal.rules.forEach(
        rule -> rule.variables().forEach(used -> uses.merge(used, 1, Integer::sum)));
    Deque<Variable> unused = new ArrayDeque<>(List.of(normal.start));
    while (!unused.isEmpty()) {
      for (Rule rule : normal.rules(unused.pop())) {
        rule.variables().stream()
            .filter(used -> uses.merge(used, -1, Integer::sum) == 0)
            .forEach(unused::push);
      }
    }
    return uses.values().stream().allMatch(count -> count == 0);
  }

  /** The variables that derive ε. */
  public List<Variable> nullableVariables() {
    return variables().stream().filter(yields::isNullable).toList();
  }

  /** The variables that no derivation of a word uses. */
  public List<Variable> uselessVariables() {
    Set<Variable> useful = contexts().keySet();
    return variables().stream().filter(variable -> !useful.contains(variable)).toList();
  }

  /** For each useful variable, the fewest terminals around it in a derivation of a word. */
  Map<Variable, Long> contexts() {
    Map<Variable, Long> contexts = new LinkedHashMap<>();
    PriorityQueue<Map.Entry<Variable, Long>> queue =
        new PriorityQueue<>(Map.Entry.comparingByValue());
    if (!isEmpty()) {
      queue.add(Map.entry(start, 0L));
    }
    while (!queue.isEmpty()) {
      Map.Entry<Variable, Long> next = queue.remove();
      if (contexts.putIfAbsent(next.getKey(), next.getValue()) == null) {
        for (Rule rule : rules(next.getKey())) {
          if (rule.body().stream().allMatch(yields::isGenerating)) {
            long around = next.getValue() + yields.shortest(rule.body());
            rule.variables()
                .forEach(
                    inner -> queue.add(Map.entry(inner, around - yields.shortest(List.of(inner)))));
          }
        }
      }
    }
    return contexts;
  }

  /** Symbols as this grammar's text writes them: {@code 0S1}, {@code <term> + X1} or {@code ε}. */
  public String spell(List<? extends Symbol> symbols) {
    return GrammarText.spell(symbols, compact);
  }

  /** The grammar's text, a line for each variable, which {@link #parse} reads back. */
  @Override
  public String toString() {
    return GrammarText.write(this);
  }
}
