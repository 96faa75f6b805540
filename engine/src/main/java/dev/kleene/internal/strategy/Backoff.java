package dev.kleene.internal.strategy;

/**
 * Tells when a shortcut is not paying. It earns what it saves and is charged what it wastes, both
 * in units of text; in debt it rests for a stretch that grows until the shortcut pays again.
 */
final class Backoff {
  private static final int FIRST_BALANCE = 64;
  private static final int MAX_BALANCE = 2048;
  private static final int FIRST_REST = 256;
  private static final int MAX_REST = 1 << 22;

  private int balance = FIRST_BALANCE;
  private int nextRest = FIRST_REST;

  /** For how many units the shortcut must now rest; at least as many as it has wasted. */
  int settle(int saved, int wasted) {
    long left = (long) balance + saved - wasted;
    if (left >= 0) {
      balance = (int) Math.min(left, MAX_BALANCE);
      nextRest = left >= MAX_BALANCE ? FIRST_REST : nextRest;
      return 0;
    }
    int rest = (int) Math.min(Math.max(nextRest, -left), Integer.MAX_VALUE);
    nextRest = Math.min(2 * nextRest, MAX_REST);
    balance = FIRST_BALANCE;
    return rest;
  }
}
