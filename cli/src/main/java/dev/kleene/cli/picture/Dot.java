package dev.kleene.cli.picture;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Graphviz's DOT. */
public final class Dot implements PictureFormat {
  @Override
  public String write(Diagram diagram) {
    StringBuilder dot = new StringBuilder("digraph {\n  rankdir=LR;\n  node [shape=circle];\n");
    for (int i = 0; i < diagram.states().size(); i++) {
      Diagram.State state = diagram.states().get(i);
      dot.append("  s" + i + " [label=" + quote(List.of(state.name())));
      dot.append(state.accepting() ? ", shape=doublecircle];\n" : "];\n");
      if (state.start()) {
        dot.append("  start" + i + " [shape=none, label=\"\", width=0, height=0];\n");
        dot.append("  start" + i + " -> s" + i + ";\n");
      }
    }
    for (Diagram.Edge edge : diagram.edges()) {
      dot.append("  s" + edge.from() + " -> s" + edge.to());
      dot.append(" [label=" + quote(edge.label()) + "];\n");
    }
    if (!diagram.caption().isEmpty()) {
      dot.append("  label=" + quote(diagram.caption()) + ";\n");
    }
    return dot.append("}\n").toString();
  }

  @Override
  public String write(PreorderTree tree) {
    StringBuilder dot = new StringBuilder("digraph {\n  ordering=out;\n");
    dot.append("  node [shape=plaintext, width=0, height=0];\n  edge [arrowhead=none];\n");
    for (int i = 0; i < tree.preorder().size(); i++) {
      PreorderTree.Node node = tree.preorder().get(i);
      dot.append("  n" + i + " [label=" + quote(List.of(node.label())) + "];\n");
      if (i > 0) {
        dot.append("  n" + node.parent() + " -> n" + i + ";\n");
      }
    }
    return dot.append("}\n").toString();
  }

  /** Graphviz expands entities even in plain labels, so the ampersand needs escaping too. */
  private static String quote(List<String> lines) {
    return lines.stream()
        .map(Lettering::visible)
        .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .collect(joining("\\n", "\"", "\""));
  }
}
