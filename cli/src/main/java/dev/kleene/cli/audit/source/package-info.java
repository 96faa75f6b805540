/** Finds the patterns in Java sources, which are parsed and never run. */
@NullMarked
package dev.kleene.cli.audit.source;

import org.jspecify.annotations.NullMarked;
