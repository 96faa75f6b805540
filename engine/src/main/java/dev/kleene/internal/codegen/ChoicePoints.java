package dev.kleene.internal.codegen;

import static dev.kleene.internal.codegen.Assembler.STACK;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;

/**
 * The places that generated code can backtrack to. Each keeps its state in locals and is linked to
 * the one before it, so only a point that a loop makes again while it is live needs a stack.
 *
 * <p>Which point is the newest is mostly known where the code is written, and then failing is one
 * jump. Elsewhere it is a switch over the few that it could be.
 */
final class ChoicePoints {
  /** Which points may be the newest, at some place in the code. */
  static final class Newest {
    /** Backtracks to whichever it is. */
    final Label fail = new Label();

    private final BitSet ids = new BitSet();
    private final List<Newest> sources = new ArrayList<>();

    /** Notes that control comes here from a place with another state. */
    void include(Newest source) {
      sources.add(source);
    }
  }

  /** The locals of one step's point. */
  final class Point {
    private final int previous = code.local();

    /** How many times it is live, or -1 if that is never more than once. */
    private final int liveCount;

    private final int[] state;

    private Point(boolean repeated, int[] state) {
      this.liveCount = repeated ? code.local() : -1;
      this.state = state;
    }

    /** Makes it the newest, to be resumed at a label. Its state is to be set after this. */
    Newest create(Label resume) {
      if (liveCount >= 0) {
        Label first = new Label();
        code.load(liveCount).jump(IFEQ, first);
        code.loadReference(STACK)
            .load(height)
            .push(state.length + 1)
            .op(IADD)
            .support("room", "([II)[I");
        code.op(DUP).storeReference(STACK).jump(IFNULL, giveUp);
        for (int i = 0; i <= state.length; i++) {
          code.loadReference(STACK)
              .load(height)
              .load(i == 0 ? previous : state[i - 1])
              .op(IASTORE)
              .add(height, 1);
        }
        code.mark(first).add(liveCount, 1);
      }
      code.copy(newest, previous).push(resumes.size()).store(newest);
      return only(resume);
    }

    /** The same, but jumps instead if it is the newest already. */
    Newest createUnlessNewest(Label resume, Label already) {
      if (liveCount >= 0) {
        code.load(newest).push(resumes.size()).jump(IF_ICMPEQ, already);
      }
      return create(resume);
    }

    /** Drops it, and its state with it. */
    void release() {
      code.copy(previous, newest);
      if (liveCount >= 0) {
        Label last = new Label();
        code.add(liveCount, -1).load(liveCount).jump(IFEQ, last);
        for (int i = state.length; i >= 0; i--) {
          code.add(height, -1)
              .loadReference(STACK)
              .load(height)
              .op(IALOAD)
              .store(i == 0 ? previous : state[i - 1]);
        }
        code.mark(last);
      }
    }
  }

  /** What a call must remember to drop the points that its body leaves. */
  final class Cut {
    private final int newestBefore = code.local();
    private final int heightBefore = code.local();

    private Cut() {
      code.copy(newest, newestBefore).copy(height, heightBefore);
    }

    void apply() {
      code.copy(newestBefore, newest).copy(heightBefore, height);
    }
  }

  private final Assembler code;
  private final Label giveUp;
  private final int newest;
  private final int height;
  private final List<Label> resumes = new ArrayList<>();
  private final List<Newest> states = new ArrayList<>();

  ChoicePoints(Assembler code, Label giveUp) {
    this.code = code;
    this.giveUp = giveUp;
    this.newest = code.local();
    this.height = code.local();
  }

  Point point(boolean repeated, int... state) {
    return new Point(repeated, state);
  }

  /** Writes the code that notes the present points. */
  Cut cut() {
    return new Cut();
  }

  Newest state() {
    Newest state = new Newest();
    states.add(state);
    return state;
  }

  /**
   * The state in which one new point is the newest. The first asked for is the one at the start.
   */
  Newest only(Label resume) {
    Newest state = state();
    state.ids.set(resumes.size());
    resumes.add(resume);
    return state;
  }

  /** Writes the code behind every {@link Newest#fail}. */
  void emitDispatch() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Newest state : states) {
        int before = state.ids.cardinality();
        for (Newest source : state.sources) {
          state.ids.or(source.ids);
        }
        changed |= state.ids.cardinality() > before;
      }
    }
    Map<BitSet, List<Newest>> alike = new LinkedHashMap<>();
    for (Newest state : states) {
      alike.putIfAbsent(state.ids, new ArrayList<>());
      Objects.requireNonNull(alike.get(state.ids)).add(state);
    }
    for (Map.Entry<BitSet, List<Newest>> group : alike.entrySet()) {
      for (Newest state : group.getValue()) {
        code.mark(state.fail);
      }
      dispatch(group.getKey());
    }
  }

  private void dispatch(BitSet ids) {
    int oldest = Math.max(0, ids.nextSetBit(0));
    for (int id = ids.length() - 1; id > oldest; id = ids.previousSetBit(id - 1)) {
      code.load(newest).push(id).jump(IF_ICMPEQ, resumes.get(id));
    }
    code.jump(resumes.get(oldest));
  }
}
