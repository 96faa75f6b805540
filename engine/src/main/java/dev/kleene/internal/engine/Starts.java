package dev.kleene.internal.engine;

/** Tells an engine where in its text a match might start. */
public interface Starts {
  /** The first such position from {@code at} on, or -1. */
  int nextStart(int at);

  /** The position to try after this one has failed. */
  int afterStart(int at);
}
