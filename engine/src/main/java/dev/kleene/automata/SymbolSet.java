package dev.kleene.automata;

import dev.kleene.internal.automata.SymbolOrder;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Spelling;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of symbols, held as ranges of code points. */
public final class SymbolSet {
  /** No symbol. */
  public static final SymbolSet EMPTY = new SymbolSet(CodePointSet.EMPTY);

  /** Every code point. */
  public static final SymbolSet ALL = new SymbolSet(CodePointSet.ALL);

  final CodePointSet members;

  SymbolSet(CodePointSet members) {
    this.members = members;
  }

  /** One symbol. */
  public static SymbolSet of(int symbol) {
    return range(symbol, symbol);
  }

  /** The symbols that occur in a string. */
  public static SymbolSet of(String members) {
    return new SymbolSet(CodePointSet.anyOf(members));
  }

  /** The symbols from {@code first} to {@code last}, both included. */
  public static SymbolSet range(int first, int last) {
    if (first < 0 || first > last || last > Character.MAX_CODE_POINT) {
      throw new IllegalArgumentException("not a range of code points: " + first + " to " + last);
    }
    return new SymbolSet(CodePointSet.range(first, last));
  }

  /**
   * Reads symbols, escapes and classes written one after another, such as {@code 01} or {@code
   * [a-z]\n}; the inverse of {@link #toString}.
   *
   * @throws IllegalArgumentException if an escape or a class is malformed
   */
  public static SymbolSet parse(String text) {
    return new SymbolSet(Spelling.parseSet(text));
  }

  /** A word fit to show: {@code ε} if it is empty, and escapes for what cannot be seen. */
  public static String spell(String word) {
    return Spelling.word(word);
  }

  /** Whether the symbol is a member. */
  public boolean contains(int symbol) {
    return members.contains(symbol);
  }

  /** Whether every member of the other set is a member of this. */
  public boolean containsAll(SymbolSet other) {
    return other.minus(this).isEmpty();
  }

  /** Whether there are no members. */
  public boolean isEmpty() {
    return members.isEmpty();
  }

  /** How many members there are. */
  public int size() {
    return members.size();
  }

  /** The only member, or -1 if there are none or several. */
  public int single() {
    return members.single();
  }

  /** The symbols in either set. */
  public SymbolSet union(SymbolSet other) {
    return new SymbolSet(members.union(other.members));
  }

  /** The symbols in both sets. */
  public SymbolSet intersection(SymbolSet other) {
    return new SymbolSet(members.intersection(other.members));
  }

  /** The symbols in this set and not the other. */
  public SymbolSet minus(SymbolSet other) {
    return new SymbolSet(members.minus(other.members));
  }

  /** The members in ascending order. */
  public IntStream codePoints() {
    return SymbolOrder.ascending(members);
  }

  /**
   * A member that is easy to read: a letter or digit if there is one.
   *
   * @throws NoSuchElementException if the set is empty
   */
  public int example() {
    if (isEmpty()) {
      throw new NoSuchElementException("the set of symbols is empty");
    }
    return SymbolOrder.example(members);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymbolSet set && members.equals(set.members);
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }

  /** The set as a table's header spells it: {@code a}, {@code \ε}, {@code [a-z]}, {@code [^\n]}. */
  @Override
  public String toString() {
    return Spelling.set(members);
  }
}
