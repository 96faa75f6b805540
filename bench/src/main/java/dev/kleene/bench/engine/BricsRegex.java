package dev.kleene.bench.engine;

import dk.brics.automaton.AutomatonMatcher;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import java.util.regex.Pattern;

/** dk.brics builds a whole DFA, from a syntax that shares only its core with Java's. */
record BricsRegex(RunAutomaton automaton) implements CompiledRegex {
  /** What it would silently read as something else. */
  private static final Pattern FOREIGN =
      Pattern.compile("\\(\\?[^:]|\\\\[a-zA-Z]|[*+?][?+]|^\\^|\\$$");

  static CompiledRegex compile(String regex) {
    if (FOREIGN.matcher(regex).find()) {
      throw new UnsupportedOperationException("this syntax");
    }
    RegExp parsed = new RegExp(regex.replace("(?:", "("), RegExp.NONE);
    return new BricsRegex(new RunAutomaton(parsed.toAutomaton()));
  }

  @Override
  public boolean matches(Subject subject) {
    return automaton.run(subject.text);
  }

  @Override
  public void findAll(Subject subject, boolean groups, Spans spans) {
    if (groups) {
      throw new UnsupportedOperationException("groups");
    }
    AutomatonMatcher matcher = automaton.newMatcher(subject.text);
    while (matcher.find()) {
      spans.accept(matcher.start(), matcher.end());
    }
  }

  @Override
  public String replaceAll(Subject subject, String replacement) {
    throw new UnsupportedOperationException("replacement");
  }
}
