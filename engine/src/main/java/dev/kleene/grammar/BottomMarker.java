package dev.kleene.grammar;

import dev.kleene.grammar.Pda.Move;
import dev.kleene.internal.format.Warnings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the bottom marker of a pushdown automaton whose author did not call it {@code Z}. */
final class BottomMarker {
  private static final List<String> Z = List.of(Pda.BOTTOM);

  /** The usual names. Written without angle brackets, each character is a stack symbol. */
  private static final List<String> NAMES =
      List.of("Z0", "Z_0", "Z₀", "Zo", "z0", "z_0", "z₀", "$", "z", "#", "⊥");

  /** Stands for the marker while any other Z is renamed. */
  private static final List<String> PLACEHOLDER = List.of("\nbottom");

  private BottomMarker() {}

  /** The moves with their bottom marker renamed {@code Z}. */
  static List<Move> normalize(List<Move> moves, Warnings warnings) {
    for (String name : NAMES) {
      List<String> letters = name.chars().mapToObj(Character::toString).toList();
      for (List<String> marker : List.of(letters, List.of(name))) {
        if (isOnlyThereAtTheStart(marker, moves)) {
          List<Move> others = replace(moves, marker, PLACEHOLDER);
          if (!isOnlyThereAtTheStart(Z, others)) {
            warnings.add(
                Warnings.WHOLE_TEXT,
                Pda.spell(marker)
                    + " is popped but never put on the stack, so it is read as the bottom marker,"
                    + " which is written Z");
            String spare = new FreshNames(symbols(moves).stream()).like("Y");
            return replace(replace(others, Z, List.of(spare)), PLACEHOLDER, Z);
          }
        }
      }
    }
    warnOfDeadMoves(moves, warnings);
    return moves;
  }

  /** Whether some move pops the marker, and no move pushes it except to put it back. */
  private static boolean isOnlyThereAtTheStart(List<String> marker, List<Move> moves) {
    return moves.stream().anyMatch(move -> has(move.pop(), marker))
        && moves.stream()
            .allMatch(move -> has(move.pop(), marker) || !move.push().contains(marker.get(0)));
  }

  private static void warnOfDeadMoves(List<Move> moves, Warnings warnings) {
    Set<String> pushed = new HashSet<>(Z);
    for (Move move : moves) {
      move.push().stream().filter(symbol -> !move.pop().contains(symbol)).forEach(pushed::add);
    }
    // Where Z is in use, an idle move is more likely for a grammar's useless symbol.
    boolean usesZ = moves.stream().anyMatch(move -> move.pop().equals(Z));
    moves.stream()
        .flatMap(move -> move.pop().stream())
        .filter(symbol -> !pushed.contains(symbol))
        .filter(symbol -> NAMES.contains(symbol) || !usesZ)
        .findFirst()
        .ifPresent(
            symbol ->
                warnings.add(
                    Warnings.WHOLE_TEXT,
                    Pda.spell(List.of(symbol))
                        + " is popped but never put on the stack, which starts as Z"));
  }

  private static boolean has(List<String> symbols, List<String> marker) {
    return Collections.indexOfSubList(symbols, marker) >= 0;
  }

  private static List<String> symbols(List<Move> moves) {
    return moves.stream().flatMap(m -> Stream.concat(m.pop().stream(), m.push().stream())).toList();
  }

  private static List<Move> replace(List<Move> moves, List<String> old, List<String> by) {
    return moves.stream()
        .map(
            m ->
                new Move(
                    m.from(), m.read(), swap(m.pop(), old, by), m.to(), swap(m.push(), old, by)))
        .toList();
  }

  private static List<String> swap(List<String> symbols, List<String> old, List<String> by) {
    List<String> result = new ArrayList<>();
    for (int at = 0; at < symbols.size(); ) {
      boolean found = symbols.subList(at, Math.min(symbols.size(), at + old.size())).equals(old);
      result.addAll(found ? by : symbols.subList(at, at + 1));
      at += found ? old.size() : 1;
    }
    return result;
  }
}
