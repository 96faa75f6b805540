package dev.kleene.cli.workbench;

import static java.util.stream.Collectors.joining;

import dev.kleene.automata.Automaton;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.picture.Lettering;
import java.util.List;

/** How answers write symbols, states and counts. */
public final class Wording {
  /** A set with more symbols than this is written as a class. */
  private static final int MAX_LISTED = 8;

  private Wording() {}

  /** <code>{a, b}</code> or {@code [a-z]}. */
  public static String set(SymbolSet symbols) {
    if (symbols.isEmpty()) {
      return "∅";
    }
    return needsClass(symbols) ? symbols.toString() : "{" + list(symbols) + "}";
  }

  /** {@code a, b} or {@code [a-z]}. */
  static String list(SymbolSet symbols) {
    return needsClass(symbols)
        ? symbols.toString()
        : symbols.codePoints().mapToObj(Wording::symbol).collect(joining(", "));
  }

  /** Commas and dots would be lost among the commas of a list. */
  private static boolean needsClass(SymbolSet symbols) {
    boolean punctuated = symbols.contains(',') || symbols.contains('.');
    return symbols.size() > (punctuated ? 1 : MAX_LISTED);
  }

  /** A symbol as itself, unless it would be unseen or taken for the empty word. */
  public static String symbol(int c) {
    return c == ' ' ? "␣" : c == 'ε' ? "\\ε" : Lettering.visible(Character.toString(c));
  }

  /** A word inside a sentence, where its own punctuation could be taken for the sentence's. */
  public static String quoted(String word) {
    boolean plain = word.codePoints().allMatch(Character::isLetterOrDigit);
    return plain ? SymbolSet.spell(word) : "\"" + Lettering.visible(word) + "\"";
  }

  /** Text in double quotes, or in single ones if that sets it off better. */
  static String inQuotes(String text) {
    String quote = text.contains("\"") && !text.contains("'") ? "'" : "\"";
    return quote + Lettering.visible(text) + quote;
  }

  static String name(Automaton automaton, int state) {
    return Lettering.visible(automaton.name(state));
  }

  static String names(Automaton automaton, List<Integer> states) {
    return states.stream().map(state -> name(automaton, state)).collect(joining(", "));
  }

  /** <code>{A, B}</code> or ∅. */
  static String states(Automaton automaton, List<Integer> states) {
    return states.isEmpty() ? "∅" : "{" + names(automaton, states) + "}";
  }

  /** {@code 1 state}, {@code 2 states}. */
  public static String count(Number number, String noun) {
    return number + " " + noun + (number.toString().equals("1") ? "" : "s");
  }
}
