package dev.kleene.cli.workbench;

import dev.kleene.cli.picture.Lettering;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Buffered text that stops when its thread is interrupted, so that Ctrl-C ends a long answer. */
public final class AnswerPrinter implements Appendable {
  private static final int BUFFER = 1 << 14;

  private final StringBuilder buffer = new StringBuilder();
  private final Consumer<String> sink;

  AnswerPrinter(Consumer<String> sink) {
    this.sink = sink;
  }

  /** A printer that makes each line a comment in the text formats, and passes it on to this one. */
  AnswerPrinter comments() {
    return new AnswerPrinter(
        text -> text.lines().forEach(line -> line(("# " + line).stripTrailing())));
  }

  public AnswerPrinter line(String line) {
    return append(line + "\n");
  }

  /** Prints rows of cells in aligned columns. */
  public AnswerPrinter rows(String indent, List<List<String>> rows) {
    List<Integer> widths = new ArrayList<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        if (i == widths.size()) {
          widths.add(0);
        }
        widths.set(i, Math.max(widths.get(i), Lettering.columns(row.get(i))));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i));
        line.append(" ".repeat(widths.get(i) - Lettering.columns(row.get(i)) + 2));
      }
      line(line.toString().stripTrailing());
    }
    return this;
  }

  @Override
  public AnswerPrinter append(CharSequence text) {
    if (Thread.currentThread().isInterrupted()) {
      buffer.setLength(0);
      throw new CancellationException();
    }
    buffer.append(text);
    if (buffer.length() >= BUFFER && buffer.charAt(buffer.length() - 1) == '\n') {
      flush();
    }
    return this;
  }

  @Override
  public AnswerPrinter append(CharSequence text, int start, int end) {
    return append(text.subSequence(start, end));
  }

  @Override
  public AnswerPrinter append(char c) {
    return append(String.valueOf(c));
  }

  public void flush() {
    String text = buffer.toString();
    buffer.setLength(0);
    if (!text.isEmpty()) {
      sink.accept(text);
    }
  }
}
