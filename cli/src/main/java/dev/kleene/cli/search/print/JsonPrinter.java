package dev.kleene.cli.search.print;

import dev.kleene.Replacement;
import dev.kleene.cli.command.SystemText;
import dev.kleene.cli.search.read.ByteScan;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;

/** Prints ripgrep's messages, one a line: begin, match, context, end, and a closing summary. */
public final class JsonPrinter extends ResultPrinter {
  /** A multiple of three, so that only the last piece of Base64 is padded. */
  private static final int BASE64_PIECE = 3 << 12;

  private final Style style;
  private final LineMatches matches;
  private final byte[] name;
  private boolean hasBegun;

  public JsonPrinter(OrderedOutput out, Style style, LineMatches matches, String name) {
    super(out);
    this.style = style;
    this.matches = matches;
    this.name = SystemText.encode(name);
  }

  @Override
  public void startGroup() {}

  @Override
  public boolean copy(byte[] bytes, int from, int to) {
    return false;
  }

  @Override
  public boolean withholdBinary() {
    return false;
  }

  @Override
  public void line(OutputLine line) {
    if (!hasBegun) {
      hasBegun = true;
      open("begin");
      out.write("}}\n");
    }
    open(line.isSelected() ? "match" : "context");
    int limit = line.end() + (line.isTerminated() ? 1 : 0);
    out.write(",\"lines\":");
    data(line.bytes(), line.start(), limit);
    field(",\"line_number\":", line.number());
    field(",\"absolute_offset\":", line.offset());
    out.write(",\"submatches\":[");
    String opening = "{\"match\":";
    // As in ripgrep, no match starts at the very end of the input.

    for (matches.reset(line); matches.next() && matches.start() < limit; opening = ",{\"match\":") {
      out.write(opening);
      data(line.bytes(), matches.start(), matches.end());
      Replacement replacement = style.replacement();
      if (replacement != null) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        matches.expand(replacement, text);
        out.write(",\"replacement\":");
        data(text.toByteArray(), 0, text.size());
      }
      field(",\"start\":", matches.start() - line.start());
      field(",\"end\":", matches.end() - line.start());
      out.write('}');
    }
    out.write("]}}\n");
  }

  @Override
  public void end(SearchStats stats) {
    super.end(stats);
    if (hasBegun) {
      open("end");
      out.write(",\"binary_offset\":" + (stats.binaryOffset < 0 ? "null" : stats.binaryOffset));
      out.write(",\"stats\":" + stats(stats) + "}}\n");
    }
  }

  /** The message that ends a search. */
  public static String summary(SearchStats total, long elapsedNanos) {
    return "{\"type\":\"summary\",\"data\":{\"elapsed_total\":"
        + duration(elapsedNanos)
        + (",\"stats\":" + stats(total) + "}}\n");
  }

  private static String stats(SearchStats stats) {
    return ("{\"elapsed\":" + duration(stats.nanos))
        + (",\"searches\":" + stats.files)
        + (",\"searches_with_match\":" + stats.filesWithMatch)
        + (",\"bytes_searched\":" + stats.bytesSearched)
        + (",\"bytes_printed\":" + stats.bytesPrinted)
        + (",\"matched_lines\":" + stats.selectedLines)
        + (",\"matches\":" + stats.matches + "}");
  }

  private static String duration(long nanos) {
    long seconds = nanos / 1_000_000_000;
    long rest = nanos % 1_000_000_000;
    String human = seconds + "." + Long.toString(1_000_000 + rest / 1000).substring(1) + "s";
    return "{\"secs\":" + seconds + ",\"nanos\":" + rest + ",\"human\":\"" + human + "\"}";
  }

  private void field(String label, long number) {
    out.write(label);
    out.write(number, 0);
  }

  private void open(String type) {
    out.write("{\"type\":\"" + type + "\",\"data\":{\"path\":");
    data(name, 0, name.length);
  }

  /** Bytes as text if they are UTF-8, and else as Base64. */
  private void data(byte[] bytes, int from, int to) {
    if (ByteScan.isUtf8(bytes, from, to)) {
      out.write("{\"text\":\"");
      escape(bytes, from, to);
    } else {
      out.write("{\"bytes\":\"");
      for (int at = from; at < to; at += BASE64_PIECE) {
        byte[] piece = Arrays.copyOfRange(bytes, at, Math.min(to, at + BASE64_PIECE));
        out.write(Base64.getEncoder().encode(piece));
      }
    }
    out.write("\"}");
  }

  private void escape(byte[] bytes, int from, int to) {
    int plain = from;
    for (int at = from; at < to; at++) {
      byte b = bytes[at];
      if ((b >= 0 && b < ' ') || b == '"' || b == '\\') {
        out.write(bytes, plain, at - plain);
        int named = "\"\\\b\f\n\r\t".indexOf(b);
        out.write(
            "\\" + (named < 0 ? "u00" + HexFormat.of().toHexDigits(b) : "\"\\bfnrt".charAt(named)));
        plain = at + 1;
      }
    }
    out.write(bytes, plain, to - plain);
  }
}
