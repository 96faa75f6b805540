/** Formats selected lines, and writes each file's output whole. */
@NullMarked
package dev.kleene.cli.search.print;

import org.jspecify.annotations.NullMarked;
