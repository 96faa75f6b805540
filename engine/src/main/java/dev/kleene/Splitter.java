package dev.kleene;

import java.util.Arrays;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts an input around the matches of a pattern: all at once, or as a stream asks. */
final class Splitter {
  private Splitter() {}

  static String[] split(Matcher matcher, int limit, boolean withDelimiters) {
    matcher.begin();
    if (limit == 1 || !firstCut(matcher)) {
      return new String[] {matcher.input.toString()};
    }
    String[] parts = new String[16];
    int size = 0;
    int from = 0;
    int cuts = 0;
    do {
      if (size + 3 > parts.length) {
        parts = Arrays.copyOf(parts, size + Math.min(size, 1 << 28));
      }
      parts[size++] = matcher.slice(from, matcher.first);
      from = matcher.last;
      if (withDelimiters) {
        parts[size++] = matcher.slice(matcher.first, from);
      }
    } while (++cuts != limit - 1 && matcher.next());
    parts[size++] = matcher.slice(from, matcher.input.length());
    while (limit == 0 && size > 0 && parts[size - 1].isEmpty()) {
      size--;
    }
    String[] exact = new String[size];
    System.arraycopy(parts, 0, exact, 0, size);
    return exact;
  }

  /** An empty match at the very start cuts nothing off. */
  private static boolean firstCut(Matcher matcher) {
    return matcher.next() && (matcher.last > 0 || matcher.next());
  }

  /** The parts of a split without a limit. Nothing is read until the first is asked for. */
  static final class Parts extends Spliterators.AbstractSpliterator<String> {
    private final Pattern pattern;
    private final CharSequence input;
    private @Nullable Matcher matcher;

    /** Where the part after {@link #held} starts, or -1 if there is none. */
    private int from;

    /** Empty parts count only if another follows, so they wait here with that one. */
    private int emptyParts;

    private String held = "";

    Parts(Pattern pattern, CharSequence input) {
      super(Long.MAX_VALUE, ORDERED | NONNULL);
      this.pattern = pattern;
      this.input = input;
    }

    @Override
    public boolean tryAdvance(Consumer<? super String> action) {
      if (matcher == null) {
        matcher = pattern.matcher(input);
        matcher.begin();
        if (!firstCut(matcher)) {
          from = -1;
          action.accept(input.toString());
          return true;
        }
        hold(matcher, true);
      } else {
        matcher.begin();
      }
      while (held.isEmpty() && from >= 0) {
        hold(matcher, matcher.next());
      }
      if (held.isEmpty()) {
        return false;
      }
      String part = emptyParts > 0 ? "" : held;
      if (emptyParts > 0) {
        emptyParts--;
      } else {
        held = "";
      }
      action.accept(part);
      return true;
    }

    private void hold(Matcher matcher, boolean cut) {
      held = matcher.slice(from, cut ? matcher.first : matcher.input.length());
      from = cut ? matcher.last : -1;
      emptyParts += held.isEmpty() ? 1 : 0;
    }
  }
}
