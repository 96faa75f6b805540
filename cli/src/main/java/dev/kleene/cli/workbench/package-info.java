/** The commands that construct, compare and explain automata. */
@NullMarked
package dev.kleene.cli.workbench;

import org.jspecify.annotations.NullMarked;
