package dev.kleene.internal.backtrack;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/** A pattern compiled for backtracking. Immutable, and about the size of its source. */
public final class Program {
  /** By their ids; the first is where it starts. */
  public final Step[] steps;

  /** The groups' slots come first. */
  public final int registerCount;

  public final int slotCount;
  public final boolean longest;

  /** What it counts as against the memory limit, in NFA states. */
  public final int size;

  /** About how many states its NFA has, all counted repeats being written out. */
  public final long nfaSize;

  /** The largest count on a single class. */
  public final int largestCount;

  /** Whether it has lookaround or atomic groups that no {@code Assertion} can stand for. */
  public final boolean hasCalls;

  public final boolean hasBackreferences;
  public final boolean hasLineAnchors;

  /** Whether it has {@code \G}. */
  public final boolean readsPreviousEnd;

  /** Whether it has a test that more input could turn from true to false. */
  public final boolean mayRequireEnd;

  /** Whether it has lookaround or {@code \B}, which can hold in the middle of a surrogate pair. */
  public final boolean looksAround;

  /** Whether searches in UTF-16 must also start in the middle of surrogate pairs. */
  public final boolean startsInsidePairs;

  private Program(ProgramCompiler compiled, Expression expression, boolean guided) {
    this.steps = compiled.steps();
    this.registerCount = compiled.registerCount;
    this.slotCount = 2 * expression.groupCount() + 2;
    this.longest = expression.longest();
    this.size = (int) compiled.size;
    this.nfaSize = compiled.size + compiled.countedStates;
    this.largestCount = compiled.largestCount;
    this.hasCalls = compiled.hasCalls;
    this.hasBackreferences = compiled.hasBackreferences;
    this.hasLineAnchors = compiled.hasLineAnchors;
    this.readsPreviousEnd = compiled.readsPreviousEnd;
    this.mayRequireEnd = compiled.mayRequireEnd;
    this.looksAround = compiled.looksAround;
    this.startsInsidePairs = expression.startsInsidePairs() && looksAround;
    if (guided) {
      FirstSets.annotate(steps);
    }
    Step head = steps[0];
    while (head.op == Step.SAVE || head.op == Step.TEST) {
      head = head.next;
    }
    head.leading =
        head.isRun()
            && !head.repeated
            && !hasBackreferences
            && (head.set.isAscii() || !startsInsidePairs);
  }

  /** Compiles as quickly as can be. The result tries every path that the JDK would. */
  public static Program plain(Expression expression, long memoryLimit) {
    return new Program(ProgramCompiler.compile(expression, memoryLimit), expression, false);
  }

  /** Compiles a program that looks one code point ahead to avoid paths that must fail. */
  public static Program guided(Expression expression) {
    return new Program(ProgramCompiler.compile(expression, Long.MAX_VALUE), expression, true);
  }

  /** Whether its first step is {@code \A}, in which case the JDK tries no later start. */
  public boolean startsWithAnchor() {
    return steps[0].op == Step.TEST && steps[0].assertion.isTextStart();
  }

  /** A superset of the code points that it can move over, in lookaround too. */
  public CodePointSet passable() {
    CodePointSet.Builder passable = new CodePointSet.Builder();
    for (Step step : steps) {
      if (step.op == Step.LITERAL) {
        passable.add(CodePointSet.anyOf(step.literal));
      } else if (step.op == Step.CHAR || step.isRun()) {
        passable.add(step.set);
      } else if (step.op == Step.BACKREFERENCE) {
        return CodePointSet.ALL;
      }
    }
    return passable.build();
  }

  /** The one string that it matches, if that is all it does, and has no surrogate; else null. */
  public @Nullable String asLiteral() {
    Step only = steps[0];
    if (steps.length != 2 || only.op != Step.LITERAL) {
      return null;
    }
    String text = only.literal;
    return text.codePointCount(0, text.length()) == text.length() ? text : null;
  }

  /** Whether a loop in it counts, or gives back, and so keeps a stack as it goes. */
  public boolean loopsWithStack() {
    for (Step step : steps) {
      if (step.op == Step.ITERATE || (step.repeated && step.isRun() && step.op != Step.RUN)) {
        return true;
      }
    }
    return false;
  }
}
