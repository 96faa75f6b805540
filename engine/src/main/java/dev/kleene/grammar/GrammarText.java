package dev.kleene.grammar;

import dev.kleene.automata.FormatException;
import dev.kleene.automata.ParseOptions;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import dev.kleene.internal.format.Latex;
import dev.kleene.internal.format.LineFault;
import dev.kleene.internal.format.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads and writes the format that {@link Grammar} describes. */
final class GrammarText {
  /** The bar between alternatives, and what text copied from a PDF has in its place. */
  static final String BARS = "|∣｜│";

  private static final int LONGEST_BARE_NAME = 100;

  /** With a capital, these are ε as a whole alternative unless they hold a variable with rules. */
  private static final List<String> CAPITAL_EPSILONS =
      List.of("Epsilon", "EPSILON", "Eps", "Lambda", "LAMBDA");

  /** The heads written without brackets, and where each first stands. */
  private final TreeMap<String, LineScanner> bareHeads = new TreeMap<>();

  private final HeadCheck headCheck = new HeadCheck();
  private final Warnings warnings = new Warnings();
  private final List<Rule> rules = new ArrayList<>();
  private final GrammarHints hints = new GrammarHints(bareHeads.keySet(), warnings);

  private GrammarText() {}

  static Grammar read(String text, ParseOptions options) {
    GrammarText reader = new GrammarText();
    try {
      Grammar grammar = reader.read(RuleLines.of(text, reader.warnings));
      if (!options.starts().isEmpty()) {
        reader.warnings.add(
            Warnings.WHOLE_TEXT, "a grammar starts at its first rule, so --start is not used");
      }
      reader.warnings.report(options.warnings());
      return grammar;
    } catch (LineFault e) {
      throw new FormatException(e.line, e.reason);
    }
  }

  private Grammar read(List<LineScanner> lines) {
    if (lines.isEmpty()) {
      throw new LineFault(1, "a grammar needs a rule, such as S -> aSb | ε");
    }
    List<Variable> heads = new ArrayList<>();
    for (LineScanner line : lines) {
      heads.add(!heads.isEmpty() && takeBar(line) ? heads.get(heads.size() - 1) : readHead(line));
    }
    for (int i = 0; i < lines.size(); i++) {
      do {
        readBody(heads.get(i), lines.get(i));
      } while (takeBar(lines.get(i)));
    }
    headCheck.check(bareHeads, heads.get(0).name(), warnings);
    Grammar grammar = Grammar.of(heads.get(0), rules);
    hints.checkLoneTerminals(grammar);
    return grammar;
  }

  private static boolean isAtBar(LineScanner in) {
    return in.at < in.text.length() && BARS.indexOf(in.text.charAt(in.at)) >= 0;
  }

  private boolean takeBar(LineScanner in) {
    if (!isAtBar(in)) {
      return false;
    }
    char bar = in.text.charAt(in.at++);
    if (bar != '|') {
      warnings.add(in.number, bar + " is read as the bar |; write \"" + bar + "\" for the symbol");
    }
    return true;
  }

  private Variable readHead(LineScanner in) {
    String name = in.name();
    if (name == null) {
      int start = in.at;
      while (in.at < in.text.length()
          && isNamePart(in.text.charAt(in.at), in.at > start)
          && LineScanner.ARROWS.stream().noneMatch(arrow -> in.text.startsWith(arrow, in.at))) {
        in.at++;
      }
      name = in.text.substring(start, in.at);
      if (name.length() > LONGEST_BARE_NAME) {
        throw in.fault(
            "a name of more than " + LONGEST_BARE_NAME + " characters needs angle brackets");
      }
      bareHeads.putIfAbsent(name, in);
    }
    if (name.isEmpty() || !in.more() || !in.takeAny(LineScanner.ARROWS)) {
      boolean hasArrow = LineScanner.ARROWS.stream().anyMatch(in.text::contains);
      throw in.fault(
          hasArrow
              ? "a context-free rule has just one variable before its arrow"
              : "a rule needs an arrow, as in S -> aSb | ε");
    }
    return new Variable(name);
  }

  static boolean isNamePart(char c, boolean inside) {
    return Character.isLetter(c)
        || (inside && (Character.isDigit(c) || "_-'′₀₁₂₃₄₅₆₇₈₉".indexOf(c) >= 0));
  }

