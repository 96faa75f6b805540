package dev.kleene.internal.strategy;

import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.engine.Starts;
import dev.kleene.internal.text.Text;

/** Takes every position of a text to be a possible start. */
class EveryStart implements Starts {
  final Text text;
  private final boolean insidePairs;

  EveryStart(Program program, Text text) {
    this.text = text;
    this.insidePairs = !text.utf8 && program.startsInsidePairs;
  }

  @Override
  public int nextStart(int at) {
    return at;
  }

  @Override
  public final int afterStart(int at) {
    return insidePairs || at >= text.to ? at + 1 : Math.min(text.after(at), text.to);
  }
}
