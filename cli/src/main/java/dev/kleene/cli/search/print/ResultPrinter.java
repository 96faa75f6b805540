package dev.kleene.cli.search.print;

/** Formats one file's results. */
public abstract class ResultPrinter {
  final OrderedOutput out;
  private final long printedBefore;

  ResultPrinter(OrderedOutput out) {
    this.out = out;
    this.printedBefore = out.size();
  }

  /** Marks that the next line does not follow the last one printed. */
  public abstract void startGroup();

  public abstract void line(OutputLine line);

  /** Prints whole selected lines at once, if they need no change. Returns whether it has. */
  public abstract boolean copy(byte[] bytes, int from, int to);

  /** Notes a match in binary data. Returns whether its lines should be withheld. */
  public abstract boolean withholdBinary();

  /** Ends the file, and notes in its stats how much was printed. */
  public void end(SearchStats stats) {
    stats.bytesPrinted = out.size() - printedBefore;
  }
}
