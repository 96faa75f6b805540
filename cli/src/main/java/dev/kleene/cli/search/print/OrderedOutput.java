package dev.kleene.cli.search.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The output of a few files in a row. A little is held until their turn; to write more than that is
 * to wait for the turn, so a slow reader stops the search and memory does not grow.
 */
public final class OrderedOutput extends OutputStream {
  private static final int MOST_HELD = 128 << 10;
  private static final byte[] NOTHING = {};

  private final SearchOutput output;
  private final Turn turn;
  private byte[] held = NOTHING;
  private int length;
  private long released;
  private boolean hasGroup;

  /** The separator before the first group here, which is due only if another came earlier. */
  private byte @Nullable [] opening;

  public OrderedOutput(SearchOutput output, Turn turn) {
    this.output = output;
    this.turn = turn;
  }

  @Override
  public void write(int b) {
    if (length == held.length) {
      makeRoom(1);
    }
    held[length++] = (byte) b;
  }

  @Override
  public void write(byte[] bytes) {
    if (bytes.length > 0) {
      write(bytes, 0, bytes.length);
    }
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    if (count > held.length - length) {
      if (count > MOST_HELD) {
        release();
        output.write(bytes, from, from + count);
        released += count;
        return;
      }
      makeRoom(count);
    }
    System.arraycopy(bytes, from, held, length, count);
    length += count;
  }

  void write(String text) {
    write(text.getBytes(UTF_8));
  }

  /** Writes a number that is not negative, with spaces before it to fill {@code width}. */
  void write(long number, int width) {
    int size = Math.max(digits(number), width);
    if (size > held.length - length) {
      makeRoom(size);
    }
    int at = length + size;
    long rest = number;
    do {
      // C1 divides longs by a call into the JVM.
      long tens = rest <= Integer.MAX_VALUE ? (int) rest / 10 : rest / 10;
      held[--at] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    } while (rest > 0);
    while (at > length) {
      held[--at] = ' ';
    }
    length += size;
  }

  static int digits(long number) {
    int digits = 1;
    for (long power = 10; digits < 19 && power <= number; power *= 10) {
      digits++;
    }
    return digits;
  }

  private void makeRoom(int count) {
    if (length + count > MOST_HELD) {
      release();
    }
    if (length + count > held.length) {
      held = Arrays.copyOf(held, Math.min(MOST_HELD, Math.max(256, 2 * (length + count))));
    }
  }

  /** Begins a group of adjacent lines, after a separator if any file has had a group. */
  void startGroup(byte[] separator) {
    if (hasGroup) {
      write(separator);
    } else {
      opening = separator;
      hasGroup = true;
    }
  }

  /** The number of bytes written so far. */
  long size() {
    return released + length;
  }

  /** Puts a message on standard error, after what has been written. */
  public void warn(String message) {
    release();
    output.warn(message);
  }

  /** Lets what there is be seen, if someone is watching or the input may now keep us waiting. */
  public void pause(boolean inputMayWait) {
    if ((inputMayWait || output.isPrompt()) && turn.hasCome()) {
      release();
      output.flush();
    }
  }

  /** Waits for its turn and passes on all that is held. */
  public void release() {
    turn.await();
    if (opening != null) {
      output.startGroup(opening);
      opening = null;
    }
    if (length > 0) {
      output.write(held, 0, length);
      released += length;
      length = 0;
    }
  }
}
