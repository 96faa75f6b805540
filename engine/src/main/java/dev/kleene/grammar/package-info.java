/**
 * Context-free grammars and pushdown automata as immutable values. Start from {@link
 * dev.kleene.grammar.Grammar#parse} or {@link dev.kleene.grammar.Pda#parse}.
 *
 * <p>As in {@link dev.kleene.automata}, work past a limit throws {@link
 * dev.kleene.automata.TooLargeException}, and an interrupt {@link
 * java.util.concurrent.CancellationException}.
 */
package dev.kleene.grammar;
