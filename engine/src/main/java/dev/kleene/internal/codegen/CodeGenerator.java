package dev.kleene.internal.codegen;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.kleene.internal.backtrack.Program;
import dev.kleene.internal.engine.Allowance;
import dev.kleene.internal.engine.DirectEngine;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Turns a {@link Program} into a hidden class: a backtracker for that one pattern, which the JIT
 * compiler makes into machine code. Nothing else refers to the class, so it is unloaded with its
 * pattern.
 */
public final class CodeGenerator {
  /** HotSpot never compiles a longer method. */
  private static final int MAX_METHOD_BYTES = 8000;

  /**
   * A shorter method could be inlined into a matcher, and make that too large to inline in turn.
   */
  private static final int MAX_INLINED_BYTES = 325;

  /** No program with more steps could fit. */
  public static final int MAX_STEPS = 600;

  /** The most generated engines that a JVM has in use at once. */
  private static final int MAX_ENGINES = 2048;

  static final String CLASS = "dev/kleene/internal/codegen/GeneratedBacktracker";
  static final String SUPERCLASS = Type.getInternalName(DirectEngine.class);

  private static final List<WeakReference<DirectEngine<?>>> ENGINES = new ArrayList<>();

  private CodeGenerator() {}

  /**
   * Null if the program is too large, there are too many, or this JVM cannot define classes.
   *
   * @param program a guided one, without backreferences or {@code \G}
   * @param text {@code String.class}, or {@code byte[].class} for UTF-8
   */
  public static <T> @Nullable DirectEngine<T> generate(
      Program program, Class<T> text, Allowance allowance) {
    if (program.steps.length > MAX_STEPS || !hasRoom()) {
      return null;
    }
    try {
      return write(program, text, allowance);
    } catch (LimitExceededException | MethodTooLargeException tooLarge) {
      return null;
    }
  }

  private static <T> @Nullable DirectEngine<T> write(
      Program program, Class<T> text, Allowance allowance) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(V17, ACC_FINAL | ACC_SUPER, CLASS, null, SUPERCLASS, null);
    MethodVisitor run =
        writer.visitMethod(ACC_PUBLIC, "run", "(Ljava/lang/Object;IIII[I)[I", null, null);
    Assembler code = new Assembler(run, text == byte[].class);
    new SearchEmitter(program, allowance, code).emit();
    if (code.size() >= MAX_METHOD_BYTES) {
      return null;
    }
    while (code.size() <= MAX_INLINED_BYTES) {
      code.op(NOP);
    }
    code.op(ACONST_NULL).op(ARETURN);
    run.visitMaxs(0, 0);
    addConstructor(writer);
    addConstants(writer, code.constants);
    return define(writer.toByteArray(), code.constants.toArray());
  }

  private static synchronized boolean hasRoom() {
    if (ENGINES.size() >= MAX_ENGINES) {
      ENGINES.removeIf(engine -> engine.refersTo(null));
    }
    return ENGINES.size() < MAX_ENGINES;
  }

  private static synchronized void count(DirectEngine<?> engine) {
    ENGINES.add(new WeakReference<>(engine));
  }

  private static void addConstructor(ClassWriter writer) {
    MethodVisitor out = writer.visitMethod(0, "<init>", "()V", null, null);
    out.visitVarInsn(ALOAD, 0);
    out.visitMethodInsn(INVOKESPECIAL, SUPERCLASS, "<init>", "()V", false);
    out.visitInsn(RETURN);
    out.visitMaxs(0, 0);
  }

  /** Static final fields are what the JIT compiler folds, an array's length included. */
  private static void addConstants(ClassWriter writer, List<Object> constants) {
    String handles = "java/lang/invoke/MethodHandles";
    String lookup = "Ljava/lang/invoke/MethodHandles$Lookup;";
    MethodVisitor out = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    out.visitMethodInsn(INVOKESTATIC, handles, "lookup", "()" + lookup, false);
    out.visitLdcInsn("_");
    out.visitLdcInsn(Type.getType(Object[].class));
    out.visitMethodInsn(
        INVOKESTATIC,
        handles,
        "classData",
        "(" + lookup + "Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;",
        false);
    out.visitTypeInsn(CHECKCAST, "[Ljava/lang/Object;");
    for (int i = 0; i < constants.size(); i++) {
      Type type = Type.getType(constants.get(i).getClass());
      writer.visitField(
          ACC_STATIC | ACC_FINAL, Assembler.field(i), type.getDescriptor(), null, null);
      out.visitInsn(DUP);
      out.visitLdcInsn(i);
      out.visitInsn(AALOAD);
      out.visitTypeInsn(CHECKCAST, type.getInternalName());
      out.visitFieldInsn(PUTSTATIC, CLASS, Assembler.field(i), type.getDescriptor());
    }
    out.visitInsn(RETURN);
    out.visitMaxs(0, 0);
  }

  @SuppressWarnings("unchecked") // The class casts its text to the type that it was made for.
  private static <T> @Nullable DirectEngine<T> define(byte[] bytes, Object[] constants) {
    try {
      Class<?> made =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(bytes, constants, true)
              .lookupClass();
      DirectEngine<T> engine = (DirectEngine<T>) made.getDeclaredConstructor().newInstance();
      count(engine);
      return engine;
    } catch (ReflectiveOperationException | RuntimeException | Error refused) {
      // A native image, a sandbox or a full metaspace. The interpreter gives the same answers.
      assert !(refused instanceof VerifyError) : refused;
      return null;
    }
  }
}
