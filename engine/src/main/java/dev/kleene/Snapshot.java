package dev.kleene;

import java.util.Map;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/**
 * A match that no longer depends on its matcher. The methods that lack {@code @Override} implement
 * {@link MatchResult} from Java 20 on.
 */
final class Snapshot implements MatchResult {
  /** A string is shared if it has at most this many chars beyond twice those that are needed. */
  private static final int SHARED_BEYOND = 256;

  private final Compiled compiled;
  private final int first;
  private final int last;
  private final int[] slots;

  /** The input from {@link #offset} on, as far as any group reaches at least. */
  private final String text;

  private final int offset;

  Snapshot(Matcher matcher) {
    compiled = matcher.compiled;
    first = matcher.first;
    last = matcher.last;
    slots = new int[first < 0 ? 0 : 2 * compiled.groupCount + 2];
    int from = Integer.MAX_VALUE;
    int to = -1;
    for (int i = 0; i < slots.length; i++) {
      slots[i] = matcher.slot(i);
      from = slots[i] < 0 ? from : Math.min(from, slots[i]);
      to = Math.max(to, slots[i]);
    }
    if (matcher.input instanceof String input
        && input.length() <= SHARED_BEYOND + 2L * (to - Math.min(from, to))) {
      text = input;
      offset = 0;
    } else {
      text = to < 0 ? "" : matcher.slice(from, to);
      offset = from;
    }
  }

  public boolean hasMatch() {
    return first >= 0;
  }

  public Map<String, Integer> namedGroups() {
    return compiled.groupNames;
  }

  @Override
  public int groupCount() {
    return compiled.groupCount;
  }

  @Override
  public int start() {
    checkMatch();
    return first;
  }

  @Override
  public int start(int group) {
    checkMatch();
    return slots[2 * compiled.checkGroup(group)];
  }

  @Override
  public int end() {
    checkMatch();
    return last;
  }

  @Override
  public int end(int group) {
    checkMatch();
    return slots[2 * compiled.checkGroup(group) + 1];
  }

  @Override
  public @Nullable String group() {
    return group(0);
  }

  @Override
  public @Nullable String group(int group) {
    int start = start(group);
    return start < 0 ? null : text.substring(start - offset, end(group) - offset);
  }

  private void checkMatch() {
    if (first < 0) {
      throw AbstractMatcher.noMatch();
    }
  }
}
