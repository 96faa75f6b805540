package dev.kleene.cli.search.match;

import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.search.read.Block;
import dev.kleene.cli.search.read.ByteScan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Some bytes as UTF-8 in a {@link ByteAlphabet}, and the way between the two kinds of index. Each
 * conversion costs the distance from the last. ASCII is not copied.
 */
public final class RecodedBytes {
  private final ByteAlphabet alphabet;
  private byte[] source = {};
  private byte[] copy = {};
  private boolean isCopied;
  private int from;
  private int to;

  /** One position, in the source and in the copy. */
  private int sourceAt;

  private int copyAt;

  public RecodedBytes(ByteAlphabet alphabet) {
    this.alphabet = alphabet;
  }

  public void reset(byte[] bytes, int sourceFrom, int sourceTo) {
    long high = ByteScan.countHigh(bytes, sourceFrom, sourceTo);
    source = bytes;
    isCopied = high > 0;
    from = isCopied ? 0 : sourceFrom;
    to = sourceTo;
    sourceAt = sourceFrom;
    copyAt = 0;
    if (!isCopied) {
      return;
    }
    long length = sourceTo - sourceFrom + high * (alphabet.width - 1);
    if (length > Block.MAX_LINE) {
      throw new CommandException("a line is too long for --bytes: the limit is 500,000,000 bytes");
    }
    if (length > copy.length) {
      copy = new byte[(int) Math.min(length + length / 4, Block.MAX_LINE)];
    }
    to =
        alphabet == ByteAlphabet.LATIN_1
            ? toLatin1(sourceFrom, sourceTo)
            : toUnassigned(sourceFrom, sourceTo);
  }

  private int toLatin1(int sourceFrom, int sourceTo) {
    int length = 0;
    for (int at = sourceFrom; at < sourceTo; at++) {
      // Both bytes are written without a branch; for ASCII the second overwrites the first.
      int b = source[at];
      copy[length] = (byte) (0xC0 | (b >> 6 & 3));
      length += b >>> 31;
      copy[length++] = (byte) (b & ~(b >> 1 & 0x40));
    }
    return length;
  }

  private int toUnassigned(int sourceFrom, int sourceTo) {
    int length = 0;
    for (int at = sourceFrom; at < sourceTo; at++) {
      int b = source[at];
      if (b < 0) {
        copy[length++] = (byte) 0xF1;
        copy[length++] = (byte) 0x80;
        copy[length++] = (byte) (0x80 | (b >> 6 & 3));
      }
      copy[length++] = (byte) (b < 0 ? b & 0xBF : b);
    }
    return length;
  }

  public byte[] bytes() {
    return isCopied ? copy : source;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  public int sourceIndex(int recoded) {
    if (!isCopied) {
      return recoded;
    }
    while (copyAt < recoded) {
      copyAt += width(sourceAt++);
    }
    while (copyAt > recoded) {
      copyAt -= width(--sourceAt);
    }
    return sourceAt;
  }

  public int recodedIndex(int index) {
    if (!isCopied) {
      return index;
    }
    while (sourceAt < index) {
      copyAt += width(sourceAt++);
    }
    while (sourceAt > index) {
      copyAt -= width(--sourceAt);
    }
    return copyAt;
  }

  private int width(int index) {
    return 1 + (source[index] >> 7 & alphabet.width - 1);
  }

  /** Writes the bytes that some recoded text stands for. */
  public void decode(ByteArrayOutputStream recoded, OutputStream out) throws IOException {
    byte[] text = recoded.toByteArray();
    for (int at = 0; at < text.length; at++) {
      if (text[at] < 0) {
        at += alphabet.width - 1;
        out.write(text[at - 1] << 6 | (text[at] & 0x3F));
      } else {
        out.write(text[at]);
      }
    }
  }
}
