package dev.kleene.internal.format;

import dev.kleene.internal.format.Fields.Marked;
import dev.kleene.internal.format.Grid.Row;
import dev.kleene.internal.format.Grid.Separator;
import dev.kleene.internal.format.ParsedAutomaton.Edge;
import dev.kleene.internal.format.ParsedAutomaton.Label;
import dev.kleene.internal.format.StateDeclarations.Subject;
import dev.kleene.internal.format.TransitionList.Entry;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a finite automaton from a table or a list of moves. The form in which tables are printed is
 * tried first, so that no guess about titles or markup can change what a printed table means.
 */
public final class TableReader {
  private static final Set<String> LABEL_HEADS = Set.of("symbol", "input", "label", "read", "on");
  private static final Set<String> TARGET_HEADS = Set.of("to", "next", "next state", "target");

  private final ParsedAutomaton automaton = new ParsedAutomaton();
  private final StateDeclarations declarations;
  private final boolean isPlain;

  /** Each row by its name as a cell would give it, without quotes. */
  private final Map<String, Row> rows = new HashMap<>();

  /** In notes, each state's name by what its spellings have in common. */
  private final Map<String, String> looseNames = new HashMap<>();

  private TableReader(StateDeclarations declarations, boolean isPlain) {
    this.declarations = declarations;
    this.isPlain = isPlain;
  }

  /**
   * Reads the text in the first way that finds no fault in it.
   *
   * @param starts the start states, if the text names none
   * @param accepting the accepting states, if the text names none
   * @throws LineFault with the fault of the likeliest reading
   */
  public static ParsedAutomaton read(String text, List<String> starts, List<String> accepting) {
    List<NumberedLine> all = NumberedLine.of(text);
    StateDeclarations declarations = new StateDeclarations(starts, accepting);
    if (!Table.hasSpaceWithinTabs(all)) {
      try {
        return attempt(declarations, true, reader -> reader.read(Table.plain(all)));
      } catch (LineFault e) {
        // Not a printed table; the readings of notes below find the same faults in one.
      }
    }
    List<NumberedLine> lines = declarations.extract(all);
    TransitionList list = TransitionList.of(lines);
    if (list != null) {
      return attempt(declarations, false, reader -> reader.read(list));
    }
    Separator likeliest = Grid.separator(lines);
    try {
      return attempt(declarations, false, reader -> reader.read(Grid.of(lines, likeliest)));
    } catch (LineFault fault) {
      // Tabs may only align, and a bar may only set off the names.
      List<NumberedLine> spaced =
          lines.stream().map(line -> line.with(line.text().replace('|', ' '))).toList();
      try {
        if (likeliest != Separator.SPACE) {
          Grid grid = Grid.of(likeliest == Separator.BAR ? spaced : lines, Separator.SPACE);
          return attempt(declarations, false, reader -> reader.read(grid));
        }
      } catch (LineFault e) {
        fault.addSuppressed(e);
      }
      throw fault;
    }
  }

  private static ParsedAutomaton attempt(
      StateDeclarations declarations, boolean isPlain, Consumer<TableReader> reading) {
    TableReader reader = new TableReader(declarations, isPlain);
    reading.accept(reader);
    return reader.automaton;
  }

  private void read(Grid grid) {
    if (isTriples(grid.rows())) {
      readTriples(grid.rows());
      return;
    }
    Table table = Table.in(grid, automaton.warnings);
    List<String> heads = table.labels().stream().map(l -> l.toLowerCase(Locale.ROOT)).toList();
    if (heads.size() == 2
        && LABEL_HEADS.contains(heads.get(0))
        && TARGET_HEADS.contains(heads.get(1))) {
      readTriples(table.rows());
    } else {
      read(table);
    }
  }

  /**
   * Whether each row is a move, {@code q0 a q1}: a table would have states in its middle column.
   */
  private static boolean isTriples(List<Row> rows) {
    if (rows.size() < 2 || rows.stream().anyMatch(row -> row.cells().size() != 3)) {
      return false;
    }
    Set<String> states = new HashSet<>();
    rows.forEach(row -> states.add(row.cells().get(0)));
    return states.contains(rows.get(0).cells().get(2))
        && rows.stream()
            .map(row -> row.cells().get(1))
            .allMatch(
                cell -> cell.length() == 1 && !states.contains(cell) && !Fields.isNoState(cell));
  }

