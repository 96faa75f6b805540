package dev.kleene.cli.grammar;

import dev.kleene.automata.ParseOptions;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.file.XmlElement;
import dev.kleene.cli.picture.Diagram;
import dev.kleene.cli.picture.Lettering;
import dev.kleene.cli.workbench.JflapFile;
import dev.kleene.cli.workbench.JflapWriter;
import dev.kleene.grammar.Grammar;
import dev.kleene.grammar.Pda;
import dev.kleene.grammar.Rule;
import dev.kleene.grammar.Symbol;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** JFLAP's grammars and PDAs, where each symbol is one character and capitals are variables. */
final class Jflap {
  /** Some editors save the sign for the empty word in place of an empty element. */
  private static final Set<String> EMPTY_WORD = Set.of("λ", "ε");

  private Jflap() {}

  static Grammar readGrammar(JflapFile file) {
    List<Rule> rules = new ArrayList<>();
    for (XmlElement production : file.root().children("production")) {
      String left = production.required("left").text().strip();
      if (characters(left).size() != 1 || !(symbol(left) instanceof Variable head)) {
        throw production.fault(
            "the left side '"
                + Lettering.visible(left)
                + "' is not one capital letter, so the grammar is not context-free");
      }
      String right = JflapFile.symbols(production, "right");
      if (right.contains("|") || right.contains(" ")) {
        file.warn(
            production,
            "a | or a space in '" + Lettering.visible(right) + "' is read as a terminal");
      }
      if (right.equals("ϵ") || right.equals("ɛ") || right.equals("Λ")) {
        file.warn(production, right + " is read as a symbol; for the empty word, leave it empty");
      }
      rules.add(
          new Rule(
              head,
              EMPTY_WORD.contains(right)
                  ? List.of()
                  : characters(right).stream().map(Jflap::symbol).toList()));
    }
    if (rules.isEmpty()) {
      throw file.root().fault("the grammar has no <production>");
    }
    return Grammar.of(rules.get(0).head(), rules);
  }

  private static Symbol symbol(String character) {
    int c = character.codePointAt(0);
    return Character.isUpperCase(c) ? new Variable(character) : new Terminal(c);
  }

  static Pda readPda(JflapFile file) {
    JflapFile.Machine machine = file.machine();
    List<Pda.State> states = new ArrayList<>();
    machine.states().forEach(s -> states.add(new Pda.State(s.name(), s.start(), s.accepting())));
    if (states.stream().noneMatch(Pda.State::start)) {
      file.warn(
          machine.element(),
          "no state is marked as initial, so it starts in a new one and accepts nothing");
      states.add(new Pda.State("start", true, false));
    }
    List<Pda.Move> moves = new ArrayList<>();
    for (JflapFile.Transition move : machine.transitions()) {
      moves.add(
          new Pda.Move(
              move.from(),
              file.input(move),
              stack(file, move.element(), "pop"),
              move.to(),
              stack(file, move.element(), "push")));
    }
    // The reader of text is what finds a bottom marker other than Z.
    return Pda.parse(
        Pda.of(states, moves).toString(),
        ParseOptions.DEFAULT.withWarnings(
            (message, line) -> file.warn(machine.element(), message)));
  }

  private static List<String> stack(JflapFile file, XmlElement transition, String tag) {
    String symbols = JflapFile.symbols(transition, tag);
    if (EMPTY_WORD.contains(symbols)) {
      file.warn(
          transition,
          "'" + symbols + "' is read as a stack symbol; to " + tag + " nothing, leave it empty");
    }
    return characters(symbols);
  }

  private static List<String> characters(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }

  static void write(Grammar grammar, Appendable out) throws IOException {
    List<String> names = grammar.variables().stream().map(Variable::name).toList();
    UnaryOperator<String> letters = rename(names, Character::isUpperCase, "variables");
    List<Rule> rules = new ArrayList<>(grammar.rules());
    if (grammar.rules(grammar.start()).isEmpty()) {
      // The first rule names the start variable.
      rules.add(0, new Rule(grammar.start(), List.of(grammar.start())));
    }
    StringBuilder xml = new StringBuilder(JflapWriter.open("grammar"));
    for (Rule rule : rules) {
      StringBuilder right = new StringBuilder();
      for (Symbol symbol : rule.body()) {
        right.append(
            symbol instanceof Variable variable
                ? letters.apply(variable.name())
                : text((Terminal) symbol));
      }
      xml.append("  <production>\n")
          .append(JflapWriter.element(2, "left", letters.apply(rule.head().name())))
          .append(JflapWriter.element(2, "right", right.toString()))
          .append("  </production>\n");
    }
    out.append(xml).append("</structure>\n");
  }

  private static String text(Terminal terminal) {
    String text = Character.toString(terminal.codePoint());
    if (symbol(text) instanceof Variable || EMPTY_WORD.contains(text) || text.equals("\n")) {
      throw new CommandException(
          "a JFLAP grammar cannot have the terminal "
              + terminal
              + "; write it as text, or export its pda");
    }
    return text;
  }

  static void write(Pda pda, Diagram diagram, Appendable out) throws IOException {
    List<String> names = new ArrayList<>(List.of(Pda.BOTTOM));
    pda.moves().forEach(move -> Stream.of(move.pop(), move.push()).forEach(names::addAll));
    UnaryOperator<String> letters =
        rename(names, c -> c > ' ' && !EMPTY_WORD.contains(Character.toString(c)), "stack symbols");
    Function<List<String>, String> joined =
        stack -> stack.stream().map(letters).collect(Collectors.joining());
    List<JflapWriter.Move> moves =
        pda.moves().stream()
            .map(
                m ->
                    new JflapWriter.Move(
                        m.from(),
                        m.to(),
                        List.of(m.read(), joined.apply(m.pop()), joined.apply(m.push()))))
            .toList();
    JflapWriter.write("pda", diagram, moves, out);
  }

  /** Keeps each name that is one usable character; others get their initial, or any free one. */
  private static UnaryOperator<String> rename(
      List<String> names, IntPredicate usable, String what) {
    Map<String, String> letters = new HashMap<>();
    names.stream()
        .filter(name -> name.length() == 1 && usable.test(name.charAt(0)))
        .forEach(name -> letters.put(name, name));
    Set<String> taken = new HashSet<>(letters.keySet());
    IntPredicate claim =
        c -> Character.isLetter(c) && usable.test(c) && taken.add(Character.toString(c));
    int next = 'A';
    for (String name : names) {
      if (!letters.containsKey(name)) {
        int letter = Character.toUpperCase(name.charAt(0));
        while (!claim.test(letter)) {
          letter = next++;
          if (letter > Character.MAX_VALUE) {
            throw new CommandException(
                "JFLAP needs a letter for each of the " + what + ", and there are too many");
          }
        }
        letters.put(name, Character.toString(letter));
      }
    }
    return name -> Objects.requireNonNull(letters.get(name));
  }
}
