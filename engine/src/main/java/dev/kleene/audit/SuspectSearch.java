package dev.kleene.audit;

import dev.kleene.audit.BacktrackingAnalysis.Call;
import dev.kleene.audit.BacktrackingAnalysis.Suspect;
import dev.kleene.audit.PathCompiler.Unrolling;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.parse.SourceMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries models of a pattern until one proves it linear or yields suspects. Each model has all of
 * the JDK's paths, so a proof in any of them holds; they differ in size and in how many more.
 */
final class SuspectSearch {
  private static final String TOO_LARGE = "it is too large to analyse";

  private static final int MAX_HEIGHT = 300;
  private static final int MAX_IDLE_STEPS = 10_000;
  private static final int MAX_LOOKBEHIND = 2_000;
  private static final int MAX_FOUND = 400;
  private static final int FOR_ONE_FAULT = 4;
  private static final int MAX_SUSPECTS = 40;

  private static final List<String> GUESSED_ENDINGS = List.of("!", "\n\0\n");

  private static final Comparator<Suspect> WORST_FIRST =
      Comparator.comparingInt(Suspect::degree)
          .reversed()
          .thenComparingInt(s -> s.pump().length())
          .thenComparingInt(s -> s.prefix().length() + s.suffix().length());

  private enum Outcome {
    PROVED,
    SUSPECTED,
    /** The ambiguity is finite but large. */
    CROWDED,
    /** The JDK could take long without reading, and so could not be stopped. */
    UNSAFE_TO_TRY,
    TOO_LARGE
  }

  private final SourceMap source;
  private final Call call;
  private final Extent.Table extents;
  private final List<Suspect> found = new ArrayList<>();

  /** Whether a model that gave suspects had to leave some outcome open. */
  private boolean inexact;

  SuspectSearch(SourceMap source, Call call) {
    this.source = source;
    this.call = call;
    extents = new Extent.Table(source);
  }

  /** Returns why the pattern is not proved linear, or null if it is. */
  @Nullable String run() {
    Node root = source.expression().root();
    Extent extent = extents.of(root);
    if (extent.height() > MAX_HEIGHT || extent.idleSteps() > MAX_IDLE_STEPS) {
      return TOO_LARGE;
    }
    boolean isDeep = extent.frames() > PathCompiler.SAFE_FRAMES;
    String unmodelled = isDeep ? "it may need more stack than there is" : unmodelled(root);
    if (unmodelled == null && examine(Unrolling.ALL, true, false) == Outcome.PROVED) {
      return null;
    }
    String doubt = null;
    for (Unrolling unrolling : Unrolling.values()) {
      switch (examine(unrolling, false, true)) {
        case PROVED -> {
          if (!isDeep && doubt == null) {
            return unmodelled;
          }
        }
        case SUSPECTED -> {
          doubt = doubt != null ? doubt : suspicion(root, unrolling);
          if (!isDeep || unrolling != Unrolling.ALL) {
            return unmodelled != null ? unmodelled : doubt;
          }
        }
        case CROWDED -> doubt = "it can try over 2,000 paths at one place in a text";
        case UNSAFE_TO_TRY -> {
          found.clear();
          return "it can try over 2,000 paths without reading";
        }
        case TOO_LARGE -> {}
      }
    }
    // Every exact model of the suffixes is too large.
    if (doubt == null && examine(Unrolling.MINIMUMS, true, true) != Outcome.PROVED) {
      doubt = TOO_LARGE;
    }
    return unmodelled != null ? unmodelled : doubt;
  }

  private Outcome examine(Unrolling unrolling, boolean rough, boolean collect) {
    int before = found.size();
    try {
      PathProgram program = new PathCompiler(source, extents, unrolling, rough).compile(call);
      PathGraph paths = new PathGraph(program, rough);
      inexact |= collect && (rough || program.has(PathProgram.Op.MAYBE));
      if (paths.mostWithoutReading() > FiniteAmbiguity.MAX_PATHS) {
        return Outcome.UNSAFE_TO_TRY;
      }
      RecursiveCycles.report(paths, suspect -> add(suspect, collect));
      new InfiniteAmbiguity(paths).report(cycle -> add(cycle.slow(paths), collect));
      if (found.size() == before) {
        return FiniteAmbiguity.isLarge(paths) ? Outcome.CROWDED : Outcome.PROVED;
      }
      return Outcome.SUSPECTED;
    } catch (StepLimit.Exceeded e) {
      return found.size() == before ? Outcome.TOO_LARGE : Outcome.SUSPECTED;
    }
  }

  /** Ends the model's search once it has found more than is wanted. */
  private void add(Suspect suspect, boolean collect) {
    if (!collect || (found.add(suspect) && found.size() % MAX_FOUND == 0)) {
      throw new StepLimit.Exceeded();
    }
  }

  /** What the JDK may spend time on that no model shows. */
  private @Nullable String unmodelled(Node root) {
    if (source.hasClusters()) {
      return "the cost of grapheme clusters and canonical equivalence is not modelled";
    }
    return any(root, this::isLongLookbehind) ? "a lookbehind can read far" : null;
  }

  private boolean isLongLookbehind(Node node) {
    return node instanceof Node.Look look
        && look.behind()
        && extents.of(look).reach() > MAX_LOOKBEHIND;
  }

  private static String suspicion(Node root, Unrolling unrolling) {
    if (any(root, Node.Backreference.class::isInstance)) {
      return "what a backreference matches is not modelled";
    }
    return unrolling == Unrolling.ALL
        ? "its ambiguity suggests inputs that could hurt"
        : "its counts are too large to analyse exactly";
  }

  private static boolean any(Node node, Predicate<Node> test) {
    return test.test(node) || node.children().stream().anyMatch(child -> any(child, test));
  }

  /** The worst suspects, a few for each fault, and those that deepen the stack last. */
  List<Suspect> suspects() {
    record Fault(BitSet where, int degree) {}
    Set<List<Object>> inputs = new HashSet<>();
    Map<Fault, Integer> counts = new HashMap<>();
    int[] taken = new int[2];
    List<Suspect> chosen = new ArrayList<>();
    for (Suspect s : found.stream().sorted(WORST_FIRST).toList()) {
      if (inputs.add(List.of(s.prefix(), s.pump(), s.suffix(), s.degree()))
          && counts.merge(new Fault(s.fault(), s.degree()), 1, Integer::sum) <= FOR_ONE_FAULT
          && taken[s.degree() == Suspect.DEEP ? 0 : 1]++ < MAX_SUSPECTS) {
        chosen.add(s);
      }
    }
    return inexact
        ? Stream.concat(
                chosen.stream(),
                chosen.stream().limit(FOR_ONE_FAULT).flatMap(SuspectSearch::variants))
            .sorted(Comparator.comparingInt(Suspect::degree).reversed())
            .toList()
        : List.copyOf(chosen);
  }

  /**
   * Guesses at what a model left open: an ending on which the pattern fails, and a pump that
   * alternates with its neighbouring letters, so that a backreference does not match.
   */
  private static Stream<Suspect> variants(Suspect suspect) {
    StringBuilder alternating = new StringBuilder(suspect.pump());
    suspect
        .pump()
        .chars()
        .forEach(c -> alternating.append((char) (Character.isLetterOrDigit(c) ? c + 1 : c)));
    return Stream.concat(
        GUESSED_ENDINGS.stream().map(end -> suspect.with(suspect.pump(), suspect.suffix() + end)),
        Stream.of(suspect.with(alternating.toString(), suspect.suffix())));
  }
}
