package dev.kleene.internal.codegen;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.SIPUSH;

import dev.kleene.internal.text.CodePointSet;
import dev.kleene.internal.text.IntList;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the one method of a generated class. Every variable is an int local, named by its index.
 */
final class Assembler {
  // The parameters of DirectEngine.run, then the locals that are not ints.
  static final int UNTYPED_TEXT = 1;
  static final int FROM = 2;
  static final int TO = 3;
  static final int START = 4;
  static final int LAST_START = 5;
  static final int SLOTS = 6;
  static final int TEXT = 7;
  static final int STACK = 8;

  /** Where matching has got to. */
  static final int AT = 9;

  /** The unit last read. */
  static final int UNIT = 10;

  private static final String SUPPORT = Type.getInternalName(GeneratedSupport.class);

  final MethodVisitor out;
  final boolean utf8;

  /** The descriptor of the text. */
  final String textType;

  /** The values of the class's static fields. */
  final List<Object> constants = new ArrayList<>();

  /** The value that each local from {@link #AT} on has at first. */
  private final IntList initialValues = new IntList();

  Assembler(MethodVisitor out, boolean utf8) {
    this.out = out;
    this.utf8 = utf8;
    this.textType = utf8 ? "[B" : "Ljava/lang/String;";
    initialValues.add(0);
    initialValues.add(0);
  }

  static String field(int constant) {
    return "constant" + constant;
  }

  int local() {
    return local(0);
  }

  int local(int initialValue) {
    initialValues.add(initialValue);
    return AT + initialValues.size() - 1;
  }

  void initialiseLocals() {
    for (int i = 0; i < initialValues.size(); i++) {
      push(initialValues.get(i)).store(AT + i);
    }
  }

  /** The bytes written so far. */
  int size() {
    return here().getOffset();
  }

  Assembler op(int opcode) {
    out.visitInsn(opcode);
    return this;
  }

  Assembler push(int value) {
    if (value >= -1 && value <= 5) {
      out.visitInsn(ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
    return this;
  }

  Assembler constant(Object value) {
    int index = 0;
    while (index < constants.size() && constants.get(index) != value) {
      index++;
    }
    if (index == constants.size()) {
      constants.add(value);
    }
    out.visitFieldInsn(
        GETSTATIC, CodeGenerator.CLASS, field(index), Type.getDescriptor(value.getClass()));
    return this;
  }

  Assembler load(int local) {
    out.visitVarInsn(ILOAD, local);
    return this;
  }

  Assembler store(int local) {
    out.visitVarInsn(ISTORE, local);
    return this;
  }

  Assembler loadReference(int local) {
    out.visitVarInsn(ALOAD, local);
    return this;
  }

  Assembler storeReference(int local) {
    out.visitVarInsn(ASTORE, local);
    return this;
  }

  Assembler copy(int source, int target) {
    return load(source).store(target);
  }

  Assembler add(int local, int amount) {
    out.visitIincInsn(local, amount);
    return this;
  }

  /** Pushes {@code left - right}. */
  Assembler difference(int left, int right) {
    return load(left).load(right).op(ISUB);
  }

  /** Pushes the char or unsigned byte at an offset from a position. */
  Assembler unit(int position, int offset) {
    loadReference(TEXT).load(position);
    if (offset != 0) {
      push(offset).op(IADD);
    }
    if (utf8) {
      return op(BALOAD).push(0xFF).op(IAND);
    }
    out.visitMethodInsn(INVOKEVIRTUAL, "java/lang/String", "charAt", "(I)C", false);
    return this;
  }

  /** Calls a method of {@link GeneratedSupport}; in its descriptor T is the text and S a set. */
  Assembler support(String name, String descriptor) {
    String set = Type.getDescriptor(CodePointSet.class);
    StringBuilder full = new StringBuilder();
    for (int i = 0; i < descriptor.length(); i++) {
      char c = descriptor.charAt(i);
      full.append(c == 'T' ? textType : c == 'S' ? set : String.valueOf(c));
    }
    out.visitMethodInsn(INVOKESTATIC, SUPPORT, name, full.toString(), false);
    return this;
  }

  /** Applies {@code min} or {@code max} to the two ints on the stack. */
  Assembler math(String name) {
    out.visitMethodInsn(INVOKESTATIC, "java/lang/Math", name, "(II)I", false);
    return this;
  }

  Assembler jump(int opcode, Label target) {
    out.visitJumpInsn(opcode, target);
    return this;
  }

  Assembler jump(Label target) {
    return jump(GOTO, target);
  }

  /** Compares two locals. */
  Assembler jumpIf(int left, int opcode, int right, Label target) {
    return load(left).load(right).jump(opcode, target);
  }

  Assembler mark(Label label) {
    out.visitLabel(label);
    return this;
  }

  Label here() {
    Label label = new Label();
    mark(label);
    return label;
  }
}
