/** What a pattern costs {@code java.util.regex}, shown by running it. */
@NullMarked
package dev.kleene.cli.jdk;

import org.jspecify.annotations.NullMarked;
