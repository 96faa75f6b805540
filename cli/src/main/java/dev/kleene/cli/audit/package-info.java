/**
 * {@code kleene audit}: which patterns can hurt {@code java.util.regex}, and the reports of that.
 */
@NullMarked
package dev.kleene.cli.audit;

import org.jspecify.annotations.NullMarked;
