package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The symbols of an automaton, cut into columns whose members it never tells apart. Columns are
 * ordered by their examples, printable ASCII first, so that a search which tries them in order
 * finds readable words.
 */
public final class SymbolPartition {
  /** Up to this size an alphabet gets a column for each symbol, as in a textbook. */
  private static final int SPELT_OUT = 8;

  /** For an automaton whose moves read {@link CodePointColumns} instead. */
  static final SymbolPartition NONE = new SymbolPartition(CodePointSet.EMPTY, List.of());

  public final CodePointSet symbols;
  public final List<CodePointSet> columns;

  /** The column of each stretch of code points, by its first; -1 outside the alphabet. */
  private final TreeMap<Integer, Integer> stretches = new TreeMap<>(Map.of(0, -1));

  private SymbolPartition(CodePointSet symbols, List<CodePointSet> columns) {
    this.symbols = symbols;
    this.columns = List.copyOf(columns);
    for (int column = 0; column < columns.size(); column++) {
      CodePointSet set = columns.get(column);
      for (int range = 0; range < set.rangeCount(); range++) {
        stretches.put(set.first(range), column);
        stretches.putIfAbsent(set.last(range) + 1, -1);
      }
    }
  }

  /** The fewest columns such that each label, cut down to the symbols, is a union of some. */
  static SymbolPartition of(
      CodePointSet symbols, Collection<CodePointSet> labels, ConstructionBudget budget) {
    Set<CodePointSet> sets = new HashSet<>(List.of(symbols));
    if (symbols.size() <= SPELT_OUT) {
      SymbolOrder.ascending(symbols).forEach(symbol -> sets.add(CodePointSet.of(symbol)));
    }
    sets.addAll(labels);
    IntList cuts = new IntList();
    for (CodePointSet set : sets) {
      for (int range = 0; range < set.rangeCount(); range++) {
        cuts.add(set.first(range));
        cuts.add(set.last(range) + 1);
      }
    }
    cuts.sortDistinct();
    int[] bounds = cuts.toArray();
    long[] groups = groupStretches(bounds, sets, budget);
    Map<Long, CodePointSet.Builder> columns = new HashMap<>();
    for (int i = 0; i + 1 < bounds.length; i++) {
      if (symbols.contains(bounds[i])) {
        columns
            .computeIfAbsent(groups[i], group -> new CodePointSet.Builder())
            .add(bounds[i], bounds[i + 1] - 1);
      }
    }
    Map<Integer, CodePointSet> ordered = new TreeMap<>();
    for (CodePointSet.Builder members : columns.values()) {
      CodePointSet column = members.build();
      ordered.put(SymbolOrder.rank(SymbolOrder.example(column)), column);
    }
    return new SymbolPartition(symbols, new ArrayList<>(ordered.values()));
  }

  /** Gives two stretches between bounds the same number just if no set tells them apart. */
  private static long[] groupStretches(
      int[] bounds, Set<CodePointSet> sets, ConstructionBudget budget) {
    long[] groups = new long[bounds.length];
    long groupCount = 1;
    for (CodePointSet set : sets) {

      long visited = 0;
      Map<Long, Long> split = new HashMap<>();
      for (int range = 0; range < set.rangeCount(); range++) {
        int i = Arrays.binarySearch(bounds, set.first(range));
        for (; bounds[i] <= set.last(range); i++, visited++) {
          long unused = groupCount + split.size();
          groups[i] = split.computeIfAbsent(groups[i], group -> unused);
        }
      }
      groupCount += split.size();
      budget.spend(visited);
    }
    return groups;
  }

  /** The symbols of both, in columns that refine both. */
  SymbolPartition join(SymbolPartition other, ConstructionBudget budget) {
    if (columns.equals(other.columns)) {
      return this;
    }
    List<CodePointSet> labels = new ArrayList<>(columns);
    labels.addAll(other.columns);
    return of(symbols.union(other.symbols), labels, budget);
  }

  /** With one more column, the last, for a marker that is no symbol. */
  SymbolPartition withMarker() {
    List<CodePointSet> marked = new ArrayList<>(columns);
    marked.add(CodePointSet.EMPTY);
    return new SymbolPartition(symbols, marked);
  }

  public int size() {
    return columns.size();
  }

  /** The symbol's column, or -1 if it has none. */
  public int columnOf(int symbol) {
    Map.Entry<Integer, Integer> stretch = stretches.floorEntry(symbol);
    return stretch == null ? -1 : stretch.getValue();
  }

  /** The columns within a label that this alphabet refines. */
  int[] columnsOf(CodePointSet label) {
    IntList found = new IntList();
    for (int range = 0; range < label.rangeCount(); range++) {
      for (int column : stretches.subMap(label.first(range), label.last(range) + 1).values()) {
        if (column >= 0) {
          found.add(column);
        }
      }
    }
    found.sortDistinct();
    return found.toArray();
  }

  /** The word found last in a search that recorded each node's parent and the column from it. */
  String wordTo(int node, IntList parents, IntList columnsTaken) {
    IntList backward = new IntList();
    for (; node != 0; node = parents.get(node)) {
      backward.add(SymbolOrder.example(columns.get(columnsTaken.get(node))));
    }
    StringBuilder word = new StringBuilder();
    while (!backward.isEmpty()) {
      word.appendCodePoint(backward.pop());
    }
    return word.toString();
  }
}
