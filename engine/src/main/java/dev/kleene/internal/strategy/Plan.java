package dev.kleene.internal.strategy;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.text.CodePointSet;
import org.jspecify.annotations.Nullable;

/**
 * A compiled pattern, shared by threads. It starts cold, with only a plain backtracking program,
 * and gets its {@link Engines} once it has done about as much work as building them takes.
 */
public final class Plan {
  private static final int COLD_STEPS = 4000;
  private static final int COLD_STEPS_PER_STATE = 16;

  final Expression expression;
  final Settings settings;
  final Program plain;

  /** Steps left before it warms up. Threads race to lower it, which only shifts that moment. */
  long coldSteps;

  /** Whether a caller has asked for groups, so that finding them at once is likely to pay. */
  boolean groupsWanted;

  /** Null while it is cold. A racing read is safe, as the fields there are final or volatile. */
  @Nullable Engines engines;

  public Plan(Expression expression, Settings settings) {
    this.expression = expression;
    this.settings = settings;
    this.plain = Program.plain(expression, settings.memoryLimit());
    boolean automatic = settings.strategy() == Strategy.AUTOMATIC;
    this.coldSteps = automatic ? COLD_STEPS + (long) COLD_STEPS_PER_STATE * plain.size : 0;
  }

  /** Whether every search, and every loop of searches, takes time linear in the text. */
  public boolean isLinear() {
    return !plain.hasBackreferences;
  }

  public String explain() {
    return warm().explain();
  }

  Engines warm() {
    Engines built = engines;
    return built != null ? built : build();
  }

  private synchronized Engines build() {
    if (engines == null) {
      engines = new Engines(this);
    }
    return engines;
  }

  /** Whether it needs neither calls nor backreferences. */
  boolean suitsSimulation() {
    return !plain.hasCalls && !plain.hasBackreferences;
  }

  boolean suitsDfa() {
    return suitsSimulation() && !plain.readsPreviousEnd;
  }

  /** A DFA takes a surrogate pair whole, so must stop at one if a match could start inside it. */
  CodePointSet beyondDfa() {
    return startsInsidePairs()
            && new Analysis().of(expression.root()).firstSet().admits(Character.MIN_LOW_SURROGATE)
        ? CodePointSet.range(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT)
        : CodePointSet.EMPTY;
  }

  /** Whether searches in UTF-16 must also start in the middle of surrogate pairs. */
  boolean startsInsidePairs() {
    return expression.startsInsidePairs() && plain.looksAround;
  }
}
