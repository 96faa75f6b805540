package dev.kleene;

import dev.kleene.internal.engine.DirectEngine;
import dev.kleene.internal.strategy.DirectSearch;
import dev.kleene.internal.strategy.Searcher;
import dev.kleene.internal.text.LimitExceeded;
import dev.kleene.internal.text.Text;
import dev.kleene.internal.text.Utf8;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What matching chars and matching bytes share: where the search stands, and its last match.
 *
 * <p>A call goes first to the pattern's {@link DirectSearch}, which needs no set-up, and only then
 * to a {@link Searcher}. That finds groups on first demand, so they are saved before anything that
 * could change them.
 *
 * <p>Each kind of call has its own branch to the searcher. Where a program never takes it, the JIT
 * compiler inlines all the rest, and the matcher lives in registers.
 */
abstract class AbstractMatcher {
  // The kinds of call.
  static final byte FIND = 0;
  static final byte LOOKING_AT = 1;
  static final byte MATCHES = 2;

  Compiled compiled;

  /** Null until a call needs it. */
  @Nullable Searcher searcher;

  /** The region. */
  int from;

  int to;

  /** The start of the match, or -1 if there is none. */
  int first = -1;

  /** The end of the latest match, where the next search resumes. */
  int last;

  /** How much of the latest match {@code \K} or (*SKIP) left unreported. */
  private int keptOut;

  /** Counts changes of state, so that a callback that makes one can be caught. */
  int modCount;

  /** The slots of the match's groups, or null while no one has asked for them. */
  int @Nullable [] groups;

  /** The slots that direct calls fill again and again. */
  int @Nullable [] directSlots;

  /** The last call, and where it began. */
  byte lastCall;

  int lastOrigin;

  /** Where {@code \G} held in that call. */
  int previousEnd;

  /** Whether the next call is to try the direct search. */
  boolean direct;

  /** Whether anything has been tried since the last reset. */
  private boolean resumed;

  /** Whether the last call was stopped, or the state has changed since, so its reach is unknown. */
  boolean stale;

  /** Whether any call has run. */
  boolean used;

  AbstractMatcher(Compiled compiled, int length) {
    this.compiled = compiled;
    this.to = length;
  }

  /** The whole input: a {@code CharSequence}, or a {@code byte[]} of UTF-8. */
  abstract Object input();

  // The calls of DirectSearch, on this input.

  abstract int @Nullable [] matchesDirectly();

  abstract int @Nullable [] lookingAtDirectly();

  abstract int @Nullable [] findDirectly(int at);

  /** Whether the text could change between a match and a question about it. */
  abstract boolean textMayChange();

  final Searcher searcher() {
    Searcher current = searcher;
    if (current == null) {
      Text text =
          input() instanceof byte[] bytes ? new Text(bytes) : new Text((CharSequence) input());
      text.from = from;
      text.to = to;
      Limiter.attach(text, compiled.options);
      current = new Searcher(compiled.strategy, text);
      searcher = current;
    }
    return current;
  }

  /** Tries to match the whole region. */
  public boolean matches() {
    begin();
    int[] slots = direct ? matchesDirectly() : DirectSearch.NOT_TRIED;
    boolean found = isAnswer(slots) ? accept(MATCHES, from, slots) : search(MATCHES, from, slots);
    return found && applyHiddenGroups() && secureMatch();
  }

  /** Tries to match from the start of the region, to anywhere. */
  public boolean lookingAt() {
    begin();
    int[] slots = direct ? lookingAtDirectly() : DirectSearch.NOT_TRIED;
    boolean found =
        isAnswer(slots) ? accept(LOOKING_AT, from, slots) : search(LOOKING_AT, from, slots);
    return found && applyHiddenGroups() && secureMatch();
  }

  /** Finds the next match. A loop over all matches takes linear time in all. */
  public boolean find() {
    int at = resumption();
    begin();
    return findFrom(at) && secureMatch();
  }

  /** Starts a call, for the limits' sake. If they stop it at once, there is no match. */
  final void begin() {
    if (!direct && compiled.options.metered) {
      int match = first;
      first = -1;
      Limiter.begin(searcher().text.meter);
      first = match;
    }
  }

  /** Finds the next match within a call that has begun, for a caller that reads it at once. */
  final boolean next() {
    return findFrom(resumption());
  }

  private int resumption() {
    boolean wasEmpty = last == first && keptOut == 0;
    return wasEmpty ? afterEmptyMatch(compiled, input(), last, to) : Math.max(last, from);
  }

  private static int afterEmptyMatch(Compiled compiled, Object input, int at, int to) {
    if (at >= to) {
      return at + 1;
    } else if (input instanceof byte[] bytes) {
      return at + Utf8.width(Utf8.codePointAt(bytes, at, to));
    }
    return compiled.stepsByChars
        ? at + 1
        : Math.min(Character.offsetByCodePoints((CharSequence) input, at, 1), to);
  }

  final boolean findFrom(int at) {
    boolean found = findAny(at);
    while (found && !applyHiddenGroups()) {
      found = findAny(keptOut > 0 ? last : afterEmptyMatch(compiled, input(), last, to));
    }
    return found;
  }

  private boolean findAny(int at) {
    if (at > to) {
      // As in the JDK, the empty match at the end stays, and so the next find fails too.
      groups = compiled.unsetGroups();
      return false;
    }
    int[] slots = direct ? findDirectly(at) : DirectSearch.NOT_TRIED;
    return isAnswer(slots) ? accept(FIND, at, slots) : search(FIND, at, slots);
  }

  private boolean applyHiddenGroups() {
    return compiled.keepGroup + compiled.skipGroup == 0 || keepOrSkip();
  }

