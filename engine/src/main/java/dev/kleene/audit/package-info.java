/**
 * What a pattern can cost {@code java.util.regex}. Matching never loads this package.
 *
 * <p>The analysis counts the paths that a backtracker tries, after Weideman, van der Merwe,
 * Berglund and Watson (CIAA 2016). {@code PathCompiler} and {@code OrderedAutomaton} give the paths
 * their order; {@code SuffixDfa} tells which of them succeed on the rest of a text, and so which
 * are never tried; {@code PathGraph} holds the others. Time is linear if that graph is finitely
 * ambiguous, and the stack is bounded if none of its cycles recurses.
 */
package dev.kleene.audit;
