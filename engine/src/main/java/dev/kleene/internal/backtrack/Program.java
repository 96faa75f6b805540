package dev.kleene.internal.backtrack;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Expression;

/**
 * A pattern compiled for the {@link BoundedBacktracker}. Immutable, and about the size of its
 * source.
 */
public final class Program {
  final Step[] steps;
  final int registerCount;
  final boolean longest;

  /** About how many states its NFA has, counted repeats being written out. */
  public final int size;

  /** Whether it has lookaround or atomic groups that no {@code Assertion} can stand for. */
  public final boolean hasCalls;

  public final boolean hasBackreferences;

  /** Whether it has {@code \G}. */
  public final boolean readsPreviousEnd;

  /** Whether it has lookaround or {@code \B}, which can hold in the middle of a surrogate pair. */
  public final boolean looksAround;

  /** Whether {@link FirstPath} may follow it. */
  public final boolean suitsFirstPath;

  Program(ProgramCompiler compiled, Expression expression) {
    this.steps = compiled.steps.toArray(new Step[0]);
    this.suitsFirstPath =
        !compiled.hasCalls && !compiled.hasBackreferences && FirstPath.suits(steps);
    this.registerCount = compiled.registerCount;
    this.longest = expression.longest();
    this.size = (int) compiled.size;
    this.hasCalls = compiled.hasCalls;
    this.hasBackreferences = compiled.hasBackreferences;
    this.readsPreviousEnd = compiled.readsPreviousEnd;
    this.looksAround = compiled.looksAround;
  }

  /** Whether its first step is {@code \A}, in which case the JDK tries no later start. */
  public boolean startsWithAnchor() {
    return steps[0].op == Step.TEST && steps[0].assertion.isTextStart();
  }

  /** Compiles as quickly as can be. The result tries every path that the JDK would. */
  public static Program plain(Expression expression, long memoryLimit) {
    return ProgramCompiler.compile(expression, null, memoryLimit);
  }

  /** Compiles a program that looks one code point ahead to avoid paths that must fail. */
  public static Program guided(Expression expression, Analysis analysis) {
    return ProgramCompiler.compile(expression, analysis, Long.MAX_VALUE);
  }
}
