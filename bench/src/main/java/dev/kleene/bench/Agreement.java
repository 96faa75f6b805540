package dev.kleene.bench;

import dev.kleene.bench.engine.Contestant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Which engines may be timed on a job, found by comparing their answers.
 *
 * @param excuses why each of the others may not
 */
record Agreement(List<Contestant> engines, Map<Contestant, String> excuses) {
  /** Kleene differs from the JDK, so no figure of the run can be trusted. */
  static final class WrongAnswer extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongAnswer(String label) {
      super(label + ": Kleene and java.util.regex give different answers");
    }
  }

  /** Compares each candidate's answer with Kleene's. */
  static Agreement check(
      String label, List<Contestant> candidates, Function<Contestant, Job> jobs) {
    long expected = jobs.apply(Contestant.KLEENE).answer();
    Map<Contestant, String> excuses = new EnumMap<>(Contestant.class);
    for (Contestant engine : candidates) {
      try {
        if (engine != Contestant.KLEENE && jobs.apply(engine).answer() != expected) {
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
    if ("differs".equals(excuses.get(Contestant.JDK))) {
      throw new WrongAnswer(label);
    }
    return new Agreement(
        candidates.stream().filter(engine -> !excuses.containsKey(engine)).toList(), excuses);
  }
}
