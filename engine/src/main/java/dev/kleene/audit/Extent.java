package dev.kleene.audit;

import dev.kleene.internal.ast.Fold;
import dev.kleene.internal.ast.Node;
import dev.kleene.internal.ast.Node.Repeat;
import dev.kleene.internal.parse.SourceMap;
import dev.kleene.internal.text.CodePointSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Bounds on a part of a pattern. All saturate at {@link Repeat#UNBOUNDED}.
 *
 * @param shortest the fewest code points in a match
 * @param longest the most
 * @param reach the most that it or a lookaround in it reads
 * @param consumed a superset of the code points in its matches
 * @param frames about how many stack frames the JDK needs, if each open repeat stops early
 * @param idleSteps about how many steps one path can take without reading
 * @param height how deeply it nests
 */
record Extent(
    long shortest,
    long longest,
    long reach,
    CodePointSet consumed,
    long frames,
    long idleSteps,
    int height) {

  static final CodePointSet BMP = CodePointSet.range(0, Character.MAX_VALUE);

  private static final long UNBOUNDED = Repeat.UNBOUNDED;
  private static final Extent EMPTY = new Extent(0, 0, 0, CodePointSet.EMPTY, 1, 1, 1);
  private static final Extent ANY = new Extent(0, UNBOUNDED, UNBOUNDED, CodePointSet.ALL, 1, 1, 1);

  Extent {
    shortest = Math.min(shortest, UNBOUNDED);
    longest = Math.min(longest, UNBOUNDED);
    reach = Math.min(reach, UNBOUNDED);
    frames = Math.min(frames, UNBOUNDED);
    idleSteps = Math.min(idleSteps, UNBOUNDED);
  }

  /** Whether two matches can differ in their number of chars. */
  boolean variesInLength() {
    return shortest != longest || (consumed.intersects(BMP) && !consumed.minus(BMP).isEmpty());
  }

  /** Whether the JDK's stack can grow with the iterations of a repeat of this. */
  boolean recursesUnder(SourceMap.Recursion recursion) {
    return switch (recursion) {
      case NEVER -> false;
      case ON_NEW_LENGTH -> variesInLength();
      case ALWAYS -> true;
    };
  }

  /** The extent of each node of a pattern. */
  static final class Table extends Fold<Extent> {
    private final SourceMap source;
    private final IdentityHashMap<Node, Extent> extents = new IdentityHashMap<>();
    private final Map<Integer, Extent> groups = new HashMap<>();

    Table(SourceMap source) {
      this.source = source;
    }

    Extent of(Node node) {
      return Objects.requireNonNullElseGet(extents.get(node), () -> apply(node));
    }

    @Override
    protected Extent combine(Node node, List<Extent> operands) {
      Extent extent = measure(node, operands);
      extents.put(node, extent);
      return extent;
    }

    private Extent measure(Node node, List<Extent> operands) {
      if (node instanceof Node.Chars chars) {
        // The JDK tests a class by a chain of calls, one for each member that is written.
        SourceMap.Span span = source.span(node);
        int written = span == null ? 0 : span.end() - span.start();
        return new Extent(
            1, 1, 1, chars.set(), written > PathCompiler.SAFE_FRAMES ? written : 1, 0, 1);
      }
      if (node instanceof Node.Literal literal) {
        long length = literal.text().codePoints().count();
        return new Extent(length, length, length, CodePointSet.anyOf(literal.text()), 1, 0, 1);
      }
      if (node instanceof Node.Backreference reference) {
        Extent group = groups.getOrDefault(reference.group(), ANY);
        boolean exact = reference.folding() == Node.Backreference.Folding.NONE;
        CodePointSet consumed = exact ? group.consumed : CodePointSet.ALL;
        return new Extent(group.shortest, group.longest, group.longest, consumed, 1, 1, 1);
      }
      if (node instanceof Repeat repeat) {
        return repeated(repeat, operands.get(0));
      }
      if (operands.isEmpty()) {
        return EMPTY;
      }
      Extent all = joined(operands, node instanceof Node.Union);
      if (node instanceof Node.Group group) {
        groups.put(group.index(), all);
      }
      return node instanceof Node.Look
          ? new Extent(0, 0, all.reach, CodePointSet.EMPTY, all.frames, all.idleSteps, all.height)
          : all;
    }

    private Extent repeated(Repeat repeat, Extent body) {
      long most = repeat.max();
      long counted = most == UNBOUNDED ? repeat.min() + 1L : most;
      return new Extent(
          body.shortest * repeat.min(),
          body.longest * most,
          body.longest * most + body.reach,
          body.consumed,
          switch (source.recursion(repeat)) {
            case NEVER -> body.frames + 2;
            case ON_NEW_LENGTH -> body.frames + 2 + (body.variesInLength() ? counted : 0);
            case ALWAYS -> (body.frames + 2) * counted;
          },
          body.idleSteps * (body.shortest == 0 ? Math.max(1, repeat.min()) : 1),
          body.height + 1);
    }

    private static Extent joined(List<Extent> parts, boolean choice) {
      CodePointSet.Builder consumed = new CodePointSet.Builder();
      long shortest = choice ? UNBOUNDED : 0;
      long longest = 0;
      long reach = 0;
      long frames = 0;
      long idleSteps = 0;
      int height = 0;
      for (Extent part : parts) {
        consumed.add(part.consumed);
        shortest = choice ? Math.min(shortest, part.shortest) : shortest + part.shortest;
        longest = choice ? Math.max(longest, part.longest) : longest + part.longest;
        reach = choice ? Math.max(reach, part.reach) : reach + part.reach;
        frames = choice ? Math.max(frames, part.frames) : frames + part.frames;
        idleSteps = choice ? Math.max(idleSteps, part.idleSteps) : idleSteps + part.idleSteps;
        height = Math.max(height, part.height);
      }
      return new Extent(
          shortest, longest, reach, consumed.build(), frames + 2, idleSteps, height + 1);
    }
  }
}
