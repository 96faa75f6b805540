package dev.kleene.internal.backtrack;

import dev.kleene.internal.ast.FirstSet;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/**
 * One instruction of a {@link Program}. Each operation uses only the fields that it names, and none
 * changes once the program is built.
 */
@SuppressWarnings("NullAway.Init") // Steps are linked first and filled in later.
final class Step {
  static final int MATCH = 0;

  /** Consumes a member of {@link #set}. */
  static final int CHAR = 1;

  /** Consumes {@link #literal}, which is ASCII. */
  static final int ASCII = 2;

  /** Consumes {@link #literal}. */
  static final int LITERAL = 3;

  /** Consumes {@link #min} to {@link #max} members of {@link #set}, and gives none back. */
  static final int RUN = 4;

  /** The same, giving back as far as a place that {@link #follow} admits. */
  static final int GREEDY_RUN = 5;

  /** The same, but as few as possible; {@link #passable} members never end it. */
  static final int LAZY_RUN = 6;

  /** Tries those {@link #choices} that {@link #viable} allows, in order. */
  static final int CHOICE = 7;

  /** Notes the position in {@link #register}. */
  static final int SAVE = 8;

  /** Sets the group whose slots start at {@link #min}, from the start in {@link #register}. */
  static final int CLOSE = 9;

  /** Goes on if {@link #assertion} holds. */
  static final int TEST = 10;

  /** Clears a loop's count, in {@link #register}, and last start, in the register after. */
  static final int ENTER_LOOP = 11;

  /** Goes, as the count allows, to one of {@link #choices}: iterate, or choose whether to. */
  static final int LOOP = 12;

  static final int ITERATE = 13;

  /**
   * Starts the {@link #body} of an atomic group, noting the stack's height in {@link #register}.
   */
  static final int ATOMIC = 14;

  static final int AHEAD = 15;

  /** The same, from {@link #min} to {@link #max} code points back. */
  static final int BEHIND = 16;

  /** Ends the body of the step that is its {@link #body}. */
  static final int RETURN = 17;

  /** Consumes the text of the group whose slots start at {@link #register}. */
  static final int BACKREFERENCE = 18;

  static final int JUMP = 19;

  /** How many choices the bits of an int can stand for. */
  static final int MAX_CHOICES = 32;

  final int id;
  int op;
  Step next;
  Step body;
  Step[] choices;
  CodePointSet set;
  CodePointSet passable;
  FirstSet follow;
  String literal;
  Assertion assertion;
  Node.Backreference.Folding folding;
  int min;
  int max;
  int register;
  boolean negated;

  /** A register in which to note the position before the operation, or -1. */
  int saveFirst = -1;

  /** A bit for each choice that may succeed, by the next unit; the last entry is for the rest. */
  int[] viable;

  /** Of a choice: its last way ends an atomic group, so nothing tried earlier can matter again. */
  boolean commits;

  /** Of a call: its body writes registers that outlive it. */
  boolean captures;

  /** Of a call: the call around it. */
  @Nullable Step caller;

  Step(int id) {
    this.id = id;
  }

  /** Has a {@link #SAVE} do the work of the consuming step after it too, to spare a dispatch. */
  void absorbNext() {
    Step after = next;
    if (op == SAVE && after.op >= CHAR && after.op <= LAZY_RUN && after.saveFirst < 0) {
      saveFirst = register;
      op = after.op;
      next = after.next;
      set = after.set;
      passable = after.passable;
      follow = after.follow;
      literal = after.literal;
      min = after.min;
      max = after.max;
    }
  }

  boolean mustConsume() {
    return op >= CHAR && op <= LAZY_RUN && (op < RUN || min > 0);
  }

  /** Of a choice: a bit for each way that may succeed before a unit. */
  int waysBefore(int unit) {
    return viable[Math.min(unit, viable.length - 1)] & (-1 >>> -choices.length);
  }
}
