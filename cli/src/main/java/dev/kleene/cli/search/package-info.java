/** The search command: its flags, and how they set up walking, reading, scanning and printing. */
@NullMarked
package dev.kleene.cli.search;

import org.jspecify.annotations.NullMarked;
