package dev.kleene.grammar;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.Dfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Bar-Hillel's product of a grammar and a DFA, found by Earley's algorithm with states for
 * positions, so that only triples which derive something are made. Items are settled first word
 * first (Knuth), which gives each its shortest.
 *
 * <p>Cost: O(gn³) steps and O(gn²) items, for a grammar of size g and n states.
 */
final class RegularIntersection {
  /** Where a symbol outside the DFA's alphabet leads. */
  private static final int OUTSIDE = -1;

  private static final int ITEM_BYTES = 160;

  private static final Comparator<Offer> ORDER =
      Comparator.comparingInt(Offer::length).thenComparing(Offer::word);

  /** A variable, wanted from a state. */
  private record Goal(Variable variable, int from) {}

  private record Triple(Goal goal, int to) {}

  /** What is before the dot can take the DFA from one state to another. */
  private record Item(DottedRule dotted, int from, int to) {}

  private record Offer(Item item, int length, String word) {}

  /** The end of a new rule's body, which follows an item. */
  private record Suffix(Item item, List<Symbol> symbols) {}

  private final Grammar grammar;
  private final Dfa dfa;
  private final SymbolSet alphabet;
  private final boolean keepsWords;
  private final WorkLimit work = new WorkLimit("intersecting the grammar with the automaton");
  private final PriorityQueue<Offer> agenda = new PriorityQueue<>(ORDER);
  private final Map<Item, Offer> best = new HashMap<>();
  private final Map<Goal, List<Offer>> waiting = new HashMap<>();

  /** For each goal, the states in which it can end and the first word to each. */
  private final Map<Goal, Map<Integer, Offer>> ends = new HashMap<>();

  private final Goal root;

  private RegularIntersection(Grammar grammar, Dfa dfa, boolean keepsWords) {
    this.grammar = grammar;
    this.dfa = dfa;
    this.alphabet = dfa.symbols();
    this.keepsWords = keepsWords;
    root = new Goal(grammar.start(), dfa.start());
    predict(root);
  }

  static Optional<String> shortestRejected(Grammar grammar, Automaton automaton) {
    Dfa dfa = automaton.minimize();
    // Words can be exponentially long, so the question is decided without them first.
    return new RegularIntersection(grammar, dfa, false)
        .firstRejected()
        .flatMap(unspelt -> new RegularIntersection(grammar, dfa, true).firstRejected());
  }

  static Grammar grammar(Grammar grammar, Automaton automaton) {
    RegularIntersection product = new RegularIntersection(grammar, automaton.minimize(), false);
    while (!product.agenda.isEmpty()) {
      product.settle(product.agenda.remove());
    }
    return product.write();
  }

  private Optional<String> firstRejected() {
    while (!agenda.isEmpty()) {
      Offer offer = agenda.remove();
      Item item = offer.item;
      if (item.dotted.next == null
          && root.equals(new Goal(item.dotted.rule.head(), item.from))
          && !accepts(item.to)) {
        return Optional.of(offer.word);
      }
      settle(offer);
    }
    return Optional.empty();
  }

  private boolean accepts(int state) {
    return state != OUTSIDE && dfa.isAccepting(state);
  }

  private int step(int state, Terminal terminal) {
    return state == OUTSIDE || !alphabet.contains(terminal.codePoint())
        ? OUTSIDE
        : dfa.next(state, terminal.codePoint());
  }

  private List<Offer> predict(Goal goal) {
    return waiting.computeIfAbsent(
        goal,
        fresh -> {
          grammar
              .dotted(goal.variable)
              .forEach(first -> offer(new Offer(new Item(first, goal.from, goal.from), 0, "")));
          return new ArrayList<>();
        });
  }

  private Map<Integer, Offer> ends(Goal goal) {
    return ends.computeIfAbsent(goal, fresh -> new TreeMap<>());
  }

