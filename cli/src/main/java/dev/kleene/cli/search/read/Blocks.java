package dev.kleene.cli.search.read;

import java.io.IOException;

/** An input, block by block, until one that {@link Block#isLast}. */
public interface Blocks {
  /** Makes {@code block} the next one. Only one thread may do so at a time. */
  void claim(Block block) throws IOException;

  /** Finishes reading a claimed block. Any number of threads may do so at once. */
  void fill(Block block) throws IOException;
}