  private void readTriples(List<Row> rows) {
    List<Entry> entries = new ArrayList<>();
    for (Row row : rows) {
      checkWidth(row, 2);
      Marked from = new Marked(row.start(), row.accepting(), row.cells().get(0));
      String label = row.cells().get(1);
      entries.add(new Entry(row.line(), from, label.isEmpty() ? "ε" : label, row.cells().get(2)));
    }
    read(new TransitionList(entries, List.of()));
  }

  private void read(Table table) {
    boolean isMatrix = !isPlain && isMatrix(table);
    List<Label> columns = isMatrix ? List.of() : table.header().reading(() -> columns(table));
    List<Integer> states = new ArrayList<>();
    for (Row row : table.rows()) {
      states.add(row.line().reading(() -> addState(row, table.labels().size())));
    }
    for (int i = 0; i < states.size(); i++) {
      Row row = table.rows().get(i);
      int from = states.get(i);
      automaton.edges.addAll(
          row.line()
              .reading(() -> isMatrix ? matrixEdges(row, from, table) : edges(row, from, columns)));
    }
    finish(table.rows().get(0).line().number());
  }

  private List<Label> columns(Table table) {
    List<Label> columns = new ArrayList<>();
    CodePointSet seen = CodePointSet.EMPTY;
    boolean hasEpsilon = false;
    int line = table.header().number();
    for (String text : table.labels()) {
      boolean isWord = text.length() > 1 && text.chars().allMatch(Character::isLetterOrDigit);
      Label label =
          isPlain || text.isEmpty() || (isWord && !table.takesWords())
              ? automaton.symbolLabel(text, line)
              : automaton.label(text, line);
      if (label == null) {
        throw new IllegalArgumentException(
            "the header's "
                + Spelling.quoted(text)
                + " is not one symbol, ε, or a class such as [a-z]; separate symbols with spaces,"
                + " and put a word in brackets, as in (ab)");
      }
      CodePointSet symbols = label.symbols();
      if (symbols != null) {
        CodePointSet twice = seen.intersection(symbols);
        if (symbols.isEmpty() ? hasEpsilon : !twice.isEmpty()) {
          throw new IllegalArgumentException(
              "the header has two columns for " + (symbols.isEmpty() ? "ε" : Spelling.set(twice)));
        }
        hasEpsilon |= symbols.isEmpty();
        seen = seen.union(symbols);
      }
      columns.add(label);
    }
    return columns;
  }

  /** Whether the columns are the states, and the cells what the edges between them read. */
  private static boolean isMatrix(Table table) {
    Set<String> names =
        Set.copyOf(table.rows().stream().map(row -> Fields.loose(row.cells().get(0))).toList());
    return !table.labels().isEmpty()
        && table.labels().stream().map(Fields::loose).allMatch(names::contains)
        && !table.labels().stream()
            .allMatch(label -> label.length() == 1 && Character.isDigit(label.charAt(0)))
        && table.rows().stream()
            .flatMap(row -> row.cells().stream().skip(1))
            .noneMatch(cell -> names.contains(Fields.loose(cell)));
  }

  private int addState(Row row, int columns) {
    String written = row.cells().isEmpty() ? "" : row.cells().get(0);
    if (written.isEmpty()) {
      throw new IllegalArgumentException("the row has no state name");
    }
    String name = name(written);
    checkWidth(row, columns);
    Row earlier = rows.putIfAbsent(name, row);
    if (earlier != null) {
      throw new IllegalArgumentException(
          "state "
              + Spelling.word(name)
              + " already has a row, on line "
              + earlier.line().number());
    }
    if (!isPlain) {
      looseNames.putIfAbsent(Fields.loose(name), name);
    }
    return automaton.state(name, row.start(), row.accepting());
  }

  private String name(String written) {
    if (Fields.endsInStar(written)) {
      throw new IllegalArgumentException(
          "put the * of an accepting state before its name, or write " + Spelling.quoted(written));
    }
    return Fields.unquote(isPlain ? written : String.join(" ", Fields.atSpaces(written)));
  }

