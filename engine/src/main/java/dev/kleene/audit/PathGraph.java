package dev.kleene.audit;

import dev.kleene.audit.OrderedAutomaton.State;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The paths that a backtracker tries, and no others. A vertex is a position of an {@link
 * OrderedAutomaton} with a class of suffixes, and an edge is labelled with a move of the {@link
 * SuffixDfa}. A text spells one row of moves, so the work on it is the number of paths from a root
 * that spell the beginnings of that row.
 */
final class PathGraph {
  static final int NO_LOOP = Integer.MAX_VALUE;

  /**
   * Some paths that begin and end together.
   *
   * @param count how many, saturating
   * @param loop the outermost loop that any goes round
   * @param recursion the outermost such loop that recurses
   */
  record Paths(long count, int loop, int recursion) {
    static final Paths ONE = new Paths(1, NO_LOOP, NO_LOOP);

    Paths {
      count = Math.min(count, Integer.MAX_VALUE);
    }

    Paths plus(Paths other) {
      return new Paths(
          count + other.count, Math.min(loop, other.loop), Math.min(recursion, other.recursion));
    }

    Paths then(Paths other) {
      return new Paths(
          count * other.count, Math.min(loop, other.loop), Math.min(recursion, other.recursion));
    }
  }

  final LabelledGraph graph;
  final StrongComponents components;
  final StepLimit limit;

  private final OrderedAutomaton automaton;
  private final SuffixDfa suffixes;
  private final List<Paths> pathsOfEdge = new ArrayList<>();
  private final int[] depths;
  private final BitSet pending = new BitSet();
  private final Paths[] arriving;
  private long mostWithoutReading;

  PathGraph(PathProgram program, boolean rough) {
    limit = new StepLimit();
    automaton = new OrderedAutomaton(program, limit);
    suffixes = new SuffixDfa(automaton, rough, limit);
    arriving = new Paths[automaton.states.length];
    graph = new LabelledGraph(limit);
    for (int suffixClass = 0; suffixClass < suffixes.size(); suffixClass++) {
      graph.addRoot(0, suffixClass);
    }
    graph.explore(this::expand);
    components = new StrongComponents(graph);
    depths = graph.depths();
  }

  private void expand(int vertex) {
    int state = automaton.positions[graph.left(vertex)];
    Map<Integer, Paths> reached = new LinkedHashMap<>();
    IntList moves = suffixes.movesInto(suffixClass(vertex));
    for (int i = 0; i < moves.size(); i++) {
      int move = moves.get(i);
      follow(state, suffixes.results(move), suffixes.letter(move), reached);
      reached.forEach(
          (position, paths) -> {
            graph.addEdge(move, position, suffixes.after(move));
            pathsOfEdge.add(paths);
          });
      reached.clear();
    }
    if (suffixClass(vertex) == SuffixDfa.END) {
      follow(state, suffixes.resultsAtEnd(), -1, reached);
    }
  }

  /** Collects the positions that are tried from a state by way of one letter, if there is one. */
  private void follow(int from, char[] results, int letter, Map<Integer, Paths> reached) {
    int steps = 0;
    arriving[from] = Paths.ONE;
    for (int at = from; at >= 0; at = pending.previousSetBit(at), steps++) {
      pending.clear(at);
      Paths paths = arriving[at];
      mostWithoutReading = Math.max(mostWithoutReading, paths.count());
      State state = automaton.states[at];
      switch (state.op()) {
        case FAIL, ACCEPT -> {}
        case READ -> {
          if (letter >= 0 && state.moves()[letter] != OrderedAutomaton.NONE) {
            reached.merge(state.moves()[letter], paths, Paths::plus);
          }
        }
        case SPLIT -> {
          arrive(state.next(), paths);
          if ((results[state.next()] & SuffixDfa.FAILS) != 0) {
            arrive(state.other(), paths);
          }
        }
        case AHEAD -> {
          arrive(state.argument(), paths);
          if ((results[state.argument()] & SuffixDfa.SUCCEEDS) != 0) {
            arrive(state.next(), paths);
          }
          if ((results[state.argument()] & SuffixDfa.FAILS) != 0) {
            arrive(state.other(), paths);
          }
        }
        case AGAIN -> {
          int loop = state.argument();
          arrive(
              state.next(), paths.then(new Paths(1, loop, loop(loop).recurses() ? loop : NO_LOOP)));
        }
        default -> arrive(state.next(), paths);
      }
    }
    limit.spend(2L * steps);
  }

  private void arrive(int state, Paths paths) {
    if (automaton.states[state].op() != PathProgram.Op.FAIL) {
      arriving[state] = pending.get(state) ? arriving[state].plus(paths) : paths;
      pending.set(state);
    }
  }

  Paths paths(int edge) {
    return pathsOfEdge.get(edge);
  }

  PathProgram.Loop loop(int number) {
    return automaton.program.loops().get(number);
  }

  int suffixClass(int vertex) {
    return graph.right(vertex);
  }

  int letter(int move) {
    return suffixes.letter(move);
  }

  int positionCount() {
    return automaton.positions.length;
  }

  /** The most paths between two states that read nothing. */
  long mostWithoutReading() {
    return mostWithoutReading;
  }

  /** Extends paths, which are given by where they end, over one move. */
  Map<Integer, Paths> step(Map<Integer, Paths> ends, int move) {
    Map<Integer, Paths> after = new LinkedHashMap<>();
    ends.forEach(
        (vertex, paths) -> {
          int end = graph.firstEdge(vertex, move + 1);
          for (int edge = graph.firstEdge(vertex, move); edge < end; edge++) {
            after.merge(graph.target(edge), paths.then(paths(edge)), Paths::plus);
          }
        });
    limit.spend(StepLimit.HASHED / 2L * (1 + ends.size() + after.size()));
    return after;
  }

  Map<Integer, Paths> walk(int from, List<Integer> moves) {
    Map<Integer, Paths> ends = Map.of(from, Paths.ONE);
    for (int i = 0; i < moves.size() && !ends.isEmpty(); i++) {
      ends = step(ends, moves.get(i));
    }
    return ends;
  }

  String text(List<Integer> moves) {
    StringBuilder text = new StringBuilder();
    moves.forEach(move -> text.appendCodePoint(automaton.letters[letter(move)]));
    return text.toString();
  }

  /** A shortest text that may follow a vertex. */
  String suffix(int vertex) {
    return suffixes.shortest(suffixClass(vertex));
  }

  /** The length of a shortest text whose paths pass a vertex. */
  int shortestThrough(int vertex) {
    return depths[vertex] + suffix(vertex).length();
  }
}
