/** {@code kleene bench}: the user's own pattern and text, beside {@code java.util.regex}. */
@NullMarked
package dev.kleene.cli.bench;

import org.jspecify.annotations.NullMarked;
