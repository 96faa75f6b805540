/**
 * Regular expressions that match in linear time.
 *
 * <p>{@link dev.kleene.Pattern} and {@link dev.kleene.Matcher} stand in for their namesakes in
 * {@code java.util.regex}. {@link dev.kleene.Utf8Matcher} matches bytes, {@link
 * dev.kleene.LinePattern} finds lines, {@link dev.kleene.PatternSet} tries many patterns at once,
 * and {@link dev.kleene.Options} sets limits for them all.
 */
package dev.kleene;
