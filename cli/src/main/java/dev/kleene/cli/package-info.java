/** The entry point, the list of commands, and the man pages and completions made from it. */
@NullMarked
package dev.kleene.cli;

import org.jspecify.annotations.NullMarked;
