/** Turns operands into the files to search, in a stable order. */
@NullMarked
package dev.kleene.cli.search.walk;

import org.jspecify.annotations.NullMarked;
