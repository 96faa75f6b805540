package dev.kleene.cli.workbench;

import dev.kleene.Syntax;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.ParseOptions;
import dev.kleene.automata.Regex;
import dev.kleene.automata.Tables;
import dev.kleene.cli.file.TextFile;
import dev.kleene.cli.file.XmlElement;
import dev.kleene.cli.picture.Diagram;
import dev.kleene.cli.picture.Lettering;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Transition tables, and JFLAP's finite automata and expressions. It claims any text file. */
final class RegularFormats implements OperandFormat {
  /** What is an operator in the textbook syntax and a plain symbol to JFLAP. */
  private static final String PLAIN_IN_JFLAP = "\"$&-.?[\\]^{|}~";

  @Override
  public Operand read(TextFile file, ParseOptions options) {
    return new Operand.Regular(file.name(), Tables.parse(file.text(), options));
  }

  @Override
  public @Nullable Operand read(JflapFile file) {
    return switch (file.type()) {
      case "fa" -> new Operand.Regular(file.name(), automaton(file));
      case "re" -> new Operand.Regular(file.name(), expression(file));
      default -> null;
    };
  }

  private static Nfa automaton(JflapFile file) {
    JflapFile.Machine machine = file.machine();
    if (machine.states().stream().noneMatch(Diagram.State::start)) {
      throw machine.element().fault("no state is marked as the initial state");
    }
    Nfa.Builder nfa = Nfa.builder();
    for (Diagram.State state : machine.states()) {
      int index = nfa.addState(state.name());
      if (state.start()) {
        nfa.start(index);
      }
      if (state.accepting()) {
        nfa.accept(index);
      }
    }
    for (JflapFile.Transition transition : machine.transitions()) {
      String word = file.input(transition);
      nfa.path(transition.from(), word, transition.to());
    }
    return nfa.build();
  }

  private static Regex expression(JflapFile file) {
    XmlElement element = file.root().required("expression");
    StringBuilder textbook = new StringBuilder();
    for (char c : element.text().toCharArray()) {
      textbook.append(PLAIN_IN_JFLAP.indexOf(c) >= 0 ? "\\" : "").append(c == '!' ? 'ε' : c);
    }
    if (element.text().isBlank()) {
      throw element.fault("the expression is empty; write ! for the empty word");
    }
    try {
      for (String hint : ExpressionReader.hints(textbook.toString(), Syntax.TEXTBOOK)) {
        file.warn(element, hint);
      }
      if (element.text().contains("|")) {
        file.warn(element, "| is read as a symbol, as JFLAP reads it; for union, write +");
      }
      return Regex.parse(textbook.toString(), Syntax.TEXTBOOK);
    } catch (PatternSyntaxException e) {
      String cause = e.getDescription().lines().findFirst().orElse("");
      throw element.fault("in '" + Lettering.visible(element.text().strip()) + "': " + cause);
    }
  }
}
