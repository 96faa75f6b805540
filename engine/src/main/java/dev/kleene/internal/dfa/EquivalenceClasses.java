package dev.kleene.internal.dfa;

import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.nfa.Neighbour;
import dev.kleene.internal.nfa.ThompsonNfa;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import dev.kleene.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a DFA's table: one for each class of code points that its NFA can tell apart, and
 * a few more. Thread-safe.
 */
public final class EquivalenceClasses {
  /** For a unit that must be decoded first. No transition is ever stored in this column. */
  static final int UNDECODED = 0;

  /** Holds facts about the row's state rather than a transition. */
  static final int INFO = 1;

  /** For the end of the text, or of a line. */
  static final int EDGE = 2;

  /** For code points that a DFA cannot pass. */
  static final int QUIT = 3;

  private static final int FIRST_CLASS = 4;
  private static final String TERMINATORS = "\n\r\u0085\u2028\u2029";
  private static final int SEARCHES_BEFORE_TABLE = 256;

  /** The first code point of each stretch that lies in one class, and that class's column. */
  private final int[] stretchStarts;

  private final int[] stretchColumns;

  /** For each column, a {@link Neighbour} that stands for it. */
  private final int[] symbols;

  /** The first of the columns for terminators that end the text, or 0 if none is needed. */
  private final int lastTerminators;

  /** Whether any code point is in the column {@link #QUIT}. */
  final boolean quits;

  private final char[] byteColumns;
  private final char[] latinColumns;

  /** Grown as texts call for it. Safe to share without locking, since 0 is {@link #UNDECODED}. */
  private char @Nullable [] grownColumns;

  private int searches;

  /** The alphabet of an NFA without calls, for DFAs that must stop at any of {@code quit}. */
  public EquivalenceClasses(ThompsonNfa nfa, CodePointSet quit) {
    Set<CodePointSet> sets = new LinkedHashSet<>(nfa.sets());
    boolean readsLast = false;
    for (Assertion assertion : nfa.assertions()) {
      sets.addAll(assertion.reads(true));
      sets.addAll(assertion.reads(false));
      quit = quit.union(assertion.undecidable);
      readsLast |= assertion.readsLastTerminator();
    }
    sets.add(quit);
    quits = !quit.isEmpty();
    List<CodePointSet> distinct = new ArrayList<>(sets);
    addCharacters(nfa, distinct);
    stretchStarts = stretchStarts(distinct);
    stretchColumns = partition(distinct);

    IntList found = new IntList();
    for (int column = 0; column < FIRST_CLASS; column++) {
      found.add(Neighbour.NONE | Neighbour.EDGES);
    }
    int[] columnOfPart = new int[stretchStarts.length + 1];
    for (int i = 0; i < stretchStarts.length; i++) {
      int part = stretchColumns[i];
      if (columnOfPart[part] == 0 && quit.contains(stretchStarts[i])) {
        columnOfPart[part] = QUIT;
      } else if (columnOfPart[part] == 0) {
        columnOfPart[part] = found.size();
        found.add(stretchStarts[i]);
      }
      stretchColumns[i] = columnOfPart[part];
    }
    lastTerminators = readsLast ? found.size() : 0;
    for (int i = 0; readsLast && i < TERMINATORS.length(); i++) {
      found.add(TERMINATORS.charAt(i) | Neighbour.LAST_TERMINATOR);
    }
    symbols = found.toArray();
    latinColumns = tabulate(256);
    byteColumns = latinColumns.clone();
    Arrays.fill(byteColumns, 128, 256, (char) UNDECODED);
  }

  private static void addCharacters(ThompsonNfa nfa, List<CodePointSet> sets) {
    BitSet seen = new BitSet();
    for (int state = 0; state < nfa.size(); state++) {
      if (nfa.op(state) == ThompsonNfa.CHAR && !seen.get(nfa.argument(state))) {
        seen.set(nfa.argument(state));
        sets.add(CodePointSet.of(nfa.argument(state)));
      }
    }
  }

  private static int[] stretchStarts(List<CodePointSet> sets) {
    IntList bounds = new IntList();
    for (CodePointSet set : sets) {
      for (int range = 0; range < set.rangeCount(); range++) {
        bounds.add(set.first(range));
        bounds.add(set.last(range) + 1);
      }
    }
    bounds.sort(0, bounds.size());
    IntList starts = new IntList();
    starts.add(0);
    for (int i = 0; i < bounds.size() && bounds.get(i) <= Character.MAX_CODE_POINT; i++) {
      if (bounds.get(i) > starts.get(starts.size() - 1)) {
        starts.add(bounds.get(i));
      }
    }
    return starts.toArray();
  }

