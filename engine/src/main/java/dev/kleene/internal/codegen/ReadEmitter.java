package dev.kleene.internal.codegen;

import static dev.kleene.internal.ast.Node.Repeat.UNBOUNDED;
import static dev.kleene.internal.codegen.Assembler.AT;
import static dev.kleene.internal.codegen.Assembler.FROM;
import static dev.kleene.internal.codegen.Assembler.TEXT;
import static dev.kleene.internal.codegen.Assembler.TO;
import static dev.kleene.internal.codegen.Assembler.UNIT;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;

import dev.kleene.internal.ast.Node;
import dev.kleene.internal.backtrack.Step;
import dev.kleene.internal.nfa.Assertion;
import dev.kleene.internal.text.CodePointSet;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Writes the code that reads text: literals, classes, runs and assertions. A unit that is a whole
 * code point is tested inline, and anything else by {@link GeneratedSupport}. Each piece falls
 * through on success.
 */
final class ReadEmitter {
  private static final int ASCII = 128;

  /** A table has an entry for every byte, so that the JIT compiler drops its check of bounds. */
  private static final int TABLE_SIZE = 256;

  /** A class beyond ASCII with at most this many members needs no table. */
  private static final int MOST_COMPARED = 4;

  /** A run with at most this many members is written out. */
  private static final int MOST_UNROLLED = 4;

  private static final CodePointSet BYTES = CodePointSet.range(0, TABLE_SIZE - 1);

  private final Assembler code;
  private final Label giveUp;
  private final int scratch;
  private final Map<CodePointSet, byte[]> tables = new HashMap<>();
  private final Map<CodePointSet, long[]> bitmaps = new HashMap<>();

  ReadEmitter(Assembler code, Label giveUp) {
    this.code = code;
    this.giveUp = giveUp;
    this.scratch = code.local();
  }

