package dev.kleene.internal.prefilter;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A short sequence of sets of units (chars or bytes) that a match may begin with. Immutable. */
final class Needle {
  static final int MAX_LENGTH = 20;

  /** Of an expression that matches the empty word alone. */
  static final Needle EMPTY = new Needle(new CodePointSet[0], true);

  /** Of an expression about which nothing is known. */
  static final Needle ANY = EMPTY.cut();

  /** A set with more members than this in one width of UTF-8 is known by its lead bytes alone. */
  private static final int MAX_ENCODED = 80;

  private static final int USUAL_WORD = 3;
  private static final double VAGUE_ODDS = 0.02;

  private static final CodePointSet STRAYS = CodePointSet.range(Text.STRAY + 128, Text.STRAY + 255);
  private static final CodePointSet SURROGATES =
      CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
  private static final int[] WIDTH_STARTS = {0, 0x80, 0x800, 0x10000, 0x110000};

  private final CodePointSet[] units;

  /** Whether it spans the whole match, so that what follows the match follows it. */
  final boolean whole;

  private Needle(CodePointSet[] units, boolean whole) {
    this.units = units.length > MAX_LENGTH ? Arrays.copyOf(units, MAX_LENGTH) : units;
    this.whole = whole && units.length < MAX_LENGTH;
  }

  static Needle of(String literal, boolean utf8) {
    String head = literal.substring(0, Math.min(literal.length(), MAX_LENGTH + 1));
    byte[] bytes = head.getBytes(StandardCharsets.UTF_8);
    CodePointSet[] units = new CodePointSet[utf8 ? bytes.length : head.length()];
    for (int i = 0; i < units.length; i++) {
      int unit = utf8 ? bytes[i] & 0xFF : head.charAt(i);
      units[i] = CodePointSet.of(unit);
    }
    return new Needle(units, true);
  }

  /** Needles that between them cover every member. */
  static List<Needle> of(CodePointSet set, boolean utf8) {
    if (set.isAscii()) {
      return List.of(new Needle(new CodePointSet[] {set}, true));
    } else if (utf8) {
      return encoded(set);
    } else if (set.single() > Character.MAX_VALUE) {
      return List.of(of(Character.toString(set.single()), false));
    }
    CodePointSet chars = set.intersection(CodePointSet.range(0, Character.MAX_VALUE));
    boolean whole = chars.equals(set);
    return List.of(new Needle(new CodePointSet[] {whole ? set : chars.union(SURROGATES)}, whole));
  }

  private static List<Needle> encoded(CodePointSet set) {
    List<Needle> needles = new ArrayList<>();
    for (int width = 1; width <= 4; width++) {
      CodePointSet part =
          set.intersection(CodePointSet.range(WIDTH_STARTS[width - 1], WIDTH_STARTS[width] - 1));
      if ((width > 1 && part.size() > MAX_ENCODED) || part.intersects(SURROGATES)) {
        CodePointSet leads = CodePointSet.range(set.intersects(STRAYS) ? 0x80 : 0xC2, 0xFF);
        CodePointSet first = set.intersection(CodePointSet.range(0, 127)).union(leads);
        return List.of(new Needle(new CodePointSet[] {first}, false));
      }
      Needle merged = null;
      for (int range = 0; range < part.rangeCount(); range++) {
        for (int member = part.first(range); member <= part.last(range); member++) {
          Needle one = of(Character.toString(member), true);
          merged = merged == null ? one : merged.or(one);
        }
      }
      if (merged != null) {
        needles.add(merged);
      }
    }
    return needles;
  }

  /** One needle that is found wherever any of these is. */
  static Needle merge(List<Needle> needles) {
    Needle merged = needles.get(0);
    for (Needle needle : needles) {
      merged = merged.or(needle);
    }
    return merged;
  }

  int length() {
    return units.length;
  }

  CodePointSet units(int offset) {
    return units[offset];
  }

  /** Which values the low byte of the unit at an offset may have. */
  boolean[] lowBytes(int offset) {
    boolean[] possible = new boolean[256];
    CodePointSet set = units[offset];
    for (int range = 0; range < set.rangeCount(); range++) {
      int last = Math.min(set.last(range), set.first(range) + 255);
      for (int unit = set.first(range); unit <= last; unit++) {
        possible[unit & 0xFF] = true;
      }
    }
    return possible;
  }

  Needle cut() {
    return new Needle(units, false);
  }

  Needle then(Needle rest) {
    CodePointSet[] joined = Arrays.copyOf(units, units.length + rest.units.length);
    System.arraycopy(rest.units, 0, joined, units.length, rest.units.length);
    return new Needle(joined, rest.whole);
  }

  private Needle or(Needle other) {
    CodePointSet[] merged = new CodePointSet[Math.min(length(), other.length())];
    for (int i = 0; i < merged.length; i++) {
      merged[i] = units[i].equals(other.units[i]) ? units[i] : units[i].union(other.units[i]);
    }
    return new Needle(merged, whole && other.whole && length() == other.length());
  }

  /** Whether the units that are narrow enough to probe for or to hash say little together. */
  boolean isVague(boolean utf8) {
    double odds = 1;
    for (int i = 0; i < units.length && odds > VAGUE_ODDS; i++) {
      odds *= units[i].size() <= 16 ? UnitFrequency.of(units[i], utf8) : 1;
    }
    return odds > VAGUE_ODDS;
  }

  /**
   * The odds of finding it at a position. Neighbours are far from independent, so count for less;
   * but a long run of letters is rarer than their frequency suggests.
   */
  double odds(boolean utf8) {
    double rarest = 1;
    double product = 1;
    int inWord = 0;
    for (CodePointSet set : units) {
      double odds = UnitFrequency.of(set, utf8);
      inWord = odds > 0.3 && !set.contains(' ') && set.isAscii() ? inWord + 1 : 0;
      odds *= inWord > USUAL_WORD ? 0.45 : 1;
      rarest = Math.min(rarest, odds);
      product *= odds;
    }
    return rarest == 0 ? 0 : rarest * Math.pow(product / rarest, 0.7);
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    for (CodePointSet set : units) {
      boolean plain = set.single() >= ' ' && (set.single() < 127 || set.single() > 255);
      out.append(plain ? Character.toString(set.single()) : set.rangeCount() > 6 ? "[…]" : set);
    }
    return out.toString();
  }
}
