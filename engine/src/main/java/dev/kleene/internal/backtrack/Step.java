package dev.kleene.internal.backtrack;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/**
 * One instruction of a {@link Program}. Each operation uses only the fields that it names, and none
 * changes once the program is built.
 */
@SuppressWarnings("NullAway.Init") // Steps are linked first and filled in later.
public final class Step {
  public static final int MATCH = 0;

  /** Consumes a member of {@link #set}. */
  public static final int CHAR = 1;

  /** Consumes {@link #literal}. */
  public static final int LITERAL = 2;

  /** Consumes {@link #min} to {@link #max} members of {@link #set}, and gives none back. */
  public static final int RUN = 3;

  /** The same, giving them back one at a time. */
  public static final int GREEDY_RUN = 4;

  /** The same, but as few as possible. */
  public static final int LAZY_RUN = 5;

  /** Tries the {@link #choices} in order. They all come to {@link #next} in the end. */
  public static final int CHOICE = 6;

  /** Notes the position in {@link #register}. */
  public static final int SAVE = 7;

  /** Goes on if {@link #assertion} holds. */
  public static final int TEST = 8;

  public static final int JUMP = 9;

  /** Clears a loop's count, in {@link #register}, and last start, in the register after. */
  public static final int ENTER_LOOP = 10;

  /** Goes, as the count allows, to one of {@link #choices}: iterate, or choose whether to. */
  public static final int LOOP = 11;

  public static final int ITERATE = 12;

  /** Calls the {@link #body} of an atomic group, with {@link #register} for its own use. */
  public static final int ATOMIC = 13;

  public static final int AHEAD = 14;

  /** The same, from {@link #min} to {@link #max} code points back. */
  public static final int BEHIND = 15;

  /** Ends the body of the step that is its {@link #body}. */
  public static final int RETURN = 16;

  /** Sets the group whose slots start at {@link #min}, from the start in {@link #register}. */
  static final int CLOSE = 17;

  /** Consumes the text of the group whose slots start at {@link #register}. */
  static final int BACKREFERENCE = 18;

  /** How many choices the bits of an int can stand for. */
  static final int MAX_CHOICES = 32;

  public final int id;
  public int op;
  public Step next;
  public Step body;
  public Step[] choices;
  public CodePointSet set;
  public String literal;
  public Assertion assertion;
  Node.Backreference.Folding folding;
  public int min;
  public int max;
  public int register;
  public boolean negated;

  /** Whether a match may avoid it, so that what it writes must be undone if its path fails. */
  public boolean optional;

  /** Whether it lies in a loop, within the innermost call. */
  public boolean repeated;

  /** Of a call: its body writes registers that outlive it. */
  public boolean captures;

  /** Of a call: the call around it. */
  @Nullable Step caller;

  // What the next code point must be. The compiler fills in what a step shows by itself, and
  // FirstSets the rest. These values claim nothing.

  /** A superset of the code points that may come next on a path that succeeds from here. */
  public CodePointSet first = CodePointSet.ALL;

  /** Whether such a path may do without a next code point, wherever it stands. */
  public boolean open = true;

  /** Whether an open path may still fail. */
  public boolean guarded = true;

  /** Whether a path may succeed from here at the end of the text. */
  public boolean atEnd = true;

  /**
   * Of a run: nothing is consumed before it. If an attempt fails after the run has met its end, so
   * will any that starts within the run.
   */
  public boolean leading;

  /** Of a wide choice: {@link #waysBefore} each ASCII unit, and last for all other units. */
  int @Nullable [] viable;

  Step(int id) {
    this.id = id;
  }

  void mustStartWith(CodePointSet members) {
    first = members;
    open = false;
    atEnd = false;
  }

  public boolean isRun() {
    return op >= RUN && op <= LAZY_RUN;
  }

  /** Whether a path may succeed from here before this code point, or this half of one. */
  boolean admits(int next) {
    return open
        || first.contains(next)
        || (next >> 11 == Character.MIN_SURROGATE >> 11 && !first.isAscii());
  }

  /**
   * Of a choice: a bit for each way that may succeed before a char or code point, or at the end for
   * -1.
   */
  int waysBefore(int unit) {
    if (viable != null && unit >= 0) {
      return viable[Math.min(unit, 128)];
    }
    int ways = 0;
    for (int way = 0; way < choices.length; way++) {
      ways |= (unit < 0 ? choices[way].atEnd : choices[way].admits(unit)) ? 1 << way : 0;
    }
    return ways;
  }

  /** Of a loop: where its count, and whether the last iteration was empty, send it. */
  Step wayOnAfter(int[] registers, int at, boolean longest) {
    int count = registers[register];
    boolean owed = count < min;
    boolean wasEmpty = at == registers[register + 1] && !(owed && longest);
    return wasEmpty || count == max ? next : choices[owed ? 0 : 1];
  }
}