  /** Numbers the stretches, alike if they lie in the same sets, by splitting on each in turn. */
  private int[] partition(List<CodePointSet> sets) {
    int count = stretchStarts.length;
    int[] parts = new int[count];
    int[] sizes = new int[count + 1];
    int[] inside = new int[count + 1];
    int[] movedTo = new int[count + 1];
    sizes[0] = count;
    int partCount = 1;
    IntList covered = new IntList();
    for (CodePointSet set : sets) {
      cover(set.contains(0) ? set.complement() : set, covered);
      for (int i = 0; i < covered.size(); i++) {
        inside[parts[covered.get(i)]]++;
      }
      for (int i = 0; i < covered.size(); i++) {
        int part = parts[covered.get(i)];
        if (inside[part] > 0) {
          movedTo[part] = inside[part] == sizes[part] ? part : partCount++;
          sizes[part] -= inside[part];
          sizes[movedTo[part]] += inside[part];
          inside[part] = 0;
        }
        parts[covered.get(i)] = movedTo[part];
      }
    }
    return parts;
  }

  private void cover(CodePointSet set, IntList stretches) {
    stretches.truncate(0);
    for (int range = 0; range < set.rangeCount(); range++) {
      int i = stretchOf(set.first(range));
      for (; i < stretchStarts.length && stretchStarts[i] <= set.last(range); i++) {
        stretches.add(i);
      }
    }
  }

  private int stretchOf(int codePoint) {
    int found = Arrays.binarySearch(stretchStarts, codePoint);
    return found >= 0 ? found : ~found - 1;
  }

  private char[] tabulate(int size) {
    char[] table = new char[size];
    for (int i = 0; i < stretchStarts.length && stretchStarts[i] < size; i++) {
      int end = i + 1 < stretchStarts.length ? Math.min(size, stretchStarts[i + 1]) : size;
      int column = stretchColumns[i] > Character.MAX_VALUE ? UNDECODED : stretchColumns[i];
      Arrays.fill(table, stretchStarts[i], end, (char) column);
    }
    if (size > Character.MIN_SURROGATE) {
      Arrays.fill(table, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, (char) UNDECODED);
    }
    return table;
  }

  public int size() {
    return symbols.length;
  }

  int symbol(int column) {
    return symbols[column];
  }

  /** The column of each low unit. It takes no terminator to be the text's last. */
  char[] unitColumns(boolean utf8) {
    char[] grown = grownColumns;
    return utf8 ? byteColumns : grown != null ? grown : latinColumns;
  }

  /** Whether a terminator that ends the text has a column of its own. */
  boolean readsLastTerminator() {
    return lastTerminators != 0;
  }

  /** Where the text's last terminator could start, if it matters; else the region's end. */
  int tailStart(Text text) {
    if (lastTerminators == 0 || text.to == text.from) {
      return text.to;
    }
    int last = text.utf8 ? text.bytes[text.to - 1] & 0xFF : text.chars.charAt(text.to - 1);
    return mayEndLastLine(last) ? text.to - 3 : text.to;
  }

  /** Whether a text's last unit may be part of a terminator that needs its own column. */
  boolean mayEndLastLine(int unit) {
    return lastTerminators != 0 && (unit >= 0x80 || CodePointSet.TERMINATORS.contains(unit));
  }

  /** The column of a {@link Neighbour}'s code point, whatever edges it has. */
  int column(int neighbour) {
    int codePoint = Neighbour.codePoint(neighbour);
    if (lastTerminators != 0 && (neighbour & Neighbour.LAST_TERMINATOR) != 0) {
      return lastTerminators + TERMINATORS.indexOf(codePoint);
    }
    char[] table = unitColumns(false);
    if (codePoint < table.length && table[codePoint] != UNDECODED) {
      return table[codePoint];
    }
    return codePoint == Neighbour.NONE ? EDGE : search(codePoint);
  }

  private int search(int codePoint) {
    if (Text.isWholeChar(codePoint) && ++searches >= SEARCHES_BEFORE_TABLE) {
      searches = 0;
      grownColumns = tabulate(Math.max(256, Integer.highestOneBit(codePoint) << 1));
    }
    return stretchColumns[stretchOf(codePoint)];
  }
}
