package dev.kleene.internal.strategy;

import dev.kleene.internal.prefilter.Prefilter;
import java.util.ArrayList;
import java.util.List;

/** Puts a {@link Plan} into words. */
final class Explanation {
  private Explanation() {}

  static String of(Strategy pattern, Plan plan) {
    List<String> lines = new ArrayList<>();
    String first =
        plan.uses(EngineKind.BIT_PARALLEL_NFA)
            ? EngineKind.BIT_PARALLEL_NFA.description + ", then "
            : "";
    lines.add("strategy: " + first + inTurn(plan.anchored() ? plan.attempt() : plan.search()));
    if (plan.direct() != null) {
      lines.add("short strings: " + plan.direct().description);
    }
    if (pattern.expression.groupCount() > 0) {
      lines.add("groups: " + inTurn(plan.groups()));
    }
    Prefilter prefilter = pattern.prefilter(plan, false);
    lines.add(
        "prefilter: "
            + (prefilter != null ? prefilter : plan.first() != null ? "first character" : "none"));
    lines.add(
        "match: "
            + (pattern.plain.longest ? "leftmost-longest" : "leftmost-first")
            + (plan.anchored() ? ", only at the start" : ""));
    lines.add("linear time: " + (pattern.isLinear() ? "yes" : "no, under a step budget"));
    return String.join("\n", lines);
  }

  private static String inTurn(List<EngineKind> engines) {
    List<String> words = new ArrayList<>();
    for (EngineKind kind : engines) {
      words.add(kind.description);
    }
    return String.join(", then ", words);
  }
}
