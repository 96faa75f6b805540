package dev.kleene.automata;

import dev.kleene.internal.text.CodePointSet;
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
final class Alphabet {
  /** Up to this size an alphabet gets a column for each symbol, as in a textbook. */
  private static final int SPELT_OUT = 8;

  final SymbolSet symbols;
  final List<SymbolSet> columns;

  /** The column of each stretch of code points, by its first; -1 outside the alphabet. */
  private final TreeMap<Integer, Integer> stretches = new TreeMap<>(Map.of(0, -1));

  private Alphabet(SymbolSet symbols, List<SymbolSet> columns) {
    this.symbols = symbols;
    this.columns = List.copyOf(columns);
    for (int column = 0; column < columns.size(); column++) {
      CodePointSet set = columns.get(column).members;
      for (int range = 0; range < set.rangeCount(); range++) {
        stretches.put(set.first(range), column);
        stretches.putIfAbsent(set.last(range) + 1, -1);
      }
    }
  }

  /** The fewest columns such that each label, cut down to the symbols, is a union of some. */
  static Alphabet partition(SymbolSet symbols, Collection<CodePointSet> labels) {
    Set<CodePointSet> sets = new HashSet<>(List.of(symbols.members));
    if (symbols.size() <= SPELT_OUT) {
      symbols.codePoints().forEach(symbol -> sets.add(CodePointSet.of(symbol)));
    }
    sets.addAll(labels);
    Ints cuts = new Ints();
    for (CodePointSet set : sets) {
      for (int range = 0; range < set.rangeCount(); range++) {
        cuts.add(set.first(range));
        cuts.add(set.last(range) + 1);
      }
    }
    cuts.sortDistinct();
    int[] bounds = cuts.toArray();
    long[] groups = groupStretches(bounds, sets);
    Map<Long, CodePointSet.Builder> columns = new HashMap<>();
    for (int i = 0; i + 1 < bounds.length; i++) {
      if (symbols.contains(bounds[i])) {
        columns
            .computeIfAbsent(groups[i], group -> new CodePointSet.Builder())
            .add(bounds[i], bounds[i + 1] - 1);
      }
    }
    Map<Integer, SymbolSet> ordered = new TreeMap<>();
    for (CodePointSet.Builder members : columns.values()) {
      SymbolSet column = new SymbolSet(members.build());
      ordered.put(rank(column.example()), column);
    }
    return new Alphabet(symbols, new ArrayList<>(ordered.values()));
  }

  /** Gives two stretches between bounds the same number just if no set tells them apart. */
  private static long[] groupStretches(int[] bounds, Set<CodePointSet> sets) {
    long[] groups = new long[bounds.length];
    long groupCount = 1;
    for (CodePointSet set : sets) {
      Budget.poll();
      Map<Long, Long> split = new HashMap<>();
      for (int range = 0; range < set.rangeCount(); range++) {
        int i = Arrays.binarySearch(bounds, set.first(range));
        for (; bounds[i] <= set.last(range); i++) {
          long unused = groupCount + split.size();
          groups[i] = split.computeIfAbsent(groups[i], group -> unused);
        }
      }
      groupCount += split.size();
    }
    return groups;
  }

  /** Orders symbols by code point, but with the controls below space last. */
  static int rank(int symbol) {
    return symbol < ' ' ? symbol + Character.MAX_CODE_POINT + 1 : symbol;
  }

  /** The symbols of both, in columns that refine both. */
  Alphabet join(Alphabet other) {
    if (columns.equals(other.columns)) {
      return this;
    }
    List<CodePointSet> labels = new ArrayList<>(labels());
    labels.addAll(other.labels());
    return partition(symbols.union(other.symbols), labels);
  }

  List<CodePointSet> labels() {
    return columns.stream().map(column -> column.members).toList();
  }

  /** With one more column, the last, for a marker that is no symbol. */
  Alphabet withMarker() {
    List<SymbolSet> marked = new ArrayList<>(columns);
    marked.add(SymbolSet.EMPTY);
    return new Alphabet(symbols, marked);
  }

  int size() {
    return columns.size();
  }

  /** The symbol's column, or -1 if it has none. */
  int columnOf(int symbol) {
    Map.Entry<Integer, Integer> stretch = stretches.floorEntry(symbol);
    return stretch == null ? -1 : stretch.getValue();
  }

  /** The columns within a label that this alphabet refines. */
  int[] columnsOf(CodePointSet label) {
    Ints found = new Ints();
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
  String wordTo(int node, Ints parents, Ints columnsTaken) {
    Ints backward = new Ints();
    for (; node != 0; node = parents.get(node)) {
      backward.add(columns.get(columnsTaken.get(node)).example());
    }
    StringBuilder word = new StringBuilder();
    while (!backward.isEmpty()) {
      word.appendCodePoint(backward.pop());
    }
    return word.toString();
  }
}