  /** Moves the match's start to its {@code \K}, or drops it, and says no, if it met a (*SKIP). */
  private boolean keepOrSkip() {
    boolean skips = compiled.skipGroup > 0 && slot(2 * compiled.skipGroup) >= 0;
    int kept = compiled.keepGroup > 0 ? Math.max(first, slot(2 * compiled.keepGroup)) : first;
    keptOut = (skips ? last : kept) - first;
    Objects.requireNonNull(groups)[0] = kept;
    first = skips ? -1 : kept;
    return !skips;
  }

  /** Where the match would start without {@code \K}. */
  final int attemptStart() {
    return first - keptOut;
  }

  private static boolean isAnswer(int @Nullable [] directResult) {
    return directResult == null || directResult.length > 0;
  }

  private void note(byte call, int at) {
    first = -1;
    keptOut = 0;
    modCount++;
    used = true;
    lastCall = call;
    lastOrigin = at;
    previousEnd = resumed ? last : at;
  }

  private boolean accept(byte call, int at, int @Nullable [] slots) {
    note(call, at);
    resumed = true;
    stale = false;
    if (slots == null) {
      return false;
    } else if (groups != slots) {
      groups = slots;
      directSlots = slots;
    }
    first = slots[0];
    last = slots[1];
    return true;
  }

  /** An exception leaves no match. */
  private boolean search(byte call, int at, int @Nullable [] directResult) {
    Searcher current = searcher();
    note(call, at);
    stale = true;
    groups = null;
    current.text.previousEnd = previousEnd;
    if (directResult == DirectEngine.GAVE_UP) {
      current.noteDirectGaveUp();
    }
    try {
      if (call == FIND
          ? current.find(at)
          : call == MATCHES ? current.matches() : current.lookingAt()) {
        first = current.start();
        last = current.end();
      }
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
    resumed = true;
    stale = false;
    // After a near match the next is likely to be near too.
    direct =
        first >= 0
            && first - at < DirectSearch.NEAR
            && current.hasDirectEngine()
            && current.suitsDirect();
    return first >= 0;
  }

  /** Finds out now what would later be too late to, or outside the call's limits. Returns true. */
  final boolean secureMatch() {
    if (!direct && (compiled.options.metered || textMayChange())) {
      saveGroups();
      saveEnds();
    }
    return true;
  }

  /** Notes how near the match came to the end of a text that may change. */
  void saveEnds() {}

  final void saveGroups() {
    if (first >= 0 && compiled.groupCount > 0) {
      slot(2);
    }
  }

  private static int[] findGroups(Searcher searcher) {
    try {
      return searcher.groups();
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  /** Drops the match and starts again on a region. */
  final void restart(int from, int to) {
    this.from = from;
    this.to = to;
    if (searcher != null) {
      searcher.text.from = from;
      searcher.text.to = to;
      searcher.reset();
    }
    rewind();
  }

  /** Drops the match and keeps what is known of the text. */
  final void rewind() {
    first = -1;
    last = 0;
    resumed = false;
    stale = true;
    modCount++;
    direct = suitsDirect();
  }

  /** Whether the input, the bounds and the options are of the plain kind that direct calls need. */
  final boolean suitsDirect() {
    if (searcher != null) {
      return searcher.suitsDirect();
    }
    return !compiled.options.metered
        && (input() instanceof String string
            ? Text.keepsPairsWhole(string, from, to)
            : input() instanceof byte[]);
  }

  /** Whether the last operation found a match. */
  public boolean hasMatch() {
    return first >= 0;
  }

  /** How many capturing groups the pattern has. */
  public int groupCount() {
    return compiled.groupCount;
  }

  /** The numbers of the pattern's named groups, unmodifiable. */
  public Map<String, Integer> namedGroups() {
    return compiled.groupNames;
  }

  /**
   * Where the match starts.
   *
   * @throws IllegalStateException if there is no match
   */
  public int start() {
    checkMatch();
    return first;
  }

  /**
   * Where the match ends.
   *
   * @throws IllegalStateException if there is no match
   */
  public int end() {
    checkMatch();
    return last;
  }

  /**
   * Where a group starts, or -1 if it took no part in the match. Group 0 is the whole match.
   *
   * @throws IllegalStateException if there is no match
   * @throws IndexOutOfBoundsException if there is no such group
   */
  public int start(int group) {
    checkMatch();
    return slot(2 * compiled.checkGroup(group));
  }

  /** Where a group ends, or -1; see {@link #start(int)}. */
  public int end(int group) {
    checkMatch();
    return slot(2 * compiled.checkGroup(group) + 1);
  }

  /**
   * Where a named group starts, or -1 if it took no part in the match.
   *
   * @throws IllegalStateException if there is no match
   * @throws IllegalArgumentException if there is no such group
   */
  public int start(String name) {
    return start(matchedGroupNamed(name));
  }

  /** Where a named group ends, or -1; see {@link #start(String)}. */
  public int end(String name) {
    return end(matchedGroupNamed(name));
  }

  final int matchedGroupNamed(String name) {
    Objects.requireNonNull(name, "name");
    checkMatch();
    return compiled.groupNamed(name);
  }

  final void checkMatch() {
    if (first < 0) {
      throw noMatch();
    }
  }

  static IllegalStateException noMatch() {
    return new IllegalStateException("there is no current match");
  }

  /** The start of group g for 2g, and its end for 2g + 1. */
  final int slot(int index) {
    int[] known = groups;
    if (known == null) {
      if (index < 2) {
        return index == 0 ? first : last;
      }
      // If an exception stops it, there is no match.
      int match = first;
      first = -1;
      known = findGroups(Objects.requireNonNull(searcher));
      groups = known;
      first = match;
    }
    return known[index];
  }
}
