package dev.kleene.internal.parse;

import dev.kleene.internal.ast.Expression;
import dev.kleene.internal.ast.Node;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What the tree of a pattern in Java's syntax leaves out: where its parts are written, and how the
 * JDK runs each repeat. Ordinary compilation makes none.
 */
public final class SourceMap {
  /** The chars from {@code start} up to {@code end}. */
  public record Span(int start, int end) {}

  /** When {@code java.util.regex} takes more stack for another iteration of a repeat. */
  public enum Recursion {
    NEVER,
    /** When it differs in length from the one before. */
    ON_NEW_LENGTH,
    ALWAYS
  }

  private final IdentityHashMap<Node, Span> spans = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Recursion> recursions = new IdentityHashMap<>();
  private final Expression expression;
  private boolean hasClusters;

  /** Parses as {@link Dialect#JAVA} does. */
  public SourceMap(String pattern, int flags) {
    if ((flags & Flags.LITERAL) != 0) {
      expression = Dialect.JAVA.parse(pattern, flags);
      return;
    }
    JavaParser parser = new JavaParser(pattern, flags);
    parser.sourceMap = this;
    expression = parser.parse();
    int[] origins = parser.origins();
    spans.replaceAll(
        (node, tokens) ->
            new Span(
                origins[tokens.start()], pattern.offsetByCodePoints(origins[tokens.end() - 1], 1)));
  }

  public Expression expression() {
    return expression;
  }

  /** Where a node is, if the user wrote it; the last place, for a leaf that the parser shares. */
  public @Nullable Span span(Node node) {
    return spans.get(node);
  }

  public Recursion recursion(Node.Repeat repeat) {
    return recursions.getOrDefault(repeat, Recursion.NEVER);
  }

  /** Whether it reads grapheme clusters, for which the JDK has code that the tree only imitates. */
  public boolean hasClusters() {
    return hasClusters;
  }

  void add(Node node, int firstToken, int endToken) {
    spans.put(node, new Span(firstToken, endToken));
  }

  void add(Node.Repeat repeat, Recursion recursion) {
    recursions.put(repeat, recursion);
  }

  void addCluster() {
    hasClusters = true;
  }
}
