package dev.kleene.internal.codegen;

import static dev.kleene.internal.codegen.Assembler.AT;
import static dev.kleene.internal.codegen.Assembler.LAST_START;
import static dev.kleene.internal.codegen.Assembler.SLOTS;
import static dev.kleene.internal.codegen.Assembler.STACK;
import static dev.kleene.internal.codegen.Assembler.START;
import static dev.kleene.internal.codegen.Assembler.TEXT;
import static dev.kleene.internal.codegen.Assembler.TO;
import static dev.kleene.internal.codegen.Assembler.UNIT;
import static dev.kleene.internal.codegen.Assembler.UNTYPED_TEXT;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.T_INT;

import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.backtrack.Step;
import dev.kleene.internal.engine.Allowance;
import dev.kleene.internal.text.CodePointSet;
import org.objectweb.asm.Label;

/**
 * Writes the outline of a generated method: the loop over the starts of attempts, the account of
 * wasted work, and the results. Waste is the distance that backtracking goes back over.
 */
final class SearchEmitter {
  /** Keeps the arithmetic of the allowance within an int. */
  private static final int LONGEST_REWARDED = 1 << 22;

  final Program program;
  final Assembler code;
  final Label giveUp = new Label();
  final ReadEmitter reads;
  final ChoicePoints points;

  /** The locals of the program's registers; the groups' start out unset. */
  final int[] registers;

  /** If the attempt under way fails, so will any that starts up to here. */
  final int ruledOut;

  private final Allowance allowance;
  private final int origin;
  private final int last;
  private final int wasted;
  private final int limit;
  private final Label attempt = new Label();
  private final Label advance = new Label();
  private final Label noMatch = new Label();

  SearchEmitter(Program program, Allowance allowance, Assembler code) {
    this.program = program;
    this.allowance = allowance;
    this.code = code;
    this.reads = new ReadEmitter(code, giveUp);
    this.points = new ChoicePoints(code, giveUp);
    this.ruledOut = code.local();
    this.origin = code.local();
    this.last = code.local();
    this.wasted = code.local();
    this.limit = code.local();
    this.registers = new int[program.registerCount];
    for (int i = 2; i < registers.length; i++) {
      registers[i] = code.local(-1);
    }
  }

  void emit() {
    Label prologue = new Label();
    Label attemptFailed = new Label();
    code.jump(prologue).mark(attempt).copy(START, ruledOut);
    reads.guard(program.steps[0], START, advance);
    code.copy(START, AT);
    new StepEmitter(this).emit(points.only(attemptFailed));
    points.emitDispatch();
    code.mark(attemptFailed);
    charge(ruledOut, 0);
    emitAdvance();
    emitNoMatch();
    code.mark(giveUp).out.visitFieldInsn(GETSTATIC, CodeGenerator.SUPERCLASS, "GAVE_UP", "[I");
    code.op(ARETURN);
    // The prologue comes last, when all the locals are known.
    code.mark(prologue);
    emitPrologue();
  }

  private void emitPrologue() {
    code.initialiseLocals();
    code.loadReference(UNTYPED_TEXT)
        .out
        .visitTypeInsn(CHECKCAST, code.utf8 ? "[B" : "java/lang/String");
    code.storeReference(TEXT).op(ACONST_NULL).storeReference(STACK);
    code.copy(START, origin).load(START).load(LAST_START).math("max").store(last);
    allowanceUpTo(TO).store(limit).jump(attempt);
  }

  private Assembler allowanceUpTo(int position) {
    code.difference(position, origin)
        .push(LONGEST_REWARDED)
        .math("min")
        .push(allowance.stepsPerUnit())
        .op(IMUL);
    return code.push(allowance.forDistance(0)).op(IADD);
  }

  /** Charges for the distance from where matching has got to, and gives up past the limit. */
  void charge(int position, int more) {
    code.difference(AT, position)
        .difference(position, AT)
        .math("max")
        .load(wasted)
        .op(IADD)
        .store(wasted);
    if (more > 0) {
      code.add(wasted, more);
    }
    code.jumpIf(wasted, IF_ICMPGT, limit, giveUp);
  }

  /** Moves to the next position where a match may start. */
  private void emitAdvance() {
    Step entry = program.steps[0];
    boolean onlyAscii = !entry.open && entry.first.isAscii();
    code.mark(advance).jumpIf(ruledOut, IF_ICMPGE, last, noMatch);
    code.load(ruledOut).push(1).op(IADD).store(START);
    if (!onlyAscii) {
      emitStepOverWideUnit();
    }
    if (!entry.open) {
      Label passed = new Label();

      Label scan = code.here();
      code.jumpIf(START, IF_ICMPGE, last, attempt).unit(START, 0).store(UNIT);
      Label other = onlyAscii ? passed : new Label();
      reads.testUnit(entry.first, entry.first.holdsAllFrom(128), other);
      code.jump(attempt);
      if (!onlyAscii) {
        code.mark(other);
        reads.jumpIfWhole(passed);
        code.jump(attempt);
      }
      code.mark(passed).add(START, 1).jump(scan);

    } else {
      code.jump(attempt);
    }
  }

  private void emitStepOverWideUnit() {
    Label done = new Label();
    code.unit(ruledOut, 0).store(UNIT);
    reads.jumpIfWhole(done);
    if (program.startsInsidePairs && !code.utf8) {
      code.jump(giveUp);
    } else {
      code.constant(CodePointSet.ALL)
          .loadReference(TEXT)
          .load(ruledOut)
          .load(TO)
          .support("member", "(STII)I");
      code.store(START).jumpIf(START, IF_ICMPGT, last, noMatch);
    }
    code.mark(done);
  }

  private void emitNoMatch() {
    Label settled = new Label();
    code.mark(noMatch).load(LAST_START).jump(IFLT, settled);
    // A leading run is free only as far as it rules out starts that the caller asked about.
    code.difference(ruledOut, last).push(0).math("max").load(wasted).op(IADD).store(wasted);
    giveUpIfWasteful(last);
    code.mark(settled).op(ACONST_NULL).op(ARETURN);
  }

  private void giveUpIfWasteful(int settledUpTo) {
    code.load(wasted);
    allowanceUpTo(settledUpTo).jump(IF_ICMPGT, giveUp);
  }

  /** Returns the match, unless it had to reach the end and has not. */
  void emitMatch(Label fail) {
    Label accepted = new Label();
    Label allocated = new Label();
    code.load(LAST_START).jump(IFGE, accepted).jumpIf(AT, IF_ICMPNE, TO, fail).mark(accepted);
    giveUpIfWasteful(AT);
    code.loadReference(SLOTS)
        .jump(IFNONNULL, allocated)
        .push(program.slotCount)
        .out
        .visitIntInsn(NEWARRAY, T_INT);
    code.storeReference(SLOTS).mark(allocated);
    for (int slot = program.slotCount - 1; slot >= 0; slot--) {
      code.loadReference(SLOTS)
          .push(slot)
          .load(slot == 0 ? START : slot == 1 ? AT : registers[slot])
          .op(IASTORE);
    }
    code.loadReference(SLOTS).op(ARETURN);
  }
}