  private void readBody(Variable head, LineScanner in) {
    List<Symbol> body = new ArrayList<>();
    List<String> apart = new ArrayList<>();
    List<String> used = new ArrayList<>();
    in.more();
    int start = in.at;
    int end = start;
    for (; in.more() && !isAtBar(in); end = in.at) {
      String bare = longestHead(in);
      String name = bare.isEmpty() ? in.name() : bare;
      if (in.isSpace(in.at - 1) && in.isSpace(in.at + bare.length())) {
        apart.add(bare);
      }
      used.add(bare);
      in.at += bare.length();
      if (name != null) {
        body.add(new Variable(name));
      } else {
        readTerminals(in).codePoints().forEach(symbol -> body.add(new Terminal(symbol)));
      }
    }
    String source = in.text.substring(start, end);
    if (source.isEmpty()) {
      throw in.fault(
          "an alternative is empty; write ε for the empty word"
              + (in.at < in.text.length()
                  ? ", or \"" + in.text.charAt(in.at) + "\" for the symbol"
                  : ""));
    }
    if (!isAtBar(in)) {
      hints.checkEnd(in, source);
    }
    if (isEpsilon(source, in)) {
      rules.add(new Rule(head, List.of()));
    } else if (!source.equals("∅")) {
      rules.add(new Rule(head, body));
      headCheck.used.addAll(used);
      (body.size() > 1 ? headCheck.standingApart : headCheck.wholeBodies)
          .addAll(body.size() > 1 ? apart : used);
      hints.checkBody(new Rule(head, body), source, in);
    }
  }

  private boolean isEpsilon(String source, LineScanner in) {
    if (bareHeads.containsKey(source) || !CAPITAL_EPSILONS.contains(source)) {
      return LineScanner.EPSILON_WORDS.contains(source) && !bareHeads.containsKey(source);
    }
    boolean isWord =
        source.equals("Epsilon")
            || !source
                .chars()
                .filter(GrammarText::isCapital)
                .mapToObj(Character::toString)
                .allMatch(bareHeads::containsKey);
    warnings.add(
        in.number,
        source
            + (isWord
                ? " is read as ε, the empty word"
                : " is read as symbols; write ε for the empty word"));
    return isWord;
  }

  private String readTerminals(LineScanner in) {
    if (in.take("ɛ")) {
      warnings.add(in.number, "ɛ is read as ε, the empty word; write \"ɛ\" for the symbol");
      return "";
    }
    String command = Latex.commandAt(in.text, in.at);
    if (Latex.isKnown(command) && "nrt".indexOf(command.charAt(0)) >= 0) {
      warnings.add(
          in.number,
          "\\%s is read as \\%s and then terminals; put LaTeX between dollar signs"
              .formatted(command, command.charAt(0)));
    }
    if (in.takeAny(LineScanner.ARROWS)) {
      throw in.fault("a second arrow; put each rule on its own line, or quote the symbols");
    }
    if (in.text.startsWith("# ", in.at)
        && !in.text.startsWith("# |", in.at)
        && !in.text.substring(in.at + 1).isBlank()) {
      throw in.fault("put a space before a # that starts a comment, or write \"#\" for the symbol");
    }
    return in.symbols("\"'");
  }

  /** The longest bare name here: a head, or else a capital letter; empty if there is none. */
  private String longestHead(LineScanner in) {
    String longest = isCapital(in.text.charAt(in.at)) ? in.text.substring(in.at, in.at + 1) : "";
    for (int end = in.at + 1; end <= in.text.length(); end++) {
      String prefix = in.text.substring(in.at, end);
      String head = bareHeads.ceilingKey(prefix);
      if (head == null || !head.startsWith(prefix)) {
        break;
      }
      longest = head.equals(prefix) ? head : longest;
    }
    return longest;
  }

  static boolean isCapital(int c) {
    return c >= 'A' && c <= 'Z';
  }

  /** Whether a variable goes without brackets: a capital, then perhaps digits and primes. */
  static boolean isShort(String name) {
    return isCapital(name.charAt(0))
        && name.length() < 10
        && name.chars().skip(1).allMatch(c -> c == '\'' || (c >= '0' && c <= '9'));
  }

  /** Sets variables apart unless asked not to, and every symbol if some would read as one. */
  static String spell(List<? extends Symbol> symbols, boolean compact) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < symbols.size(); i++) {
      boolean apart =
          i > 0
              && !compact
              && (symbols.get(i) instanceof Variable || symbols.get(i - 1) instanceof Variable);
      out.append(apart ? " " : "").append(symbols.get(i));
    }
    String text = out.toString();
    if (LineScanner.EPSILON_WORDS.contains(text)
        || CAPITAL_EPSILONS.contains(text)
        || LineScanner.ARROWS.stream().anyMatch(text::contains)) {
      return symbols.stream().map(Symbol::toString).collect(Collectors.joining(" "));
    }
    return text.isEmpty() ? "ε" : text;
  }

  static String write(Grammar grammar) {
    StringBuilder out = new StringBuilder();
    for (Variable head : grammar.variables()) {
      StringJoiner bodies = new StringJoiner(" | ").setEmptyValue("∅");
      grammar.rules(head).forEach(rule -> bodies.add(grammar.spell(rule.body())));
      out.append(head).append(" -> ").append(quotingStop(bodies.toString())).append('\n');
    }
    return out.toString();
  }

  /** Unquoted, a final stop would earn a warning when it is read back. */
  private static String quotingStop(String bodies) {
    int last = bodies.length() - 1;
    boolean endsInStop = last > 0 && GrammarHints.STOPS.indexOf(bodies.charAt(last)) >= 0;
    return endsInStop ? bodies.substring(0, last) + '"' + bodies.charAt(last) + '"' : bodies;
  }
}
