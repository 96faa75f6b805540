/** The workbench's operands and commands for grammars and pushdown automata. */
@NullMarked
package dev.kleene.cli.grammar;

import org.jspecify.annotations.NullMarked;
