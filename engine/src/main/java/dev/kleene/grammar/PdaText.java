package dev.kleene.grammar;

import dev.kleene.automata.FormatException;
import dev.kleene.automata.ParseOptions;
import dev.kleene.grammar.Pda.Move;
import dev.kleene.grammar.Pda.State;
import dev.kleene.internal.format.Fields;
import dev.kleene.internal.format.LineFault;
import dev.kleene.internal.format.NumberedLine;
import dev.kleene.internal.format.StateDeclarations;
import dev.kleene.internal.format.Warnings;
import dev.kleene.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads and writes the format that {@link Pda} describes. */
final class PdaText {
  static final List<String> HEADER = List.of("state", "read", "pop", "next", "push");

  private static final List<String> DOUBTFUL_EPSILONS =
      List.of("ɛ", "∈", "є", "𝜀", "𝜖", "∅", "Epsilon", "Eps", "Lambda");

  private record Row(
      LineScanner line, int from, String read, List<String> pop, String next, List<String> push) {}

  private PdaText() {}

  /** The printed form is tried first, so that no guess about markup can change what it means. */
  static Pda read(String text, ParseOptions options) {
    List<NumberedLine> lines = NumberedLine.of(text);
    StateDeclarations declarations = new StateDeclarations(options.starts(), options.accepting());
    try {
      try {
        // Rows with no spaces in them would each pass for the name of a state.
        if (lines.stream().anyMatch(line -> Fields.words(line.text()).size() >= HEADER.size())) {
          return read(lines, declarations, options);
        }
      } catch (LineFault e) {
        // Not the printed form; the reading of notes finds the same faults in that.
      }
      return read(MoveLines.of(declarations.extract(lines)), declarations, options);
    } catch (LineFault e) {
      throw new FormatException(e.line, e.reason);
    }
  }

  private static Pda read(
      List<NumberedLine> lines, StateDeclarations declarations, ParseOptions options) {
    Warnings warnings = new Warnings();
    Map<String, Integer> indexes = new LinkedHashMap<>();
    Set<String> marked = new HashSet<>();
    Set<String> starred = new HashSet<>();
    List<Row> rows = new ArrayList<>();
    for (NumberedLine line : lines) {
      LineScanner in = new LineScanner(line);
      if (indexes.isEmpty() && takeHeader(in)) {
        continue;
      }
      boolean accepting = in.take("*");
      boolean start = in.more() && in.takeAny(LineScanner.ARROWS);
      accepting |= in.more() && in.take("*");
      String name = readName(field(in, "state"));
      int from = indexes.computeIfAbsent(name, key -> indexes.size());
      if (start) {
        marked.add(name);
      }
      if (accepting) {
        starred.add(name);
      }
      if (in.more()) {
        rows.add(readMove(in, from, warnings));
      }
    }
    List<Move> moves = new ArrayList<>();
    for (Row row : rows) {
      Integer to = indexes.get(row.next);
      if (to == null) {
        throw row.line.fault(
            "state " + Spelling.word(row.next) + " has no row; give it one, if only its name");
      }
      moves.add(new Move(row.from, row.read, row.pop, to, row.push));
    }
    int line = lines.isEmpty() ? 1 : lines.get(0).number();
    Set<String> starts = declarations.starts(indexes.keySet(), marked, line, warnings);
    Set<String> finals = declarations.accepting(indexes.keySet(), starred, line, warnings);
    List<State> states =
        indexes.keySet().stream()
            .map(s -> new State(s, starts.contains(s), finals.contains(s)))
            .toList();
    Pda pda = Pda.of(states, BottomMarker.normalize(moves, warnings));
    warnings.report(options.warnings());
    return pda;
  }

