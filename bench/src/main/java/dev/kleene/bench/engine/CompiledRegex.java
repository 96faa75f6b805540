package dev.kleene.bench.engine;

/**
 * A pattern compiled by some engine. Each call makes a fresh matcher, as most applications do. An
 * engine that lacks an operation throws {@link UnsupportedOperationException}.
 */
public interface CompiledRegex {
  /** Hears of matches and groups; an unset group is at -1. */
  interface Spans {
    void accept(int start, int end);
  }

  boolean matches(Subject subject);

  /** Reports each match, followed by its groups if asked. */
  void findAll(Subject subject, boolean groups, Spans spans);

  String replaceAll(Subject subject, String replacement);
}
