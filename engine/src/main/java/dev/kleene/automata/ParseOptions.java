package dev.kleene.automata;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** What a reader of tables, grammars or pushdown automata is told besides the text. Immutable. */
public final class ParseOptions {
  /** No states are named, and warnings are dropped. */
  public static final ParseOptions DEFAULT =
      new ParseOptions(List.of(), List.of(), (message, line) -> {});

  private final List<String> starts;
  private final List<String> accepting;
  private final ObjIntConsumer<String> warnings;

  private ParseOptions(
      List<String> starts, List<String> accepting, ObjIntConsumer<String> warnings) {
    this.starts = List.copyOf(starts);
    this.accepting = List.copyOf(accepting);
    this.warnings = warnings;
  }

  /** Names the start states of an automaton whose text names none. */
  public ParseOptions withStarts(List<String> states) {
    return new ParseOptions(states, accepting, warnings);
  }

  /** Names the accepting states of an automaton whose text names none. */
  public ParseOptions withAccepting(List<String> states) {
    return new ParseOptions(starts, states, warnings);
  }

  /**
   * Tells a listener how text with two likely meanings was read: a message, and its line counted
   * from 1, or 0 if it is about the whole.
   */
  public ParseOptions withWarnings(ObjIntConsumer<String> listener) {
    return new ParseOptions(starts, accepting, listener);
  }

  /** The start states named. */
  public List<String> starts() {
    return starts;
  }

  /** The accepting states named. */
  public List<String> accepting() {
    return accepting;
  }

  /** The listener for warnings. */
  public ObjIntConsumer<String> warnings() {
    return warnings;
  }
}
