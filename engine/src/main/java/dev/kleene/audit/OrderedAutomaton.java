package dev.kleene.audit;

import dev.kleene.audit.PathProgram.Instruction;
import dev.kleene.audit.PathProgram.Op;
import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A program with all that depends on the text already read folded into its states: lookbehind,
 * empty iterations and {@code \G}. What a state does then depends on the rest of the text alone.
 *
 * <p>A move that reads nothing leads to a lower state. A move that reads leads to a
 * <em>position</em>, as does the start; positions are numbered apart, the start as 0.
 */
final class OrderedAutomaton {
  /** The move of a state that cannot read a letter. */
  static final int NONE = -1;

  private static final int[] NO_MOVES = {};

  /**
   * An instruction whose {@code next}, {@code other} and, for lookahead, {@code argument} are
   * states.
   *
   * @param moves for {@link Op#READ}, the position after each letter
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
  record State(Op op, int next, int other, int argument, int[] moves) {}

  /**
   * Where a path is.
   *
   * @param context the state of the {@link LookbehindDfa}
   * @param empty how many of the innermost open iterations have read nothing
   */
  private record Place(int at, int context, int empty, boolean atPreviousEnd) {
    Place to(int instruction) {
      return new Place(instruction, context, empty, atPreviousEnd);
    }

    Place to(int instruction, int emptyIterations) {
      return new Place(instruction, context, emptyIterations, atPreviousEnd);
    }
  }

  final PathProgram program;
  final int[] letters;
  final State[] states;

  /** The state of each position. */
  final int[] positions;

  private final StepLimit limit;
  private final LookbehindDfa lookbehinds;
  private final Map<Place, Integer> stateNumbers = new HashMap<>();
  private final Map<Place, Integer> positionNumbers = new HashMap<>();
  private final List<Place> positionPlaces = new ArrayList<>();
  private final List<State> built = new ArrayList<>();

  OrderedAutomaton(PathProgram program, StepLimit limit) {
    this.program = program;
    this.limit = limit;
    letters = InputLetters.of(program.sets(), limit);
    lookbehinds = new LookbehindDfa(program, letters, limit);
    position(new Place(program.start(), LookbehindDfa.START, 0, false));
    IntList found = new IntList();
    for (int i = 0; i < positionPlaces.size(); i++) {
      found.add(build(positionPlaces.get(i)));
    }
    positions = found.toArray();
    states = built.toArray(State[]::new);
  }

  private int position(Place place) {
    limit.spend(StepLimit.HASHED);
    Place settled = settle(place);
    int position = positionNumbers.computeIfAbsent(settled, added -> positionPlaces.size());
    if (position == positionPlaces.size()) {
      positionPlaces.add(settled);
    }
    return position;
  }

  /** Follows the instructions that the place itself decides. */
  private Place settle(Place place) {
    while (true) {
      limit.spend(1);
      Instruction instruction = program.code().get(place.at());
      int next = instruction.next();
      int other = instruction.other();
      switch (instruction.op()) {
        case BEHIND ->
            place =
                place.to(lookbehinds.holds(place.context(), instruction.argument()) ? next : other);
        case BEGIN_ITERATION -> place = place.to(next, place.empty() + 1);
        case END_ITERATION ->
            place = place.empty() == 0 ? place.to(next) : place.to(other, place.empty() - 1);
        case SET_PREVIOUS_END -> place = new Place(next, place.context(), place.empty(), true);
        case AT_PREVIOUS_END -> place = place.to(place.atPreviousEnd() ? next : other);
        case FAIL, ACCEPT -> {
          return new Place(place.at(), 0, 0, false);
        }
        case READ -> {
          return new Place(place.at(), place.context(), 0, false);
        }
        default -> {
          return place;
        }
      }
    }
  }

  /** Makes the state of a settled place, after those that it reaches without reading. */
  private int build(Place root) {
    List<Place> pending = new ArrayList<>(List.of(root));
    while (!pending.isEmpty()) {
      limit.spend(4 * StepLimit.HASHED);
      Place place = pending.get(pending.size() - 1);
      List<Place> successors = stateNumbers.containsKey(place) ? List.of() : successors(place);
      if (!pending.addAll(successors.stream().filter(p -> number(p) == NONE).toList())) {
        pending.remove(pending.size() - 1);
        if (stateNumbers.putIfAbsent(place, built.size()) == null) {
          built.add(state(place, successors));
        }
      }
    }
    return number(root);
  }

  private int number(Place place) {
    return stateNumbers.getOrDefault(place, NONE);
  }

  /** Where {@code next}, {@code other} and a lookahead's body lead. */
  private List<Place> successors(Place place) {
    Instruction instruction = program.code().get(place.at());
    Op op = instruction.op();
    if (op == Op.READ || op == Op.FAIL || op == Op.ACCEPT) {
      return List.of();
    }
    Place next = settle(place.to(instruction.next()));
    Place other = settle(place.to(instruction.other()));
    return op == Op.AHEAD
        ? List.of(next, other, settle(place.to(instruction.argument(), 0)))
        : List.of(next, other);
  }

  private State state(Place place, List<Place> successors) {
    Instruction instruction = program.code().get(place.at());
    Op op = instruction.op();
    if (successors.isEmpty()) {
      return new State(op, NONE, NONE, 0, op == Op.READ ? moves(place, instruction) : NO_MOVES);
    }
    int argument = op == Op.AHEAD ? number(successors.get(2)) : instruction.argument();
    return new State(op, number(successors.get(0)), number(successors.get(1)), argument, NO_MOVES);
  }

  private int[] moves(Place place, Instruction read) {
    limit.spend(letters.length);
    CodePointSet set = program.sets().get(read.argument());
    int[] moves = new int[letters.length];
    Arrays.setAll(
        moves,
        letter ->
            set.contains(letters[letter])
                ? position(
                    new Place(read.next(), lookbehinds.next(place.context(), letter), 0, false))
                : NONE);
    return moves;
  }
}
