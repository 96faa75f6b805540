package dev.kleene.automata;

/**
 * The longest start of a text that some word of a language also starts with.
 *
 * @param prefix that start, perhaps the whole text
 * @param next the symbols with which such a word can go on
 * @param accepted whether the prefix is itself a word of the language
 */
public record ViablePrefix(String prefix, SymbolSet next, boolean accepted) {}
