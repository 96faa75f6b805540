package dev.kleene;

import dev.kleene.internal.engine.DirectEngine;
import dev.kleene.internal.strategy.DirectSearch;
import dev.kleene.internal.strategy.Searcher;
import dev.kleene.internal.text.LimitExceeded;
import dev.kleene.internal.text.Text;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What matching chars and matching bytes share: where the search stands, and its last match.
 *
 * <p>A call goes first to the pattern's {@link DirectSearch}, which needs no set-up, and only then
 * to a {@link Searcher}. That finds groups on first demand, so they are saved before anything that
 * could change them.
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

  /** Whether the next call is to try the direct search. */
  boolean direct;

  /** Whether anything has been tried since the last reset. */
  private boolean resumed;

  /** Whether the state has changed since the last call, so that its reach is unknown. */
  boolean stale;

  /** Set while the searcher works: if an exception leaves it set, what it learnt is half-made. */
  boolean working;

  /** Whether any call has run. */
  boolean used;

  /** Whether the searcher may have learnt something since its last reset. */
  private boolean searched;

  AbstractMatcher(Compiled compiled, int length) {
    this.compiled = compiled;
    this.to = length;
  }

  /** The whole input. */
  abstract Text newText();

  /** Whether the input, the bounds and the options are of the plain kind that direct calls need. */
  abstract boolean suitsDirect();

  /** The result of a call, as {@link DirectSearch} gives it. */
  abstract int @Nullable [] callDirectly(byte call, int at);

  /** Whether the text could change between a match and a question about it. */
  abstract boolean textMayChange();

  final Searcher searcher() {
    Searcher current = searcher;
    if (current == null) {
      current = new Searcher(compiled.strategy, newText());
      current.text.from = from;
      current.text.to = to;
      current.text.meter = Limiter.of(compiled.options);
      searcher = current;
    }
    return current;
  }

  /** Tries to match the whole region. */
  public boolean matches() {
    begin();
    return call(MATCHES, from) && applyHiddenGroups() && secureMatch();
  }

  /** Tries to match from the start of the region, to anywhere. */
  public boolean lookingAt() {
    begin();
    return call(LOOKING_AT, from) && applyHiddenGroups() && secureMatch();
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
    return last != first || (first >= 0 && keptOut > 0) ? Math.max(last, from) : afterEmptyMatch();
  }

  private int afterEmptyMatch() {
    return last >= to ? last + 1 : Math.min(last + widthAt(last), to);
  }

  /** How far a search moves on after an empty match at this position. */
  abstract int widthAt(int at);

  final boolean findFrom(int at) {
    while (at <= to) {
      if (!call(FIND, at)) {
        return false;
      } else if (applyHiddenGroups()) {
        return true;
      }
      at = keptOut > 0 ? last : afterEmptyMatch();
    }
    // As in the JDK, the empty match at the end stays, and so the next find fails too.
    clearGroups();
    return false;
  }

  private boolean applyHiddenGroups() {
    return compiled.keepGroup + compiled.skipGroup == 0 || keepOrSkip();
  }

  /** Moves the match's start to its {@code \K}, or drops it, and says no, if it met a (*SKIP). */
  private boolean keepOrSkip() {
    int[] slots = groups != null ? groups : findGroups();
    boolean skips = compiled.skipGroup > 0 && slots[2 * compiled.skipGroup] >= 0;
    int kept = compiled.keepGroup > 0 ? Math.max(first, slots[2 * compiled.keepGroup]) : first;
    keptOut = (skips ? last : kept) - first;
    slots[0] = kept;
    first = skips ? -1 : kept;
    return !skips;
  }

  /** Where the match would start without {@code \K}. */
  final int attemptStart() {
    return first - keptOut;
  }

  /** Until it returns, the state is what an exception must leave: no match. */
  private boolean call(byte call, int at) {
    first = -1;
    keptOut = 0;
    modCount++;
    used = true;
    lastCall = call;
    lastOrigin = at;
    int[] slots = direct ? callDirectly(call, at) : DirectSearch.NOT_TRIED;
    if (slots != null && slots.length == 0) {
      return search(call, at, slots == DirectEngine.GAVE_UP);
    }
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

  private boolean search(byte call, int at, boolean directGaveUp) {
    Searcher current = searcher();
    if (working) {
      current.reset();
    }
    current.directGaveUp |= directGaveUp;
    current.text.previousEnd = resumed ? last : at;
    groups = null;
    searched = true;
    working = true;
    boolean found;
    try {
      found =
          call == FIND
              ? current.find(at)
              : call == MATCHES ? current.matches() : current.lookingAt();
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
    working = false;
    resumed = true;
    stale = false;
    if (found) {
      first = current.start();
      last = current.end();
    }
    // After a near match the next is likely to be near too.
    direct = found && first - at < DirectSearch.NEAR && !current.directGaveUp && suitsDirect();
    return found;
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
    if (first >= 0 && groups == null && compiled.groupCount > 0) {
      findGroups();
    }
  }

  /** If an exception stops it, there is no match. */
  private int[] findGroups() {
    Searcher current = searcher();
    int match = first;
    first = -1;
    working = true;
    try {
      groups = current.groups();
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
    working = false;
    first = match;
    return groups;
  }

  final void clearGroups() {
    groups = new int[2 * compiled.groupCount + 2];
    Arrays.fill(groups, -1);
  }

  /** Drops the match and starts again on a region. */
  final void restart(int from, int to) {
    this.from = from;
    this.to = to;
    if (searcher != null) {
      searcher.text.from = from;
      searcher.text.to = to;
      if (searched || textMayChange()) {
        searcher.reset();
      }
      searched = false;
    }
    rewind();
  }

  /** Notes that the searcher is being used for something other than a call. */
  final Searcher borrowSearcher() {
    searched = true;
    return searcher();
  }

  /** Drops the match and keeps what is known of the text. */
  final void rewind() {
    first = -1;
    last = 0;
    resumed = false;
    stale = true;
    modCount++;
    direct = (searcher == null || !searcher.directGaveUp) && suitsDirect();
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
    if (known != null) {
      return known[index];
    }
    return index >= 2 ? findGroups()[index] : index == 0 ? first : last;
  }
}
