package dev.kleene.internal.prefilter;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Skips the text where no match can start, by looking for needles that every match holds. It serves
 * one encoding, and is immutable. Needles may lie in what lookaround reads, so it must not serve a
 * region whose bounds are transparent.
 */
public final class Prefilter {
  /** Literals dearer than this, in nanoseconds a unit, are no better than the first code point. */
  private static final double MAX_COST = 1.6;

  /** At these odds, a line of text seldom has the char by chance. */
  private static final double VERY_RARE = 0.004;

  /** The rest of a text is short up to this length: not worth any set-up. */
  public static final int SHORT_TEXT = 1024;

  private final RequiredLiterals literals;
  private final LookbehindPrefix lookbehind;
  private final int shortestWorthALook;

  /** What a few needles have in common. */
  private final Needle common;

  private final ShiftOrScanner shiftOr;
  private final @Nullable RareCharScanner rareChars;
  private final MaskedUnit @Nullable [] probes;
  private final @Nullable QGramScanner qGrams;

  /** The probes for a short slice of UTF-8, where hashing cannot get up to speed. */
  private final MaskedUnit @Nullable [] pair;

  private Prefilter(RequiredLiterals literals, LookbehindPrefix lookbehind, boolean utf8) {
    List<Needle> needles = literals.needles();
    this.literals = literals;
    this.lookbehind = lookbehind;
    this.shiftOr = new ShiftOrScanner(needles);
    boolean few = needles.size() <= 32;
    this.common = few ? Needle.merge(needles) : Needle.ANY;
    this.rareChars = few && !utf8 ? RareCharScanner.of(needles, shiftOr) : null;
    double reached = literals.bound().expectedLength(utf8);

    MaskedUnit[] chosen = few ? PackedPairScanner.choose(common, utf8) : null;
    double probing = chosen == null ? MAX_COST : PackedPairScanner.cost(chosen, utf8);
    QGramScanner hashed =
        probing > QGramScanner.leastCost(needles, utf8)
            ? QGramScanner.of(needles, shiftOr, utf8)
            : null;
    this.probes = hashed == null ? chosen : null;
    this.qGrams = hashed;

    boolean quick = utf8 ? chosen != null : isQuickOnStrings();
    this.shortestWorthALook =
        looksForOneChar() && reached > 3 ? 0 : reached > 30 && quick ? 24 : Integer.MAX_VALUE;
    this.pair = utf8 ? chosen : null;
  }

  /** Null if the expression has no needles worth looking for. */
  public static @Nullable Prefilter of(Node root, Analysis analysis, boolean utf8) {
    RequiredLiterals literals = LiteralExtractor.find(root, analysis, utf8);
    LookbehindPrefix lookbehind = LookbehindPrefix.of(root, analysis, utf8);
    if (lookbehind != null) {
      RequiredLiterals withLookbehind =
          LiteralExtractor.find(new Node.Concat(List.of(lookbehind.body(), root)), analysis, utf8);
      if (withLookbehind != null
          && withLookbehind.cost() <= MAX_COST
          && (literals == null || withLookbehind.cost() < literals.cost())) {
        return new Prefilter(withLookbehind, lookbehind, utf8);
      }
    }
    return literals == null || literals.cost() > MAX_COST
        ? null
        : new Prefilter(literals, LookbehindPrefix.NONE, utf8);
  }

  /** The first needle from {@code at} on, or -1, where the rest of the region is short. */
  public int findInShortText(Text text, int at) {
    int found;
    if (rareChars != null
        && isQuickOnStrings()
        && text.chars instanceof String s
        && s.length() - at <= SHORT_TEXT) {
      found = rareChars.find(s, at, text.to);
    } else {
      found = sharedScanner().find(text, at, text.to);
    }
    text.spend((found < 0 ? text.to : found) - at);
    return found;
  }

  /** Whether {@link String#indexOf} does its looking. */
  private boolean isQuickOnStrings() {
    return rareChars != null && rareChars.count() <= 3;
  }

  public boolean looksForOneChar() {
    return rareChars != null && rareChars.count() == 1;
  }

  /** Whether it looks for one char so rare that that beats looking for a whole string. */
  public boolean hasVeryRareChar() {
    return rareChars != null && rareChars.count() == 1 && rareChars.odds < VERY_RARE;
  }

