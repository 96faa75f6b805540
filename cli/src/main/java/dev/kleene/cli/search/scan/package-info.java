/** Selects lines on all cores and reports them in order. */
@NullMarked
package dev.kleene.cli.search.scan;

import org.jspecify.annotations.NullMarked;
