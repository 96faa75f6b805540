package dev.kleene.bench.engine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** SafeRE needs a newer compiler than ours. The JIT compiler makes constant handles plain calls. */
record SafeReRegex(Object pattern) implements CompiledRegex {
  private static final MethodHandle COMPILE = handle("Pattern", "compile", String.class);
  private static final MethodHandle MATCHER = handle("Pattern", "matcher", CharSequence.class);
  private static final MethodHandle MATCHES = handle("Matcher", "matches");
  private static final MethodHandle FIND = handle("Matcher", "find");
  private static final MethodHandle GROUP_COUNT = handle("Matcher", "groupCount");
  private static final MethodHandle START = handle("Matcher", "start", int.class);
  private static final MethodHandle END = handle("Matcher", "end", int.class);
  private static final MethodHandle REPLACE_ALL = handle("Matcher", "replaceAll", String.class);

  /** The method, with Object for every reference type. */
  private static MethodHandle handle(String owner, String name, Class<?>... parameters) {
    try {
      Class<?> type = Class.forName("org.safere." + owner);
      MethodHandle handle =
          MethodHandles.publicLookup().unreflect(type.getMethod(name, parameters));
      return handle.asType(handle.type().erase());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("SafeRE lacks " + owner + "." + name, e);
    }
  }

  static CompiledRegex compile(String regex) {
    try {
      return new SafeReRegex((Object) COMPILE.invokeExact((Object) regex));
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private Object matcher(Subject subject) throws Throwable {
    return (Object) MATCHER.invokeExact(pattern, (Object) subject.text);
  }

  @Override
  public boolean matches(Subject subject) {
    try {
      return (boolean) MATCHES.invokeExact(matcher(subject));
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void findAll(Subject subject, boolean groups, Spans spans) {
    try {
      Object matcher = matcher(subject);
      int last = groups ? (int) GROUP_COUNT.invokeExact(matcher) : 0;
      while ((boolean) FIND.invokeExact(matcher)) {
        for (int group = 0; group <= last; group++) {
          spans.accept(
              (int) START.invokeExact(matcher, group), (int) END.invokeExact(matcher, group));
        }
      }
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public String replaceAll(Subject subject, String replacement) {
    try {
      return (String) (Object) REPLACE_ALL.invokeExact(matcher(subject), (Object) replacement);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException known ? known : new IllegalStateException(thrown);
  }
}
