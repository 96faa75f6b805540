/** The workbench as a conversation, on a terminal or from a script. */
@NullMarked
package dev.kleene.cli.repl;

import org.jspecify.annotations.NullMarked;
