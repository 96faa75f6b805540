package dev.kleene.bench;

import dev.kleene.bench.engine.CompiledRegex;
import dev.kleene.bench.engine.Contestant;
import dev.kleene.bench.engine.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One engine, ready to do a task on some subjects. Threads may share it. */
final class Job {
  private final Contestant engine;
  private final Task task;
  private final String regex;
  private final List<Subject> subjects;
  private final CompiledRegex program;

  Job(Contestant engine, Task task, String regex, List<Subject> subjects) {
    this.engine = engine;
    this.task = task;
    this.regex = regex;
    this.subjects = subjects;
    this.program = engine.compile(regex, task == Task.VALIDATE);
  }

  /** Does the work, and returns a number that depends on all of it. */
  long run() {
    return digest(false);
  }

  /** A digest of every span, verdict and replaced text, the same for engines that agree. */
  long answer() {
    return digest(true);
  }

  private long digest(boolean exact) {
    Digest digest = new Digest();
    for (Subject subject : subjects) {
      digest.charIndexes = exact && engine.countsBytes() ? charIndexes(subject.utf8) : null;
      switch (task) {
        case SEARCH -> program.findAll(subject, false, digest);
        case GROUPS -> program.findAll(subject, true, digest);
        case COMPILE -> engine.compile(regex, false).findAll(subject, false, digest);
        case VALIDATE -> digest.add(program.matches(subject) ? 1 : 0);
        case REPLACE -> {
          String replaced = program.replaceAll(subject, "<$0>");
          digest.add(exact ? replaced.hashCode() : replaced.length());
        }
      }
      digest.add(-2);
    }
    return digest.value;
  }

  private static int[] charIndexes(byte[] utf8) {
    int[] indexes = new int[utf8.length + 1];
    for (int i = 0; i < utf8.length; i++) {
      int unit = utf8[i] & 0xFF;
      indexes[i + 1] = indexes[i] + (unit >= 0xF0 ? 2 : unit >> 6 == 0b10 ? 0 : 1);
    }
    return indexes;
  }

  private static final class Digest implements CompiledRegex.Spans {
    long value;
    int @Nullable [] charIndexes;

    void add(long number) {
      value = value * 1_000_003 + number;
    }

    @Override
    public void accept(int start, int end) {
      add(charIndexes == null || start < 0 ? start : charIndexes[start]);
      add(charIndexes == null || end < 0 ? end : charIndexes[end]);
    }
  }
}
