package dev.kleene.internal.engine;

/** How a search ended, for an engine that may leave it to another. */
public enum Verdict {
  MATCH,
  NO_MATCH,
  GAVE_UP
}
