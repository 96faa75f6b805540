package dev.kleene.cli.picture;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A Mermaid flowchart, which unlike its state diagram has double circles. */
public final class Mermaid implements PictureFormat {
  @Override
  public String write(Diagram diagram) {
    StringBuilder chart = new StringBuilder("flowchart LR\n");
    for (int i = 0; i < diagram.states().size(); i++) {
      Diagram.State state = diagram.states().get(i);
      String circle = "((" + quote(List.of(state.name())) + "))";
      chart.append("  s" + i + (state.accepting() ? "(" + circle + ")" : circle) + "\n");
      if (state.start()) {
        chart.append("  start" + i + "[\" \"] --> s" + i + "\n");
        chart.append("  style start" + i + " fill:none,stroke:none\n");
      }
    }
    for (Diagram.Edge edge : diagram.edges()) {
      chart.append("  s" + edge.from() + " -->|" + quote(edge.label()) + "| s" + edge.to() + "\n");
    }
    if (!diagram.caption().isEmpty()) {
      chart.append(
          "  caption[" + quote(diagram.caption()) + "]\n  style caption fill:none,stroke:none\n");
    }
    return chart.toString();
  }

  @Override
  public String write(PreorderTree tree) {
    StringBuilder chart = new StringBuilder("flowchart TD\n");
    for (int i = 0; i < tree.preorder().size(); i++) {
      PreorderTree.Node node = tree.preorder().get(i);
      chart.append("  n" + i + "(" + quote(List.of(node.label())) + ")\n");
      if (i > 0) {
        chart.append("  n" + node.parent() + " --- n" + i + "\n");
      }
    }
    return chart.toString();
  }

  private static String quote(List<String> lines) {
    return lines.stream().map(Mermaid::escape).collect(joining("<br>", "\"", "\""));
  }

  /** Labels pass through Markdown and HTML, so nearly all punctuation becomes an entity code. */
  private static String escape(String line) {
    StringBuilder out = new StringBuilder();
    for (int c : Lettering.visible(line).codePoints().toArray()) {
      if (c > 0x7F || Character.isLetterOrDigit(c) || c == ',' || c == ' ') {
        out.appendCodePoint(c);
      } else {
        out.append('#').append(c).append(';');
      }
    }
    return out.isEmpty() ? " " : out.toString();
  }
}
