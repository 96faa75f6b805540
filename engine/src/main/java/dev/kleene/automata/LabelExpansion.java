package dev.kleene.automata;

import static java.util.Objects.requireNonNull;

import dev.kleene.Syntax;
import dev.kleene.internal.format.ParsedAutomaton;
import dev.kleene.internal.format.ParsedAutomaton.Label;
import dev.kleene.internal.text.CodePointSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.PatternSyntaxException;

/** Builds the automaton that a text gives, with states of its own for each edge's expression. */
final class LabelExpansion {
  private final Nfa.Builder builder = Nfa.builder();
  private final List<String> names;
  private int added;

  private LabelExpansion(List<String> names) {
    this.names = names;
    names.forEach(builder::addState);
  }

  /** Σ in an expression is the symbols that all the labels mention. */
  static Nfa build(ParsedAutomaton parsed) {
    LabelExpansion expansion = new LabelExpansion(List.copyOf(parsed.states.keySet()));
    Nfa.Builder builder = expansion.builder;
    parsed.states.forEach(
        (name, state) -> {
          if (parsed.starts.contains(name)) {
            builder.start(state);
          }
          if (parsed.accepting.contains(name)) {
            builder.accept(state);
          }
        });
    Map<Label, Regex> expressions = new HashMap<>();
    SymbolSet alphabet = SymbolSet.EMPTY;
    for (Label label :
        parsed.labels.values().stream().sorted(Comparator.comparingInt(Label::line)).toList()) {
      CodePointSet own = label.symbols();
      SymbolSet symbols =
          own != null
              ? new SymbolSet(own)
              : expressions.computeIfAbsent(label, key -> parse(key, parsed)).symbols();
      builder.symbols(symbols);
      alphabet = alphabet.union(symbols);
    }
    Map<Label, Nfa> parts = new HashMap<>();
    for (Map.Entry<Label, Regex> entry : expressions.entrySet()) {
      Nfa part = entry.getValue().toNfa(alphabet, Language.DEFAULT_STATE_LIMIT);
      parts.put(entry.getKey(), part.withoutEpsilon().trim());
    }
    for (ParsedAutomaton.Edge edge : parsed.edges) {
      CodePointSet symbols = edge.label().symbols();
      if (symbols == null) {
        expansion.insert(edge.from(), requireNonNull(parts.get(edge.label())), edge.to());
      } else if (symbols.isEmpty()) {
        builder.epsilon(edge.from(), edge.to());
      } else {
        builder.edge(edge.from(), new SymbolSet(symbols), edge.to());
      }
    }
    return builder.build();
  }

  private static Regex parse(Label label, ParsedAutomaton parsed) {
    String where = "in the label " + label.text() + ": ";
    try {
      for (String hint : Syntax.TEXTBOOK.hints(label.text().replace(" ", ""), 0)) {
        parsed.warnings.add(label.line(), where + hint);
      }
      return Regex.parse(label.text(), Syntax.TEXTBOOK);
    } catch (PatternSyntaxException e) {
      throw new FormatException(label.line(), where + e.getDescription());
    }
  }

  /**
   * Copies an automaton without ε-moves between two states. Its start is {@code from} unless a move
   * returns to it, and a state that only accepts is {@code to}, so a choice of symbols adds none.
   */
  private void insert(int from, Nfa part, int to) {
    boolean[] entered = new boolean[part.stateCount()];
    for (int state = 0; state < entered.length; state++) {
      part.edges(state).forEach(edge -> entered[edge.target()] = true);
    }
    int[] copies = new int[entered.length];
    for (int state = 0; state < copies.length; state++) {
      boolean isEnd = part.isAccepting(state) && part.edges(state).isEmpty();
      copies[state] = !entered[state] ? from : isEnd ? to : addState(from);
      if (entered[state] && part.starts().contains(state)) {
        builder.epsilon(from, copies[state]);
      }
      if (part.isAccepting(state) && copies[state] != to) {
        builder.epsilon(copies[state], to);
      }
    }
    for (int state = 0; state < copies.length; state++) {
      for (Automaton.Edge edge : part.edges(state)) {
        builder.edge(copies[state], edge.symbols(), copies[edge.target()]);
      }
    }
  }

  private int addState(int from) {
    if (++added > Language.DEFAULT_STATE_LIMIT) {
      throw new TooLargeException(
          "the labels' expressions need more than " + Language.DEFAULT_STATE_LIMIT + " states");
    }
    return builder.addState(names.get(from) + "." + added);
  }
}
