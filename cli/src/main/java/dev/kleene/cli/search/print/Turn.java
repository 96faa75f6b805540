package dev.kleene.cli.search.print;

/** A file's place in the order of output. */
public interface Turn {
  Turn FIRST =
      new Turn() {
        @Override
        public boolean hasCome() {
          return true;
        }

        @Override
        public void await() {}
      };

  /** Whether all the files before this one have been written. Once true, it stays so. */
  boolean hasCome();

  void await();
}
