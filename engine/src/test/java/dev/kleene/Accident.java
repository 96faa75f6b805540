package dev.kleene;

import dev.kleene.internal.ast.Node;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * The ways in which the JDK departs from its own documentation, as docs/differences.md lists them.
 * A difference is excused only where one of them can arise and {@link Reference} sides with Kleene.
 */
final class Accident {
  private static final Map<String, java.util.regex.Pattern> COMPILED = new ConcurrentHashMap<>();

  private Accident() {}

  /** Whether the JDK may read the pattern wrongly, and so accept or refuse it wrongly too. */
  static boolean inReading(String regex, int flags) {
    boolean comments = (flags & Pattern.COMMENTS) != 0 || has(regex, "\\(\\?\\w*x");
    boolean canonical = (flags & Pattern.CANON_EQ) != 0;
    return (comments && has(regex, "&[\\s#]"))
        || has(regex, "\\\\c\\s*\\\\Q")
        || (canonical
            && has(regex, "[^\\x00-\\x7F]")
            && has(regex, "[\\\\#\\]]|\\(\\?|[-,\\d]\\pM"));
  }

  /** Whether JDK 17 may accept a class on which its matcher then throws. */
  static boolean inIntersection(String regex) {
    return has(regex, "&&(\\s|#.*\\R|\\\\Q\\\\E)*[]&]");
  }

  /** Whether a group may keep what it took on a path that failed, or in an earlier iteration. */
  static boolean inGroups(Node root) {
    return any(root, node -> runsApart(node) && any(node, Node.Group.class::isInstance));
  }

  /** Whether a search that fails may leave the matcher at another place than it was. */
  static boolean afterFailure(Node root) {
    return any(root, Accident::runsApart);
  }

  /** Whether the JDK may find another match than the pattern describes. */
  static boolean inSpans(String regex, int flags, Node root, String text) {
    boolean pairs = text.codePointCount(0, text.length()) < text.length();
    boolean clusters = regex.contains("\\X") || isCanonical(regex, flags);
    Predicate<Node> mismeasured =
        node ->
            node instanceof Node.Look look
                && look.behind()
                && (pairs || clusters || any(look, Accident::isUnbounded));
    return inReading(regex, flags)
        || has(regex, "\\\\b\\s*\\{g")
        || any(root, mismeasured)
        || (pairs && (clusters || has(regex, "(?i)\\\\(u|x\\{0*)d[89a-f]")))
        || (pairs && has(text, "\\p{Mn}") && any(root, Node.WordBoundary.class::isInstance))
        || (any(root, Node.Backreference.class::isInstance) && (pairs || inGroups(root)));
  }

  /**
   * Whether the JDK may say that it hit or needs the end when no more input could change the
   * result.
   */
  static boolean inHitEnd(String regex, int flags) {
    return isCanonical(regex, flags)
        || has(regex, "(?s)\\(\\?<.*[\\x{D800}-\\x{DFFF}\\x{10000}-\\x{10FFFF}]");
  }

  static boolean isCanonical(String regex, int flags) {
    return (flags & Pattern.CANON_EQ) != 0 || has(regex, "\\(\\?\\w*c");
  }

  private static boolean runsApart(Node node) {
    return node instanceof Node.Repeat || node instanceof Node.Look || node instanceof Node.Atomic;
  }

  private static boolean isUnbounded(Node node) {
    return node instanceof Node.Repeat repeat && repeat.max() == Node.Repeat.UNBOUNDED;
  }

  private static boolean any(Node node, Predicate<Node> test) {
    return test.test(node) || node.children().stream().anyMatch(child -> any(child, test));
  }

  private static boolean has(String text, String regex) {
    return COMPILED.computeIfAbsent(regex, java.util.regex.Pattern::compile).matcher(text).find();
  }
}
