package dev.kleene.bench;

import dev.kleene.bench.engine.Contestant;
import dev.kleene.bench.engine.Subject;
import java.util.List;
import java.util.Locale;

/** Patterns on which some engines take far more than linear time or stack, at a size n. */
public enum BlowUp {
  OPTIONALS("(a?){n}a{n} on aⁿ"),
  EXPONENTIAL("n times a?, then n times a, on aⁿ"),
  QUADRATIC("every match of .*a|b in bⁿ"),
  CUBIC("a search for .*.*=.*; in x=xⁿ"),
  DEEP("(a|b)* on (ab)ⁿ");

  final String description;

  BlowUp(String description) {
    this.description = description;
  }

  String label() {
    return "growth/" + name().toLowerCase(Locale.ROOT);
  }

  /** Close enough together that the step after a bearable time is still bearable. */
  List<Integer> sizes() {
    return switch (this) {
      case OPTIONALS, EXPONENTIAL -> List.of(4, 8, 12, 16, 20, 24, 28);
      case CUBIC -> List.of(30, 100, 300, 1000, 3000, 10_000);
      case QUADRATIC, DEEP -> List.of(100, 1000, 10_000, 100_000);
    };
  }

  Job job(Contestant engine, int n) {
    return switch (this) {
      case OPTIONALS -> job(engine, Task.VALIDATE, "(a?){" + n + "}a{" + n + "}", "a".repeat(n));
      case EXPONENTIAL -> job(engine, Task.VALIDATE, "a?".repeat(n) + "a".repeat(n), "a".repeat(n));
      case QUADRATIC -> job(engine, Task.SEARCH, ".*a|b", "b".repeat(n));
      case CUBIC -> job(engine, Task.SEARCH, ".*.*=.*;", "x=" + "x".repeat(n));
      case DEEP -> job(engine, Task.VALIDATE, "(a|b)*", "ab".repeat(n));
    };
  }

  private static Job job(Contestant engine, Task task, String regex, String text) {
    return new Job(engine, task, regex, List.of(new Subject(text)));
  }
}
