package dev.kleene.cli.workbench;

import dev.kleene.automata.Language;
import dev.kleene.automata.Nfa;
import dev.kleene.automata.SymbolSet;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.workbench.Operand.Regular;
import dev.kleene.grammar.Grammar;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One run of a workbench command: its operands, what the flags make of them, and its output. */
public final class Request {
  private static final Set<String> EMPTY_WORD =
      Set.of("ε", "ϵ", "λ", "Λ", "\\epsilon", "\\varepsilon", "\\lambda");

  /** An operand that mentions more symbols than this does so through a class such as {@code .}. */
  private static final int FEW_SYMBOLS = 16;

  private final String command;
  private final Arguments arguments;
  private final Environment environment;
  private final Session session;
  private final AnswerPrinter out;
  private final Set<String> noted = new HashSet<>();

  Request(String command, Arguments arguments, Environment environment, Session outer) {
    this.command = command;
    this.arguments = arguments;
    this.environment = environment;
    this.out = new AnswerPrinter(environment::print);
    session = outer.with(arguments);
    for (String binding : arguments.values(WorkbenchFlags.LET)) {
      int equals = binding.indexOf('=');
      if (equals < 0) {
        throw Arguments.invalid(WorkbenchFlags.LET, binding, "NAME=OPERAND");
      }
      session.let(
          binding.substring(0, equals).strip(), binding.substring(equals + 1).strip(), environment);
    }
  }

  public Arguments arguments() {
    return arguments;
  }

  public Environment environment() {
    return environment;
  }

  /** Standard output. */
  public AnswerPrinter out() {
    return out;
  }

  public boolean wantsSteps() {
    return arguments.has(WorkbenchFlags.STEPS);
  }

  /**
   * Writes a line to standard error, after what has been printed so far, unless it has been
   * written.
   */
  public void note(String message) {
    out.flush();
    if (noted.add(message)) {
      environment.warn(message);
    }
  }

  /** Colours a verdict green or red, on a terminal. */
  public String verdict(boolean yes, String text) {
    return environment.wantsColor() ? (yes ? "\033[32m" : "\033[31m") + text + "\033[m" : text;
  }

  /** A flag's value, which must be at most {@code max}. */
  public int number(Flag flag, int fallback, int max) {
    long number = arguments.number(flag, fallback);
    if (number > max) {
      throw Arguments.invalid(flag, arguments.value(flag, ""), "a number up to " + max);
    }
    return (int) number;
  }

  public Operand operand(int index) {
    return operand(arguments.operands().get(index));
  }

  Operand operand(String text) {
    return session.operand(text, session.syntax(), environment);
  }

  /** The operands from {@code index} on, as typed. */
  public List<String> rest(int index) {
    return arguments.operands().subList(index, arguments.operands().size());
  }

  public Regular regular(int index) {
    return regular(operand(index));
  }

  Regular regular(Operand operand) {
    if (operand instanceof Operand.NonRegular other) {
      Regular regular = other.asRegular();
      if (regular == null) {
        throw other.refusal(command);
      }
      other.grammar(this); // For its warnings.
      return regular;
    }
    return (Regular) operand;
  }

  /** The word that an argument means: ε and its like are the empty word, unless they are in Σ. */
  public static String word(String typed, SymbolSet alphabet) {
    return EMPTY_WORD.contains(typed) && !alphabet.containsAll(SymbolSet.of(typed)) ? "" : typed;
  }

  /** Σ for a question about these operands. */
  public SymbolSet alphabet(Regular... operands) {
    String given = arguments.value(WorkbenchFlags.ALPHABET);
    if (given == null) {
      return Arrays.stream(operands)
          .map(operand -> operand.language().symbols())
          .reduce(SymbolSet.EMPTY, SymbolSet::union);
    }
    SymbolSet alphabet = parseAlphabet(given);
    for (Regular operand : operands) {
      SymbolSet outside = operand.language().symbols().minus(alphabet);
      if (!outside.isEmpty() && outside.size() <= FEW_SYMBOLS) {
        note(
            operand.name() + " mentions " + Wording.set(outside) + ", which --alphabet leaves out");
      }
    }
    return alphabet;
  }

  /** Σ for a question about a grammar and a regular language. */
  SymbolSet alphabet(Grammar grammar, Regular regular) {
    SymbolSet alphabet = alphabet(regular);
    return arguments.has(WorkbenchFlags.ALPHABET) ? alphabet : alphabet.union(grammar.terminals());
  }

  /** Takes {@code 0,1} and <code>{0, 1}</code> as people mean them, besides {@code 01}. */
  private static SymbolSet parseAlphabet(String text) {
    String inner = text.matches("\\{.+}") ? text.substring(1, text.length() - 1).strip() : text;
    List<String> listed = Arrays.stream(inner.split(",", -1)).map(String::strip).toList();
    if (listed.stream().allMatch(symbol -> symbol.codePoints().count() == 1)) {
      return SymbolSet.of(String.join("", listed));
    }
    if (text.matches("\\p{Alnum}-\\p{Alnum}")) {
      throw new CommandException(
          "write --alphabet '[%1$s]' for a range, or %2$s for three symbols"
              .formatted(text, text.replace("-", "") + "-"));
    }
    try {
      return SymbolSet.parse(text);
    } catch (IllegalArgumentException e) {
      throw Arguments.invalid(
          WorkbenchFlags.ALPHABET, text, "symbols such as 01, or a class such as [a-z]");
    }
  }

  /** {@code Σ = {a, b}} if the operands' languages would be different over another; else empty. */
  static String dependence(SymbolSet alphabet, Regular... operands) {
    boolean depends = Arrays.stream(operands).anyMatch(x -> x.language().dependsOnAlphabet());
    return depends ? "Σ = " + Wording.set(alphabet) : "";
  }

  /** The same in brackets, to end a sentence with. */
  static String over(SymbolSet alphabet, Regular... operands) {
    String dependence = dependence(alphabet, operands);
    return dependence.isEmpty() ? "" : " (" + dependence + ")";
  }

  /** Names Σ on standard error, for an answer that depends on it and has no place for it. */
  void noteDependence(SymbolSet alphabet, Regular operand) {
    String dependence = dependence(alphabet, operand);
    if (!dependence.isEmpty()) {
      note(dependence);
    }
  }

  public int stateLimit() {
    long limit = arguments.number(WorkbenchFlags.MAX_STATES, Language.DEFAULT_STATE_LIMIT);
    if (limit == 0) {
      throw Arguments.invalid(WorkbenchFlags.MAX_STATES, "0", "a number, 1 or more");
    }
    return (int) Math.min(limit, Integer.MAX_VALUE);
  }

  public Nfa nfa(Regular operand, SymbolSet alphabet) {
    return operand.language().toNfa(alphabet, stateLimit());
  }
}
