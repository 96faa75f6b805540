/**
 * Finite automata and regular expressions as immutable values, with the constructions of a first
 * course in the theory of computation. Start from {@link dev.kleene.automata.Regex#parse}, {@link
 * dev.kleene.automata.Tables#parse} or {@link dev.kleene.automata.Nfa#builder}.
 *
 * <p>A symbol is a code point, a word is a string, and a state is an index from zero. A
 * construction throws {@link dev.kleene.automata.TooLargeException} rather than outgrow its limit,
 * and {@link java.util.concurrent.CancellationException} if its thread is interrupted, which clears
 * the interrupt.
 */
package dev.kleene.automata;
