package dev.kleene.internal.engine;

/**
 * How much a backtracker may do before it gives up.
 *
 * @param steps that it may always take
 * @param stepsPerUnit that it earns for each unit of text that it covers
 */
public record Allowance(long steps, int stepsPerUnit) {
  /** The steps for a distance, kept well clear of overflow. */
  public int forDistance(int units) {
    return (int) Math.min(steps + (long) stepsPerUnit * units, 1 << 29);
  }
}
