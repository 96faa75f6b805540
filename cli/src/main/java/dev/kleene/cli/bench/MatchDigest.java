package dev.kleene.cli.bench;

/** How many things an engine found, and a digest of where. */
record MatchDigest(long count, long digest) {
  /** Collects an answer. */
  static final class Builder {
    private long count;
    private long digest;

    void add(int start, int end) {
      count++;
      digest = (digest + ((long) start << 32 | end)) * 0x9E3779B97F4A7C15L + 1;
    }

    MatchDigest build() {
      return new MatchDigest(count, digest);
    }
  }
}