  /** Whether it can rule out more than a look at each first code point would. */
  public boolean beatsFirstSet() {
    return isQuickOnStrings()
        || !literals.bound().isNone()
        || lookbehind.longest() > 0
        || QGramScanner.shortest(literals.needles()) > 1;
  }

  /** The first needle from {@code at} on in a region near the end of a string, or -1. */
  public int find(String string, int at, int to) {
    return rareChars != null && isQuickOnStrings()
        ? rareChars.find(string, at, to)
        : shiftOr.find(string, at, to);
  }

  /** The same in a short slice of UTF-8. */
  public int find(byte[] bytes, int at, int to) {
    return pair != null
        ? PackedPairScanner.findInShortText(pair, shiftOr, bytes, at, to)
        : shiftOr.findInShortText(bytes, at, to);
  }

  NeedleScanner sharedScanner() {
    return qGrams != null ? qGrams : shiftOr;
  }

  /**
   * The fastest scanner for a long text, which may belong to the caller alone.
   *
   * @param affordable whether a look at all the rest of the input would be cheap beside the work so
   *     far
   */
  NeedleScanner bulkScanner(Text text, boolean affordable) {
    NeedleScanner general =
        probes != null ? new PackedPairScanner(common, probes, shiftOr) : sharedScanner();
    if (rareChars == null || !(text.chars instanceof String)) {
      return general;
    }
    boolean stopsInTime = rareChars.count() == 1 && text.to == text.length();
    boolean faster = rareChars.count() == 1 || general == shiftOr;
    return faster && (stopsInTime || affordable) ? rareChars.inBulk(general) : general;
  }

  /** From this length on, looking for a needle is likely to be quicker than failing to match. */
  public int shortestWorthALook() {
    return shortestWorthALook;
  }

  /** Where to seek needles from, for the matches from {@code at} on in a region. */
  public int firstNeedle(int at, int regionStart) {
    return Math.max(regionStart, at - lookbehind.longest());
  }

  /** No match starts from {@code floor} up to this position, given the first needle sought. */
  public int earliestStart(Text text, int needleAt, int floor) {
    int start = literals.bound().earliestStart(text, needleAt, firstNeedle(floor, text.from));
    if (lookbehind.longest() == 0) {
      return start;
    }
    return text.alignBack(Math.max(floor, Math.min(start + lookbehind.shortest(), text.to)), floor);
  }

  /** The same for a string's region that starts at {@code from}. */
  public int earliestStart(String string, int from, int needleAt, int floor) {
    int start = literals.bound().earliestStart(string, needleAt, firstNeedle(floor, from));
    start = Math.min(start + lookbehind.shortest(), string.length());
    return start <= floor
        ? floor
        : start < string.length() && Character.isLowSurrogate(string.charAt(start))
            ? start - 1
            : start;
  }

  /** The same for a slice of UTF-8. */
  public int earliestStart(byte[] bytes, int from, int to, int needleAt, int floor) {
    int start = literals.bound().earliestStart(bytes, needleAt, firstNeedle(floor, from));
    start = Math.max(floor, Math.min(start + lookbehind.shortest(), to));
    while (start > floor && start < to && bytes[start] < 0) {
      start--;
    }
    return start;
  }

  /** The last start of a match that this needle may serve. */
  public int latestStart(int needleAt) {
    return needleAt + lookbehind.longest();
  }

  @Override
  public String toString() {
    List<Needle> needles = literals.needles();
    String place = literals.bound().isNone() ? "prefix " : "inner literal ";
    StringBuilder out = new StringBuilder(lookbehind.longest() > 0 ? "lookbehind and match, " : "");
    out.append(place);
    for (int i = 0; i < Math.min(3, needles.size()); i++) {
      out.append(i > 0 ? ", \"" : "\"").append(needles.get(i)).append('"');
    }
    if (needles.size() > 3) {
      out.append(" and ").append(needles.size() - 3).append(" more");
    }
    out.append(
        probes != null
            ? ", by vectorised probes" + (BlockFilter.usesVectorApi() ? " (Vector API)" : "")
            : qGrams != null ? ", by hashing" : ", by shift-or");
    return out.toString();
  }
}
