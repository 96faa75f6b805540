package dev.kleene;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Converts to and from {@code java.util.regex.Pattern}. Nothing else in the engine touches it. */
final class JdkPatterns {
  private JdkPatterns() {}

  static Pattern convert(java.util.regex.Pattern pattern, Options options) {
    return Pattern.compile(pattern.pattern(), Syntax.JAVA, givenFlags(pattern), options);
  }

  static java.util.regex.Pattern compile(String regex, Syntax syntax, int flags) {
    if (syntax != Syntax.JAVA && syntax != Syntax.LITERAL) {
      throw new UnsupportedOperationException("java.util.regex cannot read the syntax " + syntax);
    }
    return java.util.regex.Pattern.compile(
        regex, syntax == Syntax.LITERAL ? flags | Pattern.LITERAL : flags);
  }

  /**
   * The flags that a pattern was compiled with. Its {@code flags()} are those at its end, and with
   * them {@code a(?i)b} would match {@code A}. The given ones are the first field of its serialized
   * form, which is part of the JDK's specification.
   */
  private static int givenFlags(java.util.regex.Pattern pattern) {
    if (!pattern.pattern().contains("(?")) {
      return pattern.flags();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int[] descriptorEnd = new int[1];
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          @Override
          protected void annotateClass(Class<?> type) throws IOException {
            flush();
            descriptorEnd[0] = bytes.size();
          }
        }) {
      out.writeObject(pattern);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    // A byte ends the class's annotation, and another says that it has no superclass.
    return ByteBuffer.wrap(bytes.toByteArray()).getInt(descriptorEnd[0] + 2);
  }
}
