package dev.kleene.grammar;

import dev.kleene.automata.Tree;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A leftmost derivation of a word. */
public final class Derivation {
  private final Grammar grammar;
  private final List<Rule> rules;

  Derivation(Grammar grammar, List<Rule> rules) {
    this.grammar = grammar;
    this.rules = List.copyOf(rules);
  }

  /** The rules, in the order in which each replaces the leftmost variable. */
  public List<Rule> rules() {
    return rules;
  }

  /** The sentential forms, from the start variable to the word, each made as it is needed. */
  public Stream<List<Symbol>> forms() {
    Iterator<Rule> remaining = rules.iterator();
    UnaryOperator<List<Symbol>> step =
        form -> {
          Rule rule = remaining.next();
          List<Symbol> next = new ArrayList<>(form);
          int at = form.indexOf(rule.head());
          next.remove(at);
          next.addAll(at, rule.body());
          return List.copyOf(next);
        };
    return Stream.iterate(List.<Symbol>of(grammar.start()), step).limit(rules.size() + 1L);
  }

  /** The parse tree; an ε-rule has one leaf, {@code ε}. */
  public Tree tree() {
    // Read backward, the rules finish each subtree before its parent, and the leftmost last.
    Deque<Tree> subtrees = new ArrayDeque<>();
    for (int i = rules.size() - 1; i >= 0; i--) {
      List<Tree> children = new ArrayList<>();
      for (Symbol symbol : rules.get(i).body()) {
        children.add(
            symbol instanceof Variable ? subtrees.pop() : new Tree(symbol.toString(), List.of()));
      }
      subtrees.push(
          new Tree(
              rules.get(i).head().toString(),
              children.isEmpty() ? List.of(new Tree("ε", List.of())) : children));
    }
    return subtrees.pop();
  }

  /** The sentential forms with {@code ⇒} between them. */
  @Override
  public String toString() {
    return forms().map(grammar::spell).collect(Collectors.joining(" ⇒ "));
  }
}
