package dev.kleene.cli.picture;

/** A language for pictures. In each, names and labels stay text whatever they hold. */
public sealed interface PictureFormat permits Svg, Dot, Mermaid, Tikz {
  String write(Diagram diagram);

  String write(PreorderTree tree);
}
