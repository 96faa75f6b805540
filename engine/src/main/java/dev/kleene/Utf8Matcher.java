package dev.kleene;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Matches UTF-8 without decoding it. For one thread at a time.
 *
 * <p>Positions are indexes into the array, and a match never splits a character. A byte that is not
 * part of valid UTF-8 counts as one character, which the dot and negated classes match. The bytes
 * must not change between a reset and the last question about a match.
 */
public final class Utf8Matcher extends AbstractMatcher {
  byte[] input;

  Utf8Matcher(Compiled compiled, byte[] input) {
    super(compiled, Objects.requireNonNull(input, "input").length);
    this.input = input;
    this.direct = !compiled.options.metered;
  }

  @Override
  Object input() {
    return input;
  }

  @Override
  int @Nullable [] matchesDirectly() {
    return compiled.strategy.forBytes().matches(input, from, to, directSlots);
  }

  @Override
  int @Nullable [] lookingAtDirectly() {
    return compiled.strategy.forBytes().lookingAt(input, from, to, directSlots);
  }

  @Override
  int @Nullable [] findDirectly(int at) {
    return compiled.strategy.forBytes().find(input, from, to, at, directSlots);
  }

  @Override
  boolean textMayChange() {
    return false;
  }

  /** Drops the match, and starts again on the same slice of the array. */
  public Utf8Matcher reset() {
    restart(from, to);
    return this;
  }

  /** Starts again on all of an array. */
  public Utf8Matcher reset(byte[] input) {
    return reset(input, 0, input.length);
  }

  /** Starts again on a slice of an array, as if that were the whole text. Allocates nothing. */
  public Utf8Matcher reset(byte[] input, int from, int to) {
    Objects.checkFromToIndex(from, to, input.length);
    this.input = input;
    if (searcher != null) {
      searcher.text.bytes = input;
    }
    restart(from, to);
    return this;
  }

  /**
   * Finds the first match that starts at or after an index, which should be that of a character.
   *
   * @throws IndexOutOfBoundsException if the index lies outside the slice
   */
  public boolean find(int start) {
    if (start < from || start > to) {
      throw new IndexOutOfBoundsException(
          start + " lies outside the slice from " + from + " to " + to);
    }
    rewind();
    begin();
    return findFrom(start) && secureMatch();
  }

  /** A copy of the bytes of the match. */
  public byte[] group() {
    return Arrays.copyOfRange(input, start(), end());
  }

  /** A copy of a group's bytes, or null if it took no part; see {@link #start(int)}. */
  public byte @Nullable [] group(int group) {
    int start = start(group);
    return start < 0 ? null : Arrays.copyOfRange(input, start, end(group));
  }

  /** A copy of a named group's bytes, or null; see {@link #start(String)}. */
  public byte @Nullable [] group(String name) {
    return group(matchedGroupNamed(name));
  }

  /**
   * Writes the replacement for the current match, and nothing of the text around it.
   *
   * @throws IllegalStateException if there is no match
   */
  public void expand(Replacement replacement, OutputStream out) throws IOException {
    checkMatch();
    replacement.template.expand(this, replacement.encoded, out);
  }

  /** The slice with every match replaced, as by {@link Matcher#replaceAll(String)}. */
  public byte[] replaceAll(String replacement) {
    return replace(new Replacement(replacement, compiled), true);
  }

  /** The slice with its first match replaced, as by {@link Matcher#replaceFirst(String)}. */
  public byte[] replaceFirst(String replacement) {
    return replace(new Replacement(replacement, compiled), false);
  }

  private byte[] replace(Replacement replacement, boolean all) {
    reset();
    begin();
    if (!next()) {
      return Arrays.copyOfRange(input, from, to);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(to - from);
    int copied = from;
    try {
      do {
        out.write(input, copied, first - copied);
        expand(replacement, out);
        copied = last;
      } while (all && next());
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    out.write(input, copied, to - copied);
    return out.toByteArray();
  }
}
