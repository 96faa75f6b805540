package dev.kleene.internal.format;

import dev.kleene.internal.automata.ConstructionBudget;
import dev.kleene.internal.automata.FiniteAutomaton;
import dev.kleene.internal.automata.StateNames;
import dev.kleene.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Writes the transition tables that {@link TableReader} reads. */
public final class TableWriter {
  /** One long name should not stretch every row. */
  private static final int WIDEST_COLUMN = 60;

  private TableWriter() {}

  /** Writes the automaton's table a row at a time. */
  public static void write(FiniteAutomaton automaton, Appendable out) throws IOException {
    List<String> header = new ArrayList<>(List.of("    δ"));
    automaton.alphabet.columns.forEach(column -> header.add(Spelling.set(column)));
    if (automaton.hasEpsilonMoves()) {
      header.add("ε");
    }
    int[] widths = header.stream().mapToInt(TableWriter::width).toArray();
    for (int state = 0; state < automaton.stateCount(); state++) {
      List<String> row = row(automaton, state, widths.length);
      Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(width(row.get(i)), WIDEST_COLUMN)));
    }
    writeRow(header, widths, out);
    for (int state = 0; state < automaton.stateCount(); state++) {
      writeRow(row(automaton, state, widths.length), widths, out);
    }
  }

  private static List<String> row(FiniteAutomaton a, int state, int length) {
    ConstructionBudget.poll();
    List<StringJoiner> cells =
        Stream.generate(() -> new StringJoiner(",").setEmptyValue("-")).limit(length).toList();
    boolean start = Arrays.binarySearch(a.starts, state) >= 0;
    String marks = a.isAccepting(state) ? (start ? "->*" : "  *") : (start ? "-> " : "   ");
    cells.get(0).add(marks + " " + spell(a.name(state)));
    for (int move = a.firstMove(state); move < a.firstMove(state + 1); move++) {
      int cell = a.column(move) == FiniteAutomaton.EPSILON ? length - 1 : a.column(move) + 1;
      cells.get(cell).add(spell(a.name(a.target(move))));
    }
    return cells.stream().map(StringJoiner::toString).toList();
  }

  private static void writeRow(List<String> cells, int[] widths, Appendable out)
      throws IOException {
    StringBuilder line = new StringBuilder(cells.get(0));
    for (int i = 1; i < cells.size(); i++) {
      line.append(" ".repeat(3 + Math.max(0, widths[i - 1] - width(cells.get(i - 1)))))
          .append(cells.get(i));
    }
    out.append(line.append('\n'));
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }

  private static String spell(String name) {
    boolean plain =
        StateNames.isOneItem(name)
            && !Fields.NO_STATES.contains(name)
            && Fields.markLength(name, 0) == 0
            && !Fields.endsInStar(name)
            && name.charAt(0) != '#'
            && name.codePoints().allMatch(c -> c != '{' && c != '}' && Spelling.isVisible(c));
    return plain ? name : Spelling.quoted(name);
  }
}
