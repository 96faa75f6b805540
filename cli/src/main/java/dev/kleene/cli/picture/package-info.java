/** Draws state diagrams and trees as SVG, DOT, Mermaid and TikZ. */
@NullMarked
package dev.kleene.cli.picture;

import org.jspecify.annotations.NullMarked;
