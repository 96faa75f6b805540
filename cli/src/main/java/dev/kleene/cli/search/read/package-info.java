/** Turns a file or a stream into blocks of whole lines in UTF-8. */
@NullMarked
package dev.kleene.cli.search.read;

import org.jspecify.annotations.NullMarked;
