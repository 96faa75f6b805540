package dev.kleene.internal.automata;

import dev.kleene.internal.text.CodePointSet;
import java.util.List;
import java.util.stream.IntStream;

/** The orders in which symbols are listed and chosen. */
public final class SymbolOrder {
  /** Where to look for an example, the easiest to read and type first. */
  private static final List<CodePointSet> READABLE =
      List.of(
          CodePointSet.range('a', 'z'),
          CodePointSet.range('0', '9'),
          CodePointSet.range('A', 'Z'),
          CodePointSet.range('!', '~'),
          CodePointSet.of(' '),
          CodePointSet.range('À', 'ʯ'),
          CodePointSet.range('Α', 0xD7FF),
          CodePointSet.of('\n'),
          CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE).complement());

  private SymbolOrder() {}

  /** A member that is easy to read, of a set that is not empty. */
  public static int example(CodePointSet members) {
    for (CodePointSet readable : READABLE) {
      CodePointSet candidates = members.intersection(readable);
      if (!candidates.isEmpty()) {
        return candidates.first(0);
      }
    }
    return members.first(0);
  }

  /** Orders symbols by code point, but with the controls below space last. */
  static int rank(int symbol) {
    return symbol < ' ' ? symbol + Character.MAX_CODE_POINT + 1 : symbol;
  }

  public static IntStream ascending(CodePointSet members) {
    return IntStream.range(0, members.rangeCount())
        .flatMap(range -> IntStream.rangeClosed(members.first(range), members.last(range)));
  }
}