  private static Row readMove(LineScanner in, int from, Warnings warnings) {
    int start = in.at;
    Row row =
        new Row(
            in,
            from,
            String.join("", readSymbols(in, false)),
            readSymbols(field(in, "pop"), true),
            readName(field(in, "next")),
            readSymbols(field(in, "push"), true));
    if (in.more()) {
      throw in.fault("the row has more than five fields; write what is pushed without spaces");
    }
    for (String field : Fields.words(in.text.substring(start, in.at))) {
      if (DOUBTFUL_EPSILONS.contains(field) && !field.equals(row.next)) {
        warnings.add(in.number, field + " is read as it stands; write ε for nothing");
      }
    }
    return row;
  }

  private static boolean takeHeader(LineScanner in) {
    int start = in.at;
    boolean found = HEADER.stream().allMatch(word -> in.more() && in.take(word)) && !in.more();
    in.at = start;
    return found;
  }

  private static LineScanner field(LineScanner in, String name) {
    if (!in.more()) {
      throw in.fault(
          "the row has no "
              + name
              + " field; a move is "
              + String.join(" ", HEADER)
              + ", with ε for nothing and \"#\" for that symbol");
    }
    return in;
  }

  private static String readName(LineScanner in) {
    if (in.text.charAt(in.at) == '"') {
      return in.symbols("\"");
    }
    int start = in.at;
    while (!in.isSpace(in.at)) {
      in.at++;
    }
    String name = in.text.substring(start, in.at);
    if (name.endsWith("*")) {
      throw in.fault(
          "put the * of an accepting state before its name, or write " + Spelling.quoted(name));
    }
    return name;
  }

  private static List<String> readSymbols(LineScanner in, boolean stack) {
    List<String> symbols = new ArrayList<>();
    for (String word : LineScanner.EPSILON_WORDS) {
      if (in.isSpace(in.at + word.length()) && in.take(word)) {
        return symbols;
      }
    }
    while (!in.isSpace(in.at)) {
      int start = in.at;
      String name = stack ? in.name() : null;
      if (name != null && IntStream.range(start, in.at).noneMatch(in::isSpace)) {
        symbols.add(name);
      } else {
        in.at = start;
        in.symbols("\"").codePoints().forEach(symbol -> symbols.add(Character.toString(symbol)));
      }
    }
    return symbols;
  }

  static String word(String read) {
    return read.isEmpty() ? "ε" : quotedIfEpsilon(LineScanner.spell(read, ""));
  }

  static String stack(List<String> symbols) {
    StringJoiner out = new StringJoiner("").setEmptyValue("ε");
    for (String symbol : symbols) {
      out.add(
          symbol.codePoints().count() == 1
              ? word(symbol)
              : LineScanner.angled(symbol).replace(" ", "\\x{20}"));
    }
    return quotedIfEpsilon(out.toString());
  }

  private static String quotedIfEpsilon(String field) {
    return LineScanner.EPSILON_WORDS.contains(field) ? Spelling.quoted(field) : field;
  }

  static String write(Pda pda) {
    List<String> names =
        pda.states().stream().map(state -> LineScanner.spell(state.name(), "*>→⟶=")).toList();
    Map<Integer, List<Move>> moves =
        pda.moves().stream().collect(Collectors.groupingBy(Move::from));
    List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    for (int i = 0; i < names.size(); i++) {
      State state = pda.states().get(i);
      String marks = (state.start() ? "->" : "  ") + (state.accepting() ? "* " : "  ");
      if (!moves.containsKey(i)) {
        rows.add(List.of(marks + names.get(i)));
      }
      for (Move move : moves.getOrDefault(i, List.of())) {
        rows.add(
            List.of(
                marks + names.get(i),
                word(move.read()),
                stack(move.pop()),
                names.get(move.to()),
                stack(move.push())));
        marks = "    ";
      }
    }
    int[] widths = new int[HEADER.size()];
    rows.forEach(
        row ->
            Arrays.setAll(
                widths, i -> Math.max(widths[i], i < row.size() ? row.get(i).length() : 0)));
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        out.append(row.get(i))
            .append(i + 1 < row.size() ? " ".repeat(widths[i] - row.get(i).length() + 3) : "\n");
      }
    }
    return out.toString();
  }
}
