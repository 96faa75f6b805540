package dev.kleene.grammar;

import dev.kleene.automata.SymbolSet;
import dev.kleene.automata.ViablePrefix;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Earley's parser, for any grammar. A column holds, for each dotted rule, all the positions where
 * it may have begun as one bit set, so the cubic worst case is O(n³/64) for each dotted rule. The
 * dot steps over a nullable variable at once (Aycock and Horspool).
 */
final class EarleyChart {
  private static final PositionSet NOWHERE = new PositionSet();
  private static final int ENTRY_BYTES = 120;

  /** In a column, all the origins of a dotted rule; on the agenda, some that include new ones. */
  private record Item(DottedRule dotted, PositionSet origins) {}

  private static final class Column {
    final Map<DottedRule, Item> items = new HashMap<>(4);

    /** The items by the symbol after their dot. */
    final Map<Symbol, List<Item>> waiting = new HashMap<>(4);

    /** Where each variable that ends here may have begun. */
    final Map<Variable, PositionSet> completed = new HashMap<>(4);
  }

  final Grammar grammar;
  final WorkLimit work;
  private final int[] word;
  private final List<Column> columns = new ArrayList<>();
  private final Deque<Item> agenda = new ArrayDeque<>();
  private final Deque<Variable> predictions = new ArrayDeque<>();
  private long bytes;

  /** Stops early if no word starts as this one does. */
  EarleyChart(Grammar grammar, String text, WorkLimit work) {
    this.grammar = grammar;
    this.work = work;
    this.word = text.codePoints().toArray();
    columns.add(new Column());
    predictions.add(grammar.start());
    close();
    for (int symbol : word) {
      List<Item> readers = last().waiting.get(new Terminal(symbol));
      if (readers == null) {
        break;
      }
      columns.add(new Column());
      readers.forEach(item -> add(item.dotted.advanced(), item.origins));
      close();
    }
  }

  static WorkLimit parsing() {
    return new WorkLimit("parsing the word");
  }

  int length() {
    return word.length;
  }

  boolean accepts() {
    return acceptsPrefix(word.length);
  }

  boolean acceptsPrefix(int length) {
    return length < columns.size() && completed(grammar.start(), length).contains(0);
  }

  /** Every item leads to a word, since the grammar's index has only generating rules. */
  ViablePrefix viablePrefix() {
    int length = columns.size() - 1;
    int[] next =
        last().waiting.keySet().stream()
            .filter(Terminal.class::isInstance)
            .mapToInt(symbol -> ((Terminal) symbol).codePoint())
            .toArray();
    return new ViablePrefix(
        new String(word, 0, length),
        Arrays.stream(next).mapToObj(SymbolSet::of).reduce(SymbolSet.EMPTY, SymbolSet::union),
        acceptsPrefix(length));
  }

  /** Whether what is before the dot derives the word between two positions. */
  boolean holds(DottedRule dotted, int from, int to) {
    Item item = columns.get(to).items.get(dotted);
    return item != null && item.origins.contains(from);
  }

  /** Where the variable may begin, if it ends at a position. */
  int[] origins(Variable variable, int end) {
    return completed(variable, end).without(NOWHERE);
  }

  /** Takes this chart off the account of its work. */
  void release() {
    work.keep(-bytes);
  }

  private PositionSet completed(Variable variable, int end) {
    return columns.get(end).completed.getOrDefault(variable, NOWHERE);
  }

  private Column last() {
    return columns.get(columns.size() - 1);
  }

  private void close() {
    keep(2 * ENTRY_BYTES);
    PositionSet here = PositionSet.of(columns.size() - 1);
    while (!agenda.isEmpty() || !predictions.isEmpty()) {
      if (!predictions.isEmpty()) {
        grammar.dotted(predictions.remove()).forEach(first -> add(first, here));
        continue;
      }
      Item item = agenda.remove();
      DottedRule dotted = item.dotted;
      if (dotted.next == null) {
        complete(dotted.rule.head(), item.origins);
      } else if (grammar.yields.isNullable(dotted.rule.body().get(dotted.dot))) {
        add(dotted.next, item.origins);
      }
    }
  }

  private void complete(Variable variable, PositionSet origins) {
    PositionSet known = last().completed.computeIfAbsent(variable, key -> new PositionSet());
    int[] fresh = origins.without(known);
    merge(origins, known);
    for (int origin : fresh) {
      if (origin < columns.size() - 1) {
        for (Item parent : columns.get(origin).waiting.getOrDefault(variable, List.of())) {
          add(parent.dotted.advanced(), parent.origins);
        }
      }
    }
  }

  private void add(DottedRule dotted, PositionSet origins) {
    Column column = last();
    Item item = column.items.get(dotted);
    if (item == null) {
      item = new Item(dotted, new PositionSet());
      column.items.put(dotted, item);
      work.spend(20);
      if (dotted.next != null) {
        Symbol awaited = dotted.rule.body().get(dotted.dot);
        List<Item> waiting = column.waiting.computeIfAbsent(awaited, key -> new ArrayList<>(2));
        if (waiting.isEmpty() && awaited instanceof Variable variable) {
          predictions.add(variable);
        }
        keep(waiting.isEmpty() ? ENTRY_BYTES : 0);
        waiting.add(item);
      }
    }
    if (merge(origins, item.origins)) {
      agenda.add(new Item(dotted, origins));
    }
  }

  private boolean merge(PositionSet from, PositionSet into) {
    int span = into.span();
    boolean changed = into.addAll(from);
    work.spend(2 + from.span() / 8);
    if (into.span() > span) {
      work.spend(into.span() / 8);
      keep((span == 0 ? ENTRY_BYTES : 0) + 8L * (into.span() - span));
    }
    return changed;
  }

  private void keep(long count) {
    bytes += count;
    work.keep(count);
  }
}
