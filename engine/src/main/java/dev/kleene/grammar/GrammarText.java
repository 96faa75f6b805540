package dev.kleene.grammar;

import dev.kleene.automata.FormatException;
import dev.kleene.grammar.Symbol.Terminal;
import dev.kleene.grammar.Symbol.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads and writes the format that {@link Grammar} describes. */
final class GrammarText {
  private static final int LONGEST_BARE_NAME = 100;

  /** The heads written without brackets, and where each first stands. */
  private final TreeMap<String, Line> bareHeads = new TreeMap<>();

  /** The bare names that stood between spaces in a longer body, so clearly as one variable. */
  private final Set<String> standingApart = new HashSet<>();

  private final List<Rule> rules = new ArrayList<>();

  private GrammarText() {}

  static Grammar read(String text) {
    GrammarText reader = new GrammarText();
    List<Line> lines = Line.lines(text);
    if (lines.isEmpty()) {
      throw new FormatException(1, "a grammar needs a rule, such as S -> aSb | ε");
    }
    List<Variable> heads = new ArrayList<>();
    for (Line line : lines) {
      heads.add(
          !heads.isEmpty() && line.take("|") ? heads.get(heads.size() - 1) : reader.readHead(line));
    }
    for (int i = 0; i < lines.size(); i++) {
      do {
        reader.readBody(heads.get(i), lines.get(i));
      } while (lines.get(i).take("|"));
    }
    reader.bareHeads.forEach(reader::checkContextFree);
    return Grammar.of(heads.get(0), reader.rules);
  }

  private Variable readHead(Line in) {
    String name = in.name();
    if (name == null) {
      int start = in.at;
      while (in.at < in.text.length()
          && isNamePart(in.text.charAt(in.at), in.at > start)
          && Line.ARROWS.stream().noneMatch(arrow -> in.text.startsWith(arrow, in.at))) {
        in.at++;
      }
      name = in.text.substring(start, in.at);
      if (name.length() > LONGEST_BARE_NAME) {
        throw in.fault(
            "a name of more than " + LONGEST_BARE_NAME + " characters needs angle brackets");
      }
      bareHeads.putIfAbsent(name, in);
    }
    if (name.isEmpty() || !in.more() || !in.takeAny(Line.ARROWS)) {
      boolean hasArrow = Line.ARROWS.stream().anyMatch(in.text::contains);
      throw in.fault(
          hasArrow
              ? "a context-free rule has just one variable before its arrow"
              : "a rule needs an arrow, as in S -> aSb | ε");
    }
    return new Variable(name);
  }

  private static boolean isNamePart(char c, boolean inside) {
    return Character.isLetter(c)
        || (inside && (Character.isDigit(c) || "_-'′₀₁₂₃₄₅₆₇₈₉".indexOf(c) >= 0));
  }

  /** Refuses heads such as {@code aB} and {@code CB} that are made of other variables. */
  private void checkContextFree(String head, Line line) {
    List<String> capitals =
        head.chars().filter(GrammarText::isCapital).mapToObj(Character::toString).toList();
    if (head.length() > 1
        && head.chars().allMatch(Character::isLetter)
        && !capitals.isEmpty()
        && capitals.stream().allMatch(bareHeads::containsKey)
        && !standingApart.contains(head)) {
      throw line.fault(
          "a context-free rule has just one variable before its arrow; if "
              + head
              + " is one, write <"
              + head
              + ">");
    }
  }

  private void readBody(Variable head, Line in) {
    List<Symbol> body = new ArrayList<>();
    List<String> apart = new ArrayList<>();
    in.more();
    int start = in.at;
    int end = start;
    for (; in.more() && in.text.charAt(in.at) != '|'; end = in.at) {
      String bare = longestHead(in);
      String name = bare.isEmpty() ? in.name() : bare;
      if (in.isSpace(in.at - 1) && in.isSpace(in.at + bare.length())) {
        apart.add(bare);
      }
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
    if (body.size() > 1) {
      standingApart.addAll(apart);
    }
    if (!source.equals("∅")) {
      rules.add(
          new Rule(
              head,
              Line.EPSILON_WORDS.contains(source) && !bareHeads.containsKey(source)
                  ? List.of()
                  : body));
    }
  }

  private static String readTerminals(Line in) {
    if (in.takeAny(Line.ARROWS)) {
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
  private String longestHead(Line in) {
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

  private static boolean isCapital(int c) {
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
    if (Line.EPSILON_WORDS.contains(text) || Line.ARROWS.stream().anyMatch(text::contains)) {
      return symbols.stream().map(Symbol::toString).collect(Collectors.joining(" "));
    }
    return text.isEmpty() ? "ε" : text;
  }

  static String write(Grammar grammar) {
    StringBuilder out = new StringBuilder();
    for (Variable head : grammar.variables()) {
      StringJoiner bodies = new StringJoiner(" | ").setEmptyValue("∅");
      grammar.rules(head).forEach(rule -> bodies.add(grammar.spell(rule.body())));
      out.append(head).append(" -> ").append(bodies).append('\n');
    }
    return out.toString();
  }
}
