package dev.kleene.internal.format;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A finite automaton as its text gives it, with any expressions on its edges still unparsed. */
public final class ParsedAutomaton {
  /**
   * What an edge reads.
   *
   * @param symbols any one of these, or ε if there are none; null if the text is an expression
   */
  public record Label(int line, String text, @Nullable CodePointSet symbols) {}

  /** A move between the states at two indexes. */
  public record Edge(int from, Label label, int to) {}

  private static final Set<String> EPSILON_WORDS =
      Set.of("\\epsilon", "\\varepsilon", "\\lambda", "epsilon", "eps", "lambda");

  public final Map<String, Integer> states = new LinkedHashMap<>();
  public final Set<String> starts = new LinkedHashSet<>();
  public final Set<String> accepting = new LinkedHashSet<>();
  public final List<Edge> edges = new ArrayList<>();
  public final Warnings warnings = new Warnings();

  /** Every label, even of a column with no move, since the labels make up the alphabet. */
  public final Map<String, Label> labels = new HashMap<>();

  ParsedAutomaton() {}

  /** The index of the state with this name, which is added if it is new. */
  int state(String name, boolean start, boolean accepts) {
    if (start) {
      starts.add(name);
    }
    if (accepts) {
      accepting.add(name);
    }
    return states.computeIfAbsent(name, key -> states.size());
  }

  /** A label of a printed table: ε, a symbol or a class. Null for anything else. */
  @Nullable Label symbolLabel(String text, int line) {
    CodePointSet symbols = CodePointSet.EMPTY;
    if (!EPSILON_WORDS.contains(text)
        && !(text.length() == 1 && Spelling.EPSILONS.contains(text))) {
      boolean isClass = text.startsWith("[") && text.length() > 1;
      symbols = Spelling.parseSet(text);
      if (isClass ? symbols.isEmpty() : Spelling.unescape(text).codePoints().count() != 1) {
        return null;
      }
    }
    if (List.of("ɛ", "∈", "є", "Σ").contains(text)) {
      warnings.add(
          line,
          text
              + " is read as a symbol; write "
              + (text.equals("Σ") ? "a class such as [ab] for any symbol" : "ε for an ε-move"));
    }
    Label label = new Label(line, text, symbols);
    labels.putIfAbsent(text, label);
    return label;
  }

  /** A label in notes, which may also be a list such as {@code 0,1}, or an expression. */
  Label label(String text, int line) {
    if (text.length() == 3 && text.startsWith("'") && text.endsWith("'")) {
      return label(text.substring(1, 2), line);
    }
    Label known = labels.get(text);
    if (known != null) {
      return known;
    }
    if (text.equals("ɛ") || EPSILON_WORDS.contains(text.toLowerCase(Locale.ROOT))) {
      return new Label(line, text, CodePointSet.EMPTY);
    }
    boolean isOne =
        text.startsWith("[")
            ? text.length() == 1 || (text.endsWith("]") && text.indexOf('[', 1) < 0)
            : text.codePoints().count() == 1
                || (text.startsWith("\\")
                    && text.indexOf('\\', 2) < 0
                    && (text.length() == 2 || text.endsWith("}"))
                    && Latex.commandAt(text, 0).length() < 2);
    Label label = isOne && !text.equals("Σ") && !text.equals("∅") ? symbolLabel(text, line) : null;
    if (label == null) {
      if (text.length() > 1
          && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '/' || c == ' ')) {
        warnings.add(line, "the label " + text + " is read as its symbols in sequence");
      }
      label = new Label(line, text.length() > 2 && text.contains(",") ? union(text) : text, null);
      labels.put(text, label);
    }
    return label;
  }

  /** Commas mean a choice, even among symbols that are operators, as in {@code +, -}. */
  private static String union(String list) {
    List<String> members = Fields.words(list.replace(',', ' '));
    boolean areSymbols = members.stream().allMatch(member -> member.length() == 1);
    return "{"
        + (areSymbols
            ? members.stream()
                .map(member -> Character.isLetterOrDigit(member.charAt(0)) ? member : "\\" + member)
                .collect(Collectors.joining(","))
            : list)
        + "}";
  }
}
