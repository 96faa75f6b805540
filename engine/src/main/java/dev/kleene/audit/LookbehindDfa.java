package dev.kleene.audit;

import dev.kleene.audit.PathProgram.Instruction;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a text forward and knows, at each place, which of a program's lookbehinds hold there. */
final class LookbehindDfa {
  static final int START = 0;

  /**
   * A state.
   *
   * @param reads for each lookbehind, the instructions in its body that wait for a letter
   */
  private record Context(List<BitSet> reads, BitSet holding) {}

  private final PathProgram program;
  private final StepLimit limit;
  private final List<Context> states = new ArrayList<>();
  private final List<int[]> moves = new ArrayList<>();

  LookbehindDfa(PathProgram program, int[] letters, StepLimit limit) {
    this.program = program;
    this.limit = limit;
    List<BitSet> none = program.lookbehinds().stream().map(entry -> new BitSet()).toList();
    states.add(after(new Context(none, new BitSet()), -1));
    Map<Context, Integer> numbers = new HashMap<>(Map.of(states.get(START), START));
    for (int state = 0; state < states.size(); state++) {
      int[] row = new int[letters.length];
      for (int letter = 0; letter < letters.length; letter++) {
        Context target = after(states.get(state), letters[letter]);
        row[letter] = numbers.computeIfAbsent(target, added -> states.size());
        if (row[letter] == states.size()) {
          states.add(target);
        }
      }
      moves.add(row);
    }
  }

  int next(int state, int letter) {
    return moves.get(state)[letter];
  }

  boolean holds(int state, int lookbehind) {
    return states.get(state).holding().get(lookbehind);
  }

  /** Moves each body's paths over a code point, and starts one more. */
  private Context after(Context context, int codePoint) {
    Context target = new Context(new ArrayList<>(), new BitSet());
    for (int i = 0; i < program.lookbehinds().size(); i++) {
      IntList pending = new IntList();
      pending.add(program.lookbehinds().get(i));
      context.reads().get(i).stream()
          .mapToObj(program.code()::get)
          .filter(read -> program.sets().get(read.argument()).contains(codePoint))
          .forEach(read -> pending.add(read.next()));
      close(i, pending, target);
    }
    return target;
  }

  private void close(int lookbehind, IntList pending, Context into) {
    BitSet seen = new BitSet();
    BitSet reads = new BitSet();
    into.reads().add(reads);
    limit.spend(4 * StepLimit.HASHED + program.code().size() / Long.SIZE);
    while (pending.size() > 0) {
      int at = pending.pop();
      if (seen.get(at)) {
        continue;
      }
      seen.set(at);
      limit.spend(StepLimit.HASHED);
      Instruction instruction = program.code().get(at);
      switch (instruction.op()) {
        case READ -> reads.set(at);
        case ACCEPT -> into.holding().set(lookbehind);
        case BEHIND ->
            pending.add(
                into.holding().get(instruction.argument())
                    ? instruction.next()
                    : instruction.other());
        case END_ITERATION -> pending.add(instruction.next());
        default -> {
          pending.add(instruction.next());
          pending.add(instruction.other());
        }
      }
    }
  }
}
