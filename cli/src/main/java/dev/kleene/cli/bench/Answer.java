package dev.kleene.cli.bench;

/** How many things an engine found, and a digest of where. */
record Answer(long count, long digest) {
  /** Collects an answer. */
  static final class Tally {
    private long count;
    private long digest;

    void add(int start, int end) {
      count++;
      digest = (digest + ((long) start << 32 | end)) * 0x9E3779B97F4A7C15L + 1;
    }

    Answer answer() {
      return new Answer(count, digest);
    }
  }
}