  private static void checkWidth(Row row, int columns) {
    int cells = row.cells().size() - 1;
    if (cells != columns) {
      throw row.line()
          .fault(
              ("the row for " + Spelling.word(row.cells().get(0)) + " has " + count(cells, "cell"))
                  + (" but the header has " + count(columns, "column"))
                  + (cells < columns ? "; write - for no move" : "; write a set as A,B or {A,B}"));
    }
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private List<Edge> edges(Row row, int from, List<Label> columns) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      for (String name : targets(row.cells().get(i + 1), row.line())) {
        edges.add(new Edge(from, columns.get(i), index(name)));
      }
    }
    return edges;
  }

  private List<Edge> matrixEdges(Row row, int from, Table table) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < table.labels().size(); i++) {
      String cell = row.cells().get(i + 1);
      if (!Fields.isNoState(cell)) {
        Label label = automaton.label(cell, row.line().number());
        edges.add(new Edge(from, label, index(table.labels().get(i))));
      }
    }
    return edges;
  }

  private int index(String name) {
    Integer index = automaton.states.get(name);
    index = index != null ? index : automaton.states.get(known(name));
    if (index == null) {
      throw new IllegalArgumentException("state " + Spelling.word(name) + " has no row");
    }
    return index;
  }

  private @Nullable String known(String spelling) {
    return looseNames.get(Fields.loose(spelling));
  }

  /** A hand-made subset DFA has rows named {@code {A,B}} or {@code ∅}; cells then mean those. */
  private List<String> targets(String cell, NumberedLine line) {
    Row named = rows.get(cell);
    String name = isPlain ? null : known(cell);
    if (named != null ? !named.cells().get(0).startsWith("\"") : name != null) {
      return List.of(cell);
    }
    if (Fields.isNoState(cell)) {
      return List.of();
    }
    List<String> words = isPlain ? List.of(cell) : Fields.atSpaces(cell.replace(';', ','));
    String set = String.join(",", words);
    if (words.size() > 1) {
      automaton.warnings.add(
          line.number(), "the cell '" + cell + "' is read as the set {" + set + "}");
    }
    return Fields.members(set).stream().map(Fields::unquote).toList();
  }

  private void read(TransitionList list) {
    for (String name : declarations.names(Subject.STATES)) {
      listedState(new Marked(false, false, name));
    }
    int declared = automaton.states.size();
    for (Entry entry : list.entries()) {
      entry.line().reading(() -> listedState(entry.from()));
    }
    for (Entry entry : list.entries()) {
      automaton.edges.addAll(entry.line().reading(() -> edges(entry)));
    }
    int line = list.entries().get(0).line().number();
    for (Marked state : list.states()) {
      list.entries().get(0).line().reading(() -> listedState(state));
    }
    if (declared > 0 && automaton.states.size() > declared) {
      String stray = automaton.states.keySet().stream().skip(declared).findFirst().orElseThrow();
      automaton.warnings.add(
          line, "state " + Spelling.word(stray) + " is not among those declared");
    }
    finish(line);
  }

  private List<Edge> edges(Entry entry) {
    if (entry.label().isEmpty() || entry.target().isEmpty()) {
      throw new IllegalArgumentException("a move needs a symbol or ε, and a state or ∅");
    }
    Label label = automaton.label(entry.label(), entry.line().number());
    int from = listedState(entry.from());
    List<Edge> edges = new ArrayList<>();
    for (String target : targets(entry.target().replace("* ", "*"), entry.line())) {
      edges.add(new Edge(from, label, listedState(Marked.of(target))));
    }
    return edges;
  }

  /** In a list, a state exists by being mentioned. */
  private int listedState(Marked state) {
    String spelled = name(state.rest());
    if (spelled.isEmpty()) {
      throw new IllegalArgumentException("a state's name is missing");
    }
    String name = looseNames.computeIfAbsent(Fields.loose(spelled), key -> spelled);
    return automaton.state(name, state.start(), state.accepting());
  }

  private void finish(int line) {
    for (String symbol : declarations.names(Subject.ALPHABET)) {
      if (symbol.length() == 1) {
        automaton.symbolLabel(symbol, line);
      }
    }
    Set<String> states = automaton.states.keySet();
    boolean isMarked = !automaton.starts.isEmpty();
    automaton.starts.addAll(
        declarations.starts(states, automaton.starts, line, automaton.warnings));
    automaton.accepting.addAll(
        declarations.accepting(states, automaton.accepting, line, automaton.warnings));
    // A printed table may well have no accepting state; notes have more likely lost theirs.
    if (automaton.accepting.isEmpty()
        && !(isPlain && isMarked)
        && !declarations.declaresAccepting()) {
      automaton.warnings.add(
          Warnings.WHOLE_TEXT,
          "no state accepts; put * before those that do, or name them with --accept");
    }
  }
}
