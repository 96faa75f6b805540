package dev.kleene.cli.search.print;

import java.util.Locale;

/** What searching one file, or many, came to. */
public final class SearchStats {
  public long files;
  public long filesWithMatch;
  public long bytesSearched;
  public long bytesPrinted;
  public long selectedLines;
  public long matches;
  public long nanos;

  /** The offset of a single file's first zero byte, if that made it binary; else -1. */
  public long binaryOffset = -1;

  public void add(SearchStats other) {
    files += other.files;
    filesWithMatch += other.filesWithMatch;
    bytesSearched += other.bytesSearched;
    bytesPrinted += other.bytesPrinted;
    selectedLines += other.selectedLines;
    matches += other.matches;
    nanos += other.nanos;
  }

  /** The text of {@code --stats}. */
  public String describe(long elapsedNanos) {
    return String.format(
        Locale.ROOT,
        """
        %d matches
        %d matched lines
        %d files contained matches
        %d files searched
        %d bytes printed
        %d bytes searched
        %.3f seconds
        """,
        matches,
        selectedLines,
        filesWithMatch,
        files,
        bytesPrinted,
        bytesSearched,
        elapsedNanos / 1e9);
  }
}
