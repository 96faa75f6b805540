package dev.kleene.cli.search.scan;

import dev.kleene.RegexLimitException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.OutputException;
import dev.kleene.cli.search.print.LineMatches;
import dev.kleene.cli.search.print.OrderedOutput;
import dev.kleene.cli.search.print.SearchOutput;
import dev.kleene.cli.search.print.SearchStats;
import dev.kleene.cli.search.print.Turn;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Formats a block's selected lines ahead of their turn, so that dense output is not all the work of
 * the thread that delivers. It may give up, and then that thread formats them as usual.
 */
final class BlockFormatter {
  private static final int MOST_BYTES = 2 << 20;

  private final FileSearch search;
  private final SearchSettings settings;
  private final SearchOutput output;
  private byte[] text = {};
  private int length;
  private boolean hasGivenUp;

  BlockFormatter(FileSearch search, SearchSettings settings, Environment environment) {
    this.search = search;
    this.settings = settings;
    Environment captured = environment.withStreams(environment.in(), new Sink(), environment.err());
    output = new SearchOutput(captured, false, null);
  }

  /** Returns whether it has succeeded. */
  boolean format(Selection selection, long linesBefore) {
    if (hasGivenUp) {
      return false;
    }
    length = 0;
    LineMatches matches = settings.newMatches();
    OrderedOutput out = new OrderedOutput(output, Turn.FIRST);
    Reporter reporter =
        new Reporter(settings, search.newPrinter(out, matches), matches, new SearchStats());
    reporter.skipLines(linesBefore);
    try {
      reporter.accept(selection);
      out.release();
      output.flush();
    } catch (OutputException | RegexLimitException e) {
      hasGivenUp = true;
    }
    return !hasGivenUp;
  }

  void copyTo(OrderedOutput out) {
    out.write(text, 0, length);
  }

  private final class Sink extends OutputStream {
    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      if (length + count > MOST_BYTES) {
        throw new IOException("too much to hold");
      }
      if (length + count > text.length) {
        text = Arrays.copyOf(text, Math.min(MOST_BYTES, 2 * (length + count)));
      }
      System.arraycopy(bytes, from, text, length, count);
      length += count;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b});
    }
  }
}