  void literal(String literal, Label fail) {
    String units =
        code.utf8
            ? new String(literal.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
            : literal;
    code.difference(TO, AT).push(units.length()).jump(IF_ICMPLT, fail);
    for (int i = 0; i < units.length() && i <= Short.MAX_VALUE; i++) {
      code.unit(AT, i).push(units.charAt(i)).jump(IF_ICMPNE, fail);
    }
    code.add(AT, Math.min(units.length(), Short.MAX_VALUE));
  }

  void member(CodePointSet set, Label fail) {
    Label done = new Label();
    Label other = isDecidedByUnit(set) ? fail : new Label();
    code.jumpIf(AT, IF_ICMPGE, TO, fail).unit(AT, 0).store(UNIT);
    testUnit(set, false, other);
    code.add(AT, 1);
    if (other != fail) {
      code.jump(done).mark(other);
      jumpIfWhole(fail);
      wideMember(set, AT)
          .store(scratch)
          .load(scratch)
          .jump(IFLT, fail)
          .copy(scratch, AT)
          .mark(done);
    }
  }

  /** Whether it has no member that takes several units, nor any lone surrogate. */
  private boolean isDecidedByUnit(CodePointSet set) {
    return set.isAscii() || (!code.utf8 && !set.intersects(CodePointSet.WITH_SURROGATES));
  }

  /** Jumps if the unit last read is a whole code point. */
  void jumpIfWhole(Label whole) {
    if (code.utf8) {
      code.load(UNIT).push(ASCII).jump(IF_ICMPLT, whole);
    } else {
      code.load(UNIT).push(0xF800).op(IAND).push(Character.MIN_SURROGATE).jump(IF_ICMPNE, whole);
    }
  }

  private Assembler wideMember(CodePointSet set, int position) {
    return code.constant(set)
        .loadReference(TEXT)
        .load(position)
        .load(TO)
        .support("member", "(STII)I");
  }

  /** Goes on only if a path from a step may succeed at a position. */
  void guard(Step step, int position, Label fail) {
    if (!step.open) {
      Label done = new Label();
      code.jumpIf(position, IF_ICMPGE, TO, step.atEnd ? done : fail);
      guardWithin(step, position, fail);
      code.mark(done);
    }
  }

  /** The same, before the end of the text. */
  void guardWithin(Step step, int position, Label fail) {
    if (step.open) {
      return;
    }
    Label done = new Label();
    boolean holdsWide = step.first.holdsAllFrom(ASCII);
    Label other = holdsWide || isDecidedByUnit(step.first) ? fail : new Label();
    code.unit(position, 0).store(UNIT);
    testUnit(step.first, holdsWide, other);
    if (other != fail) {
      code.jump(done).mark(other);
      jumpIfWhole(fail);
      wideMember(step.first, position).jump(IFLT, fail).mark(done);
    }
  }

  /**
   * Passes the unit last read if it is a whole code point and a member.
   *
   * @param wide whether every unit beyond ASCII is to pass as well
   */
  void testUnit(CodePointSet set, boolean wide, Label fail) {
    CodePointSet units =
        code.utf8 || wide
            ? CodePointSet.ofAscii(set.asciiBits(0), set.asciiBits(1), wide)
            : set.minus(CodePointSet.WITH_SURROGATES);
    if (units.isEmpty()) {
      code.jump(fail);
    } else if (units.single() >= 0) {
      code.load(UNIT).push(units.single()).jump(IF_ICMPNE, fail);
    } else if (units.onlyAsciiOutsider() >= 0) {
      code.load(UNIT).push(units.onlyAsciiOutsider()).jump(IF_ICMPEQ, fail);
    } else if (!wide && units.rangeCount() == 1) {
      code.load(UNIT).push(units.first(0)).op(ISUB).push(Character.MAX_VALUE).op(IAND);
      code.push(units.last(0) - units.first(0)).jump(IF_ICMPGT, fail);
    } else if (units.size() == 2 && (units.first(0) ^ units.first(1)) == ' ') {
      code.load(UNIT).push(' ').op(IOR).push(units.first(1)).jump(IF_ICMPNE, fail);
    } else if (units.size() <= MOST_COMPARED && !units.isAscii()) {
      compareEach(units, fail);
    } else if (!units.holdsAllFrom(0)) {
      lookUp(units, wide, fail);
    }
  }

  private void compareEach(CodePointSet units, Label fail) {
    Label done = new Label();
    for (int range = 0; range < units.rangeCount(); range++) {
      for (int unit = units.first(range); unit <= units.last(range); unit++) {
        code.load(UNIT).push(unit).jump(IF_ICMPEQ, done);
      }
    }
    code.jump(fail).mark(done);
  }

  /** A compact string's chars are all in the first table, so the JIT compiler drops the second. */
  private void lookUp(CodePointSet units, boolean wide, Label fail) {
    Label done = new Label();
    Label high = wide ? done : units.minus(BYTES).isEmpty() ? fail : new Label();
    if (!code.utf8) {
      code.load(UNIT).push(TABLE_SIZE).jump(IF_ICMPGE, high);
    }
    code.constant(table(units)).load(UNIT).op(BALOAD).jump(IFEQ, fail);
    if (high != done && high != fail) {
      code.jump(done)
          .mark(high)
          .constant(bitmap(units))
          .load(UNIT)
          .support("isSet", "([JI)Z")
          .jump(IFEQ, fail);
    }
    code.mark(done);
  }

  /** A bit for every char. */
  private long[] bitmap(CodePointSet chars) {
    long[] bitmap = bitmaps.get(chars);
    if (bitmap == null) {
      BitSet bits = new BitSet();
      for (int range = 0; range < chars.rangeCount(); range++) {
        bits.set(chars.first(range), chars.last(range) + 1);
      }
      bitmap = Arrays.copyOf(bits.toLongArray(), (Character.MAX_VALUE + 1) / Long.SIZE);
      bitmaps.put(chars, bitmap);
    }
    return bitmap;
  }

  private byte[] table(CodePointSet units) {
    byte[] table = tables.get(units);
    if (table == null) {
      table = new byte[TABLE_SIZE];
      for (int unit = 0; unit < table.length; unit++) {
        table[unit] = (byte) (units.contains(unit) ? 1 : 0);
      }
      tables.put(units, table);
    }
    return table;
  }

  /**
   * Takes as many members as there are, from {@code min} to {@code max}.
   *
   * @param least gets the position after the first {@code min}
   * @param fail is reached at the position where the members ran out
   */
  void run(CodePointSet set, int min, int max, int least, Label fail) {
    if (max <= MOST_UNROLLED && (isDecidedByUnit(set) || max == 1)) {
      Label done = new Label();
      for (int i = 0; i < min; i++) {
        member(set, fail);
      }
      code.copy(AT, least);
      for (int i = min; i < max; i++) {
        member(set, done);
      }
      code.mark(done);
    } else if (min <= 1 && max == UNBOUNDED) {
      if (min == 1) {
        member(set, fail);
      }
      code.copy(AT, least);
      unboundedRun(set);
    } else {
      countedRun(set, min, max, least, fail);
    }
  }

  private void unboundedRun(CodePointSet set) {
    if (set.holdsAllFrom(0)) {
      code.copy(TO, AT);
    } else if (set.onlyAsciiOutsider() >= 0) {
      code.loadReference(TEXT)
          .push(set.onlyAsciiOutsider())
          .load(AT)
          .load(TO)
          .support("next", "(TIII)I")
          .store(AT);
    } else {
      Label done = new Label();
      boolean holdsWide = set.holdsAllFrom(ASCII);
      unitLoop(set, holdsWide, TO, done);
      if (!isDecidedByUnit(set) && !holdsWide) {
        jumpIfWhole(done);
        wideRun("atMost", set, AT, UNBOUNDED).store(AT);
      }
      code.mark(done);
    }
  }

  /** Jumps at the limit, and falls through at a unit that does not pass. */
  private void unitLoop(CodePointSet set, boolean wide, int limit, Label atLimit) {
    Label stop = new Label();

    Label loop = code.here();
    code.jumpIf(AT, IF_ICMPGE, limit, atLimit).unit(AT, 0).store(UNIT);
    testUnit(set, wide, stop);
    code.add(AT, 1).jump(loop).mark(stop);
  }

  private Assembler wideRun(String method, CodePointSet set, int position, int count) {
    return code.constant(set)
        .loadReference(TEXT)
        .load(position)
        .load(TO)
        .push(count)
        .support(method, "(STIII)I");
  }

  private void countedRun(CodePointSet set, int min, int max, int least, Label fail) {
    Label counted = new Label();
    Label done = new Label();
    code.copy(AT, least);
    if (max != UNBOUNDED) {
      code.difference(TO, AT).push(max).math("min").load(AT).op(IADD).store(scratch);
    }
    unitLoop(set, false, max == UNBOUNDED ? TO : scratch, counted);
    if (!isDecidedByUnit(set)) {
      Label enough = new Label();
      jumpIfWhole(counted);
      wideRun("exactly", set, least, min).store(least).load(least).jump(IFGE, enough);
      code.load(least).push(-1).op(IXOR).store(AT).jump(fail).mark(enough);
      wideRun("atMost", set, least, max == UNBOUNDED ? max : max - min).store(AT).jump(done);
    }
    code.mark(counted).difference(AT, least).push(min).jump(IF_ICMPLT, fail);
    code.load(least).push(min).op(IADD).store(least).mark(done);
  }

  void assertion(Assertion assertion, Label fail) {
    Node.Anchor anchor = assertion.anchor;
    if (anchor == Node.Anchor.TEXT_START || anchor == Node.Anchor.TEXT_END) {
      code.jumpIf(AT, IF_ICMPNE, assertion.isTextStart() ? FROM : TO, fail);
      return;
    }
    Label slow = new Label();
    Label done = new Label();
    if (anchor == null) {
      code.push(assertion.negated ? 1 : 0).store(scratch);
      if (assertion.looksBehind) {
        flipIfSeen(assertion, FROM, -1, slow);
      }
      if (assertion.looksAhead) {
        flipIfSeen(assertion, TO, 0, slow);
      }
      code.load(scratch).jump(IFEQ, fail).jump(done);
    } else if (anchor != Node.Anchor.END_BEFORE_CR) {
      // No printable ASCII character is a terminator.
      boolean ends = anchor.endsLine();
      code.jumpIf(AT, IF_ICMPEQ, ends ? TO : FROM, ends ? done : slow)
          .unit(AT, ends ? 0 : -1)
          .store(UNIT);
      testUnit(CodePointSet.range(' ', ASCII - 1), false, slow);
      code.jump(fail);
    }
    code.mark(slow).constant(assertion).loadReference(TEXT).load(AT).load(FROM).load(TO);
    code.out.visitMethodInsn(
        INVOKEVIRTUAL,
        Type.getInternalName(Assertion.class),
        "test",
        "(" + code.textType + "III)I",
        false);
    code.store(scratch).load(scratch).jump(IFLT, giveUp).load(scratch).jump(IFEQ, fail).mark(done);
  }

  private void flipIfSeen(Assertion assertion, int edge, int offset, Label slow) {
    Label done = new Label();
    CodePointSet set = assertion.set;
    Label wide = set.isAscii() && assertion.undecidable.isAscii() ? done : new Label();
    code.jumpIf(AT, IF_ICMPEQ, edge, done).unit(AT, offset).store(UNIT);
    code.load(UNIT).push(ASCII).jump(IF_ICMPGE, wide);
    code.constant(table(CodePointSet.ofAscii(set.asciiBits(0), set.asciiBits(1), false)));
    code.load(UNIT).op(BALOAD).load(scratch).op(IXOR).store(scratch);
    if (wide != done) {
      Label whole = new Label();
      code.jump(done).mark(wide);
      if (!code.utf8 && assertion.undecidable.isAscii()) {
        jumpIfWhole(whole);
        code.jump(slow)
            .mark(whole)
            .constant(bitmap(set.minus(CodePointSet.WITH_SURROGATES)))
            .load(UNIT)
            .support("isSet", "([JI)Z");
        code.load(scratch).op(IXOR).store(scratch);
      } else {
        code.jump(slow);
      }
    }
    code.mark(done);
  }
}
