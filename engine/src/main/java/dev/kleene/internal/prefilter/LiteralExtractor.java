package dev.kleene.internal.prefilter;

import dev.kleene.internal.ast.Analysis;
import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest {@link RequiredLiterals} of an expression: a prefix, a suffix or anything
 * between.
 */
final class LiteralExtractor extends Fold<LiteralExtractor.Summary> {
  /** Needles multiply along a sequence only up to this number. */
  private static final int MAX_PRODUCT = 24;

  /** Literals are sought in this many parts of a sequence, from its start. */
  private static final int MAX_PARTS = 64;

  /** After handling this many needles, the finder knows nothing about the nodes that remain. */
  private static final int MAX_WORK = 400_000;

  private static final Summary UNKNOWN = new Summary(List.of(Needle.ANY), null);
  private static final Summary ZERO_WIDTH = new Summary(List.of(Needle.EMPTY), null);

  /**
   * What is known of an expression.
   *
   * @param prefixes every match starts with one of these
   * @param inner the best required literals other than the prefixes
   */
  record Summary(List<Needle> prefixes, @Nullable RequiredLiterals inner) {}

  private final Analysis analysis;
  private final boolean utf8;
  private int work;

  private LiteralExtractor(Analysis analysis, boolean utf8) {
    this.analysis = analysis;
    this.utf8 = utf8;
  }

  static @Nullable RequiredLiterals find(Node root, Analysis analysis, boolean utf8) {
    LiteralExtractor finder = new LiteralExtractor(analysis, utf8);
    return finder.best(finder.apply(root));
  }

  private @Nullable RequiredLiterals best(Summary summary) {
    return RequiredLiterals.cheaper(literals(summary.prefixes, PrefixBound.NONE), summary.inner);
  }

  private @Nullable RequiredLiterals literals(List<Needle> needles, PrefixBound bound) {
    work += needles.size();
    return RequiredLiterals.of(needles, bound, utf8);
  }

  @Override
  protected List<Node> operands(Node node) {
    boolean skipped =
        (node instanceof Node.Look && !isLookahead(node)) || node.children().size() > MAX_WORK / 8;
    return skipped || work > MAX_WORK ? List.of() : node.children();
  }

  @Override
  protected Summary combine(Node node, List<Summary> operands) {
    if (node instanceof Node.Literal literal) {
      return new Summary(List.of(Needle.of(literal.text(), utf8)), null);
    } else if (node instanceof Node.Chars chars) {
      return new Summary(Needle.of(chars.set(), utf8), null);
    } else if (isLookahead(node) && !operands.isEmpty()) {
      return new Summary(cut(operands.get(0).prefixes), operands.get(0).inner);
    } else if (node instanceof Node.Empty
        || node instanceof Node.Anchor
        || node instanceof Node.WordBoundary
        || node instanceof Node.Look) {
      return ZERO_WIDTH;
    } else if (operands.isEmpty() || work > MAX_WORK) {
      return UNKNOWN;
    } else if (node instanceof Node.Concat) {
      return sequence(node.children(), operands);
    } else if (node instanceof Node.Union) {
      return union(operands);
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, operands.get(0));
    }
    return operands.get(0);
  }

  /** What a positive lookahead requires lies at or after the match's start, like the match. */
  private static boolean isLookahead(Node node) {
    return node instanceof Node.Look look && !look.behind() && !look.negated();
  }

  private Summary sequence(List<Node> nodes, List<Summary> parts) {
    RequiredLiterals best = null;
    for (int i = 0; i < Math.min(parts.size(), MAX_PARTS); i++) {
      RequiredLiterals inner = parts.get(i).inner;
      if (inner != null) {
        best = improve(best, inner.needles(), inner.bound(), nodes.subList(0, i));
      }
      if (i > 0) {
        best = improve(best, prefixesFrom(parts, i), PrefixBound.NONE, nodes.subList(0, i));
      }
    }
    return new Summary(prefixesFrom(parts, 0), best);
  }

  private @Nullable RequiredLiterals improve(
      @Nullable RequiredLiterals best,
      List<Needle> needles,
      PrefixBound bound,
      List<Node> earlier) {
    RequiredLiterals atBest = literals(needles, bound);
    if (atBest == null || (best != null && atBest.cost() >= best.cost())) {
      return best;
    }
    for (int i = earlier.size() - 1; i >= 0; i--) {
      bound = bound.after(analysis.of(earlier.get(i)));
    }
    return RequiredLiterals.cheaper(best, literals(needles, bound));
  }

  /** Stops short where more needles would cost more than their extra length saves. */
  private List<Needle> prefixesFrom(List<Summary> parts, int first) {
    List<Needle> needles = parts.get(first).prefixes;
    RequiredLiterals best = null;
    for (int i = first + 1; i < parts.size() && canGrow(needles); i++) {
      List<Needle> longer = product(needles, parts.get(i).prefixes);
      if (longer.size() > needles.size()) {
        best = RequiredLiterals.cheaper(best, literals(needles, PrefixBound.NONE));
      }
      needles = longer;
    }
    RequiredLiterals longest = best == null ? null : literals(needles, PrefixBound.NONE);
    return best != null && longest != null && best.cost() < longest.cost()
        ? cut(best.needles())
        : needles;
  }

  private static boolean canGrow(List<Needle> needles) {
    for (Needle needle : needles) {
      if (needle.whole) {
        return true;
      }
    }
    return false;
  }

  private List<Needle> product(List<Needle> heads, List<Needle> tails) {
    if (heads.size() > 1 && tails.size() > 1 && (long) heads.size() * tails.size() > MAX_PRODUCT) {
      return cut(heads);
    }
    List<Needle> joined = new ArrayList<>();
    for (Needle head : heads) {
      if (!head.whole) {
        joined.add(head);
        continue;
      }
      for (Needle tail : tails) {
        joined.add(head.then(tail));
      }
    }
    work += joined.size();
    return joined;
  }

  private static List<Needle> cut(List<Needle> needles) {
    List<Needle> cut = new ArrayList<>();
    for (Needle needle : needles) {
      cut.add(needle.cut());
    }
    return cut;
  }

  private Summary union(List<Summary> choices) {
    List<Needle> prefixes = new ArrayList<>();
    boolean anyInner = false;
    for (Summary choice : choices) {
      prefixes.addAll(choice.prefixes);
      anyInner |= choice.inner != null;
    }
    work += prefixes.size();
    return new Summary(prefixes, anyInner ? bestOfEach(choices) : null);
  }

  private @Nullable RequiredLiterals bestOfEach(List<Summary> choices) {
    List<Needle> needles = new ArrayList<>();
    PrefixBound bound = PrefixBound.NONE;
    for (Summary choice : choices) {
      RequiredLiterals best = best(choice);
      if (best == null) {
        return null;
      }
      needles.addAll(best.needles());
      bound = bound.or(best.bound());
    }
    return literals(needles, bound);
  }

  private Summary repeat(Node.Repeat repeat, Summary body) {
    if (repeat.min() == 0) {
      List<Needle> needles =
          repeat.max() == 1 ? new ArrayList<>(body.prefixes) : cut(body.prefixes);
      needles.add(Needle.EMPTY);
      return new Summary(needles, null);
    }
    List<Needle> needles = body.prefixes;
    int done = 1;
    for (; done < Math.min(repeat.min(), Needle.MAX_LENGTH) && canGrow(needles); done++) {
      needles = product(needles, body.prefixes);
    }
    return new Summary(done == repeat.max() ? needles : cut(needles), body.inner);
  }
}
