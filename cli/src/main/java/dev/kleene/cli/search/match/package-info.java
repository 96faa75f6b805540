/** The ways in which a search matches its patterns against bytes. */
@NullMarked
package dev.kleene.cli.search.match;

import org.jspecify.annotations.NullMarked;
