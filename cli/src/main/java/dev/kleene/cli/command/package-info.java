/** What every command is made of: flag tables, parsed arguments, help, errors and its streams. */
@NullMarked
package dev.kleene.cli.command;

import org.jspecify.annotations.NullMarked;
