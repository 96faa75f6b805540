package dev.kleene.bench;

import dev.kleene.Syntax;
import dev.kleene.automata.Regex;
import dev.kleene.grammar.Grammar;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import org.openjdk.jmh.annotations.Benchmark;

/** The workbench's heaviest constructions. Each checks its own answer. */
public class TheoryBenchmark {
  static final String EXPRESSION = "(a+b)*a(a+b)^15";
  static final String GRAMMAR = "S -> SS | aSb | ε";

  private static final int MINIMAL_STATES = 65_536;

  @Benchmark
  public void minimizeKleene() {
    check(
        Regex.parse(EXPRESSION, Syntax.TEXTBOOK).toNfa().minimize().stateCount() == MINIMAL_STATES);
  }

  /** Its default algorithm. */
  @Benchmark
  public void minimizeBricsHopcroft() {
    minimizeBrics(Automaton.MINIMIZE_HOPCROFT);
  }

  /** Its fastest algorithm for this expression. */
  @Benchmark
  public void minimizeBricsBrzozowski() {
    minimizeBrics(Automaton.MINIMIZE_BRZOZOWSKI);
  }

  private static void minimizeBrics(int algorithm) {
    Automaton.setMinimization(algorithm);
    check(new RegExp("(a|b)*a(a|b){15}").toAutomaton().getNumberOfStates() == MINIMAL_STATES);
  }

  @Benchmark
  public void parseFlat() {
    check(Grammar.parse(GRAMMAR).accepts("ab".repeat(500)));
  }

  @Benchmark
  public void parseNested() {
    check(Grammar.parse(GRAMMAR).accepts("a".repeat(500) + "b".repeat(500)));
  }

  private static void check(boolean right) {
    if (!right) {
      throw new IllegalStateException("wrong answer");
    }
  }
}