  private void settle(Offer offer) {
    Item item = offer.item;
    if (!offer.equals(best.get(item))) {
      return;
    }
    if (item.dotted.next == null) {
      Goal goal = new Goal(item.dotted.rule.head(), item.from);
      if (ends(goal).putIfAbsent(item.to, offer) == null) {
        predict(goal).forEach(parent -> advance(parent, item.to, offer.length, offer.word));
      }
      return;
    }
    Symbol next = item.dotted.rule.body().get(item.dotted.dot);
    if (next instanceof Terminal terminal) {
      advance(offer, step(item.to, terminal), 1, Character.toString(terminal.codePoint()));
    } else {
      Goal goal = new Goal((Variable) next, item.to);
      predict(goal).add(offer);
      ends(goal).forEach((to, part) -> advance(offer, to, part.length, part.word));
    }
  }

  private void advance(Offer before, int to, int length, String word) {
    Item item = new Item(before.item.dotted.advanced(), before.item.from, to);
    offer(
        keepsWords
            ? new Offer(item, before.length + length, before.word + word)
            : new Offer(item, 0, ""));
  }

  private void offer(Offer offer) {
    work.spend(10 + offer.length / 16);
    Offer known = best.get(offer.item);
    if (known == null || ORDER.compare(offer, known) < 0) {
      work.keep(ITEM_BYTES + 2L * offer.word.length());
      best.put(offer.item, offer);
      agenda.add(offer);
    }
  }

  private Grammar write() {
    Variable start = new Variable("S");
    FreshNames names = new FreshNames(Stream.of(start.name()));
    Map<Triple, Variable> variables = new HashMap<>();
    Deque<Triple> pending = new ArrayDeque<>();
    Function<Triple, Variable> variable =
        wanted ->
            variables.computeIfAbsent(
                wanted,
                triple -> {
                  pending.add(triple);
                  return new Variable(
                      names.like(
                          "[%s,%s,%s]"
                              .formatted(
                                  dfa.name(triple.goal.from),
                                  triple.goal.variable.name(),
                                  dfa.name(triple.to))));
                });
    List<Rule> rules = new ArrayList<>();
    for (int to : ends(root).keySet()) {
      if (accepts(to)) {
        rules.add(new Rule(start, List.of(variable.apply(new Triple(root, to)))));
      }
    }
    while (!pending.isEmpty()) {
      Triple triple = pending.remove();
      for (DottedRule first : grammar.dotted(triple.goal.variable)) {
        Deque<Suffix> suffixes = new ArrayDeque<>();
        Item whole = new Item(first.finished(), triple.goal.from, triple.to);
        if (best.containsKey(whole)) {
          suffixes.push(new Suffix(whole, List.of()));
        }
        while (!suffixes.isEmpty()) {
          Suffix suffix = suffixes.pop();
          DottedRule before = suffix.item.dotted.previous;
          if (before == null) {
            rules.add(work.emit(new Rule(variable.apply(triple), suffix.symbols)));
          } else {
            extendBackward(suffix, before, variable, suffixes);
          }
        }
      }
    }
    return Grammar.of(start, rules);
  }

  /**
   * Puts the symbol before the dot in front of the suffix, once for each state that it can be read
   * from.
   */
  private void extendBackward(
      Suffix suffix,
      DottedRule before,
      Function<Triple, Variable> variable,
      Deque<Suffix> suffixes) {
    Symbol symbol = before.rule.body().get(before.dot);
    int to = suffix.item.to;
    for (int middle = dfa.stateCount() - 1; middle >= 0; middle--) {
      work.spend(5);
      Item item = new Item(before, suffix.item.from, middle);
      if (!best.containsKey(item)) {
        continue;
      }
      Symbol first;
      if (symbol instanceof Variable inner) {
        Goal goal = new Goal(inner, middle);
        first = ends(goal).containsKey(to) ? variable.apply(new Triple(goal, to)) : null;
      } else {
        first = step(middle, (Terminal) symbol) == to ? symbol : null;
      }
      if (first != null) {
        work.spend(suffix.symbols.size());
        suffixes.push(
            new Suffix(item, Stream.concat(Stream.of(first), suffix.symbols.stream()).toList()));
      }
    }
  }
}
