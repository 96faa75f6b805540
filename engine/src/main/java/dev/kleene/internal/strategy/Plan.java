package dev.kleene.internal.strategy;

import dev.kleene.internal.text.CodePointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a pattern is run at one stage, on one encoding. Each list names the engines to ask in turn;
 * if it runs out, a cold pattern warms up, and a warm one has passed a limit.
 *
 * @param direct the engine that is asked before any set-up, if any
 * @param search for a match that may start anywhere
 * @param attempt for a match at one position
 * @param groups for the groups of a match that was found without them
 * @param aids what tells the engines where a match may start
 * @param first the code points that a match may start with, or null if that is not known
 * @param minLength of a match, in units
 * @param anchored whether it matches only where {@code \A} does
 */
record Plan(
    Stage stage,
    @Nullable EngineKind direct,
    List<EngineKind> search,
    List<EngineKind> attempt,
    List<EngineKind> groups,
    List<EngineKind> aids,
    @Nullable CodePointSet first,
    int minLength,
    int maxLength,
    boolean anchored) {

  boolean uses(EngineKind kind) {
    return search.contains(kind) || aids.contains(kind);
  }
}
