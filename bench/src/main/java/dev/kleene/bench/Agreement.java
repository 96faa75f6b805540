package dev.kleene.bench;

import dev.kleene.bench.engine.Engine;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Which engines may be timed on a job, found by comparing their answers.
 *
 * @param excuses why each of the others may not
 */
record Agreement(List<Engine> engines, Map<Engine, String> excuses) {
  /** Kleene differs from the JDK, so no figure of the run can be trusted. */
  static final class WrongAnswer extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongAnswer(String label) {
      super(label + ": Kleene and java.util.regex give different answers");
    }
  }

  /** Compares each candidate's answer with Kleene's. */
  static Agreement check(String label, List<Engine> candidates, Function<Engine, Job> jobs) {
    long expected = jobs.apply(Engine.KLEENE).answer();
    Map<Engine, String> excuses = new EnumMap<>(Engine.class);
    for (Engine engine : candidates) {
      try {
        if (engine != Engine.KLEENE && jobs.apply(engine).answer() != expected) {
          excuses.put(engine, "differs");
        }
      } catch (StackOverflowError e) {
        excuses.put(engine, "stack overflow");
      } catch (UnsupportedOperationException
          | java.util.regex.PatternSyntaxException
          | com.google.re2j.PatternSyntaxException e) {
        excuses.put(engine, "unsupported");
      }
    }
    if ("differs".equals(excuses.get(Engine.JDK))) {
      throw new WrongAnswer(label);
    }
    return new Agreement(
        candidates.stream().filter(engine -> !excuses.containsKey(engine)).toList(), excuses);
  }
}
