package dev.kleene;

import dev.kleene.internal.engine.SearchCall;
import dev.kleene.internal.strategy.EndWatch;
import dev.kleene.internal.strategy.Searcher;
import dev.kleene.internal.text.LimitExceeded;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Matches a {@link Pattern} against a sequence of chars, with the methods, answers and exceptions
 * of {@link java.util.regex.Matcher}. For one thread at a time.
 *
 * <p>A matcher remembers what it learns of its input. After changing a mutable input, call {@link
 * #reset()}, {@link #region} or {@link #find(int)} before matching again.
 */
public final class Matcher extends AbstractMatcher implements MatchResult {

  // Bits of savedEnds.
  private static final int SAVED = 1;
  private static final int HIT_END = 2;
  private static final int REQUIRE_END = 4;

  private Pattern pattern;
  CharSequence input;

  /** How much of the input the append methods have dealt with. */
  private int appended;

  /** What {@link #saveEnds} found for the current match. */
  private byte savedEnds;

  Matcher(Pattern pattern, CharSequence input) {
    super(pattern.compiled, Objects.requireNonNull(input, "input").length());
    this.pattern = pattern;
    this.input = input;
    this.direct = input instanceof String && !compiled.options.metered;
  }

  @Override
  Object input() {
    return input;
  }

  @Override
  int @Nullable [] matchesDirectly() {
    return compiled.strategy.forString(to - from).matches((String) input, from, to, directSlots);
  }

  @Override
  int @Nullable [] lookingAtDirectly() {
    return compiled.strategy.forString(to - from).lookingAt((String) input, from, to, directSlots);
  }

  @Override
  int @Nullable [] findDirectly(int at) {
    return compiled.strategy.forString(to - at).find((String) input, from, to, at, directSlots);
  }

  @Override
  boolean textMayChange() {
    return !(input instanceof String);
  }

  /** The pattern that this matcher uses. */
  public Pattern pattern() {
    return pattern;
  }

  /** Goes on with another pattern from the same position, losing the groups of the last match. */
  public Matcher usePattern(Pattern newPattern) {
    if (newPattern == null) {
      throw new IllegalArgumentException("the pattern is null");
    }
    pattern = newPattern;
    compiled = newPattern.compiled;
    directSlots = null;
    replaceSearcher();
    direct = suitsDirect();
    groups = compiled.unsetGroups();
    modCount++;
    return this;
  }

  /** Keeps only the kind of bounds. */
  private void replaceSearcher() {
    Searcher old = searcher;
    searcher = null;
    if (old != null && (old.text.transparent || !old.text.anchoring)) {
      searcher().text.transparent = old.text.transparent;
      searcher().text.anchoring = old.text.anchoring;
    }
    stale = true;
  }

  /** Drops the match and the append position, and makes the whole input the region. */
  public Matcher reset() {
    int length = input.length();
    if (from == 0 && to == length && !textMayChange()) {
      // What was learnt still holds, which keeps a loop of find(int) linear.
      rewind();
    } else {
      restart(0, length);
    }
    appended = 0;
    return this;
  }

  /** Resets the matcher, with another input. */
  public Matcher reset(CharSequence input) {
    to = input.length();
    from = 0;
    this.input = input;
    replaceSearcher();
    rewind();
    appended = 0;
    return this;
  }

  /**
   * Resets the matcher, and finds the first match that starts at or after an index.
   *
   * @throws IndexOutOfBoundsException if the index lies outside the input
   */
  public boolean find(int start) {
    Objects.checkFromToIndex(start, start, input.length());
    reset();
    begin();
    return findFrom(start) && secureMatch();
  }

  /** The text of the match. */
  @Override
  @SuppressWarnings("NullAway") // Null only after usePattern or a last find, as in the JDK.
  public String group() {
    return group(0);
  }

  /** The text of a group, or null if it took no part in the match; see {@link #start(int)}. */
  @Override
  public @Nullable String group(int group) {
    int start = start(group);
    return start < 0 ? null : slice(start, slot(2 * group + 1));
  }

  /** The text of a named group, or null; see {@link #start(String)}. */
  public @Nullable String group(String name) {
    return group(matchedGroupNamed(name));
  }

  String slice(int from, int to) {
    return input instanceof String string
        ? string.substring(from, to)
        : input.subSequence(from, to).toString();
  }

  /** The current match, as a value that later changes to the matcher or its input leave alone. */
  public MatchResult toMatchResult() {
    return new Snapshot(this);
  }

  /**
   * The remaining matches, found as the stream asks for them. Changing the matcher in the meantime
   * brings a {@link ConcurrentModificationException}.
   */
  public Stream<MatchResult> results() {
    return StreamSupport.stream(new Results(this), false);
  }

  void checkUnchanged(int expectedModCount) {
    if (modCount != expectedModCount) {
      throw new ConcurrentModificationException("the matcher was changed while in use");
    }
  }

  /** A replacement that stands for exactly this text. */
  public static String quoteReplacement(String text) {
    return text.replace("\\", "\\\\").replace("$", "\\$");
  }

  /**
   * Appends the input since the last append, and then a replacement for the match. In it {@code $1}
   * and <code>${name}</code> stand for groups, and a backslash quotes the next character.
   *
   * @throws IllegalStateException if there is no match
   * @throws IllegalArgumentException if the replacement is malformed or names no group
   * @throws IndexOutOfBoundsException if it has the number of no group
   */
  public Matcher appendReplacement(StringBuilder out, String replacement) {
    checkMatch();
    append(out, new Template(replacement, compiled));
    return this;
  }

  /** As {@link #appendReplacement(StringBuilder, String)}. */
  public Matcher appendReplacement(StringBuffer out, String replacement) {
    StringBuilder piece = new StringBuilder();
    appendReplacement(piece, replacement);
    out.append(piece);
    return this;
  }

  private void append(StringBuilder out, Template template) {
    Template.copy(input, appended, first, out);
    template.expand(this, out);
    appended = last;
    modCount++;
  }

  /** Appends the input since the last append. */
  public StringBuilder appendTail(StringBuilder out) {
    Template.copy(input, appended, input.length(), out);
    return out;
  }

  /** Appends the input since the last append. */
  public StringBuffer appendTail(StringBuffer out) {
    return out.append(input, appended, input.length());
  }

  /**
   * Resets the matcher and replaces every match, as {@link #appendReplacement(StringBuilder,
   * String)} would.
   */
  public String replaceAll(String replacement) {
    return replace(replacement, true);
  }

  /** As {@link #replaceAll(String)}, for the first match only. */
  public String replaceFirst(String replacement) {
    return replace(Objects.requireNonNull(replacement, "replacement"), false);
  }

  /**
   * Resets the matcher and replaces every match by the replacement that a function gives for it.
   *
   * @throws ConcurrentModificationException if the function changes the matcher
   */
  public String replaceAll(Function<MatchResult, String> replacer) {
    return replace(Objects.requireNonNull(replacer, "replacer"), true);
  }

  /** As {@link #replaceAll(Function)}, for the first match only. */
  public String replaceFirst(Function<MatchResult, String> replacer) {
    return replace(Objects.requireNonNull(replacer, "replacer"), false);
  }

  private String replace(String replacement, boolean all) {
    if (!findFirst()) {
      return input.toString();
    }
    Template template = new Template(replacement, compiled);
    StringBuilder out = newOutput();
    do {
      append(out, template);
    } while (all && next());
    secureMatch();
    return appendTail(out).toString();
  }

  private String replace(Function<MatchResult, String> replacer, boolean all) {
    if (!findFirst()) {
      return input.toString();
    }
    StringBuilder out = newOutput();
    do {
      int expectedModCount = modCount;
      String replacement = replacer.apply(this);
      checkUnchanged(expectedModCount);
      appendReplacement(out, replacement);
    } while (all && next());
    secureMatch();
    return appendTail(out).toString();
  }

  private boolean findFirst() {
    reset();
    begin();
    return next();
  }

  /** Has room for the input and a little growth, so that it seldom needs to be enlarged. */
  private StringBuilder newOutput() {
    return new StringBuilder(input.length() + Math.min(input.length() / 2 + 16, 1024));
  }

  /**
   * Resets the matcher and confines matches to part of the input.
   *
   * @throws IndexOutOfBoundsException if that is no part of the input
   */
  public Matcher region(int start, int end) {
    Objects.checkFromToIndex(start, end, input.length());
    restart(start, end);
    appended = 0;
    return this;
  }

  /** Where the region starts. */
  public int regionStart() {
    return from;
  }

  /** Where the region ends. */
  public int regionEnd() {
    return to;
  }

  /** Whether lookaround and word boundaries see past the region; at first they do not. */
  public boolean hasTransparentBounds() {
    return searcher != null && searcher.text.transparent;
  }

  /** Sets {@link #hasTransparentBounds}. */
  public Matcher useTransparentBounds(boolean transparent) {
    return useBounds(transparent, hasAnchoringBounds());
  }

  /** Whether anchors match at the ends of the region; at first they do. */
  public boolean hasAnchoringBounds() {
    return searcher == null || searcher.text.anchoring;
  }

  /** Sets {@link #hasAnchoringBounds}. */
  public Matcher useAnchoringBounds(boolean anchoring) {
    return useBounds(hasTransparentBounds(), anchoring);
  }

  private Matcher useBounds(boolean transparent, boolean anchoring) {
    if (transparent != hasTransparentBounds() || anchoring != hasAnchoringBounds()) {
      saveGroups();
      searcher().text.transparent = transparent;
      searcher().text.anchoring = anchoring;
      searcher().reset();
      direct = suitsDirect();

      stale = true;
    }
    return this;
  }

  /**
   * Whether more input could have changed the result of the last operation. Where that is not known
   * exactly, the answer is true.
   */
  public boolean hitEnd() {
    return reachedEnd(false);
  }

  /**
   * Whether more input could have lost the last match. Where that is not known exactly, the answer
   * is true.
   */
  public boolean requireEnd() {
    return reachedEnd(true);
  }

  private boolean startsWithAnchor() {
    return pattern.pattern().startsWith("^") || pattern.pattern().startsWith("\\A");
  }

  private boolean reachedEnd(boolean required) {
    if (!used || stale) {
      return used;
    } else if (required && !compiled.strategy.mayRequireEnd()) {
      return false;
    } else if (first >= 0 && textMayChange() && savedEnds != 0) {
      return (savedEnds & (required ? REQUIRE_END : HIT_END)) != 0;
    } else if (to > input.length()) {
      return true;
    }
    EndWatch watch = searcher().endWatch();
    boolean missed = first < 0 && lastCall == FIND;
    if (!required && missed && !(startsWithAnchor() && watch.triesOneStart())) {
      return true;
    }
    Limiter.begin(searcher().text.meter);
    repeatLastCall();
    return required ? watch.requireEnd() : watch.hitEnd();
  }

  private void repeatLastCall() {
    try {
      stale = true;
      searcher().text.previousEnd = previousEnd;
      searcher()
          .repeat(lastOrigin, lastCall != FIND, lastCall == MATCHES ? to : SearchCall.ANY_END);
      stale = false;
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  @Override
  void saveEnds() {
    savedEnds = 0;
    if (first >= 0 && textMayChange() && compiled.strategy.mayRequireEnd()) {
      EndWatch watch = searcher().endWatch();
      int match = first;
      int ends = SAVED;
      first = -1;
      if (watch.mayReachEnd(last)) {
        repeatLastCall();
        ends |= (watch.hitEnd() ? HIT_END : 0) | (watch.requireEnd() ? REQUIRE_END : 0);
      }
      first = match;
      savedEnds = (byte) ends;
    }
  }

  /** The pattern, the region and the last match, for debugging. */
  @Override
  public String toString() {
    String match = first < 0 ? null : group(0);
    return "dev.kleene.Matcher[pattern="
        + pattern
        + (" region=" + from + "," + to)
        + (" lastmatch=" + (match == null ? "" : match) + "]");
  }
}
