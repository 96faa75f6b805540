package dev.kleene;

import dev.kleene.internal.strategy.Glance;
import dev.kleene.internal.strategy.Search;
import dev.kleene.internal.text.LimitExceeded;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What matching chars and matching bytes share: where the search stands, and its last match.
 *
 * <p>Groups are found on first demand, so they are saved before anything that could change them.
 */
abstract class AbstractMatcher {
  Compiled compiled;

  /** Null until a call needs it; till then the region is the whole input. */
  @Nullable Search search;

  /** The start of the match, or -1 if there is none. */
  int first = -1;

  /** The end of the latest match, where the next search resumes. */
  int last;

  /** How much of the latest match {@code \K} or (*SKIP) left unreported. */
  private int keptOut;

  /** Counts changes of state, so that a callback that makes one can be caught. */
  int modCount;

  /** Whether anything has been tried since the last reset. */
  private boolean resumed;

  /** The slots of the match's groups, or null while no one has asked for them. */
  int @Nullable [] groups;

  /** Whether the search has lost track of the last operation, so its reach is unknown. */
  boolean stale;

  /** Set while the search works: if an exception leaves it set, what it learnt is half-made. */
  boolean working;

  /** Whether any operation has run. */
  boolean used;

  AbstractMatcher(Compiled compiled) {
    this.compiled = compiled;
  }

  /** A search over the whole input, which knows of any call answered without one. */
  abstract Search newSearch();

  final Search search() {
    Search current = search;
    if (current == null) {
      current = newSearch();
      current.meter = Limiter.of(compiled.options);
      search = current;
    }
    return current;
  }

  /** Records what a {@link Glance} found: a span, perhaps with its groups, or no match. */
  final boolean answer(long span, int @Nullable [] slots) {
    boolean found = span != Glance.NO_MATCH;
    first = found ? Glance.start(span) : -1;
    last = found ? Glance.end(span) : last;
    modCount++;
    groups = found ? slots : null;
    used = true;
    resumed = true;
    stale = false;
    return found;
  }

  /** Whether the text could change between a match and a question about its groups. */
  abstract boolean textMayChange();

  /** Tries to match the whole region. */
  public boolean matches() {
    begin();
    prepare(search().from);
    try {
      return conclude(search().matches()) && applyHiddenGroups() && secureGroups();
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  /** Tries to match from the start of the region, to anywhere. */
  public boolean lookingAt() {
    begin();
    prepare(search().from);
    try {
      return conclude(search().lookingAt()) && applyHiddenGroups() && secureGroups();
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  /** Finds the next match. A loop over all matches takes linear time in all. */
  public boolean find() {
    int at = resumption();
    begin();
    return findFrom(at) && secureGroups();
  }

  /** Starts a call, for the limits' sake. If they stop it at once, there is no match. */
  final void begin() {
    if (compiled.options.metered) {
      int match = first;
      first = -1;
      Limiter.begin(search().meter);
      first = match;
    }
  }

  /** Finds the next match within a call that has begun, for a caller that reads it at once. */
  boolean next() {
    return findFrom(resumption());
  }

  private int resumption() {
    return last != first || (first >= 0 && keptOut > 0)
        ? Math.max(last, search().from)
        : afterEmptyMatch();
  }

  private int afterEmptyMatch() {
    boolean byUnit = last >= search().to || (compiled.stepsByChars && !search().utf8);
    return byUnit
        ? last + 1
        : Math.min(last + search().width(search().codePointAt(last)), search().to);
  }

  final boolean findFrom(int at) {
    boolean found = findAny(at);
    while (found && !applyHiddenGroups()) {
      found = findAny(keptOut > 0 ? last : afterEmptyMatch());
    }
    return found;
  }

  /** Moves the match's start to its {@code \K}, or drops it, and says no, if it met a (*SKIP). */
  private boolean applyHiddenGroups() {
    if (compiled.keepGroup + compiled.skipGroup == 0) {
      return true;
    }
    int[] slots = findGroups();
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

  private boolean findAny(int at) {
    if (at > search().to) {
      // As in the JDK, the empty match at the end stays, and so the next find fails too.
      clearGroups();
      return false;
    }
    prepare(at);
    try {
      return conclude(search().find(at));
    } catch (LimitExceeded limit) {
      throw RegexLimitException.of(limit);
    }
  }

  /** Leaves the state that an operation stopped by an exception must leave. */
  private void prepare(int at) {
    if (working) {
      search().reset();
    }
    working = true;
    search().previousEnd = resumed ? last : at;
    first = -1;
    modCount++;
    groups = null;
    keptOut = 0;
    used = true;
  }

  private boolean conclude(boolean found) {
    resumed = true;
    stale = false;
    working = false;
    if (found) {
      first = search().start();
      last = search().end();
    }
    return found;
  }

  /** Finds the groups now if later would be too late, or outside the call's limits. */
  final boolean secureGroups() {
    if (compiled.options.metered || textMayChange()) {
      saveGroups();
    }
    return true;
  }

  final void saveGroups() {
    if (first >= 0 && groups == null && compiled.groupCount > 0) {
      findGroups();
    }
  }

  /** If an exception stops it, there is no match. */
  private int[] findGroups() {
    Search current = search();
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
    search().from = from;
    search().to = to;
    if (used) {
      search().reset();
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
