package dev.kleene.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkedExamplesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1;-> A A A,B;B - C;C D -;* D D D                                  | 6 | 4 | (0+1)*110(0+1)*
          δ a b c ε;→q0 q0 ∅ ∅ q1;q1 ∅ q1 ∅ q2;*q2 ∅ ∅ q2 ∅                   | 4 | 4 | a*b*c*
          a b;-> q0 {q0, q1} q0;q1 q2 q1;* q2 q3 q3;* q3 - q2                 | 5 | 3 |
          0 1;-> A B C;B D B;* C E F;* D D B;E A B;F B C                      | 6 | 5 |
          0 1;-> p q s;q p s;r q t;* s u u;t s s;* u u u                      | 4 | 2 | 0*1(0+1)*
          0 1;->* q0 q0 q1;q1 q2 q3;q2 q4 q0;q3 q1 q2;q4 q3 q4                | 5 | 5 |
          a b;-> W X Y;X X Y,Z;Y Z Y;* Z - -                                  | 6 | 6 | aa*b + (b + aa*b)b*a
          """)
  void tablesHaveTheirSizes(String rows, int deterministic, int minimal, String expression) {
    Nfa nfa = Tables.parse(rows.replace(';', '\n'));
    assertEquals(deterministic, nfa.determinize().stateCount());
    assertEquals(minimal, nfa.minimize().stateCount());
    assertEquals(minimal, TableFilling.of(nfa.determinize()).classes().size());
    if (expression != null) {
      assertTrue(nfa.isEquivalentTo(Samples.textbook(expression)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "(0+1)*(000+111)(0+1)*, 6",
    "0*10*(0*10*1)*0*, 2",
    "0(0+1)*0 + 1(0+1)*1, 5",
    "(0+ε)001, 6",
    "(a+b)*a(a+b)(a+b), 8",
    "(a+b)*a(a+b)^15, 65536",
    "ε, 1",
    "∅, 1"
  })
  void expressionsHaveTheirMinimalSizes(String expression, int states) {
    assertEquals(states, Samples.textbook(expression).minimize().stateCount());
  }

  @ParameterizedTest
  @CsvSource({
    "∅*, ε,",
    "a∅, ∅,",
    "(ab)*a, a(ba)*,",
    "(a+b)*, (a*b*)*,",
    "0*10*(0*10*1)*0*, 0*1(0+10*1)*,",
    "(a+b)*, a*+b*, ab",
    "(1+01)*, (1+01)^+, ''",
    "(a+b)*a(a+b)^40, (a+b)*a(a+b)^40 + ba, ba"
  })
  void expressionsFirstDiffer(String left, String right, String word) {
    assertEquals(
        Optional.ofNullable(word),
        Samples.textbook(left).shortestDifference(Samples.textbook(right)));
  }

  @Test
  void counterexamplesAreReadable() {
    assertEquals(
        Optional.of("0."),
        Samples.java("\\d+(\\.\\d+)?").shortestDifference(Samples.java("\\d+\\.?\\d*")));
    assertEquals(Optional.of("aa"), Samples.java(".{2}").shortestWordNotIn(Samples.java("x")));
    assertEquals(
        Optional.of("\n"), Samples.java("(?s).").shortestDifference(Samples.java("[^\n]")));
  }

  @Test
  void mergedStatesAreNamedByTheirMembers() {
    Nfa nfa = Tables.parse("0 1\n-> A B C\nB D B\n* C E F\n* D D B\nE A B\nF B C");
    assertEquals("[A,F]", nfa.minimize().name(0));
    TableFilling table = TableFilling.of(nfa.determinize());
    assertEquals(List.of(0, 5), table.classes().get(0));
    assertEquals(8, table.rounds().get(0).size());
    assertEquals(new TableFilling.Mark(0, 1, '0'), table.rounds().get(1).get(0));
  }

  @Test
  void thompsonsAutomatonIsNumberedAsItReads() {
    assertEquals(
        """
            δ    a    b    ε
        ->  q0   -    -    q1,q7
            q1   -    -    q2,q4
            q2   q3   -    -
            q3   -    -    q6
            q4   -    q5   -
            q5   -    -    q6
            q6   -    -    q1,q7
          * q7   -    -    -
        """,
        Samples.textbook("(a+b)*").toString());
  }

  @Test
  void stepsShowTheWorking() {
    Nfa nfa = Tables.parse("a b ε\n-> A A,B - -\nB - - C\n* C - C -");
    assertEquals(List.of(1, 2), nfa.closure(1));
    assertEquals(List.of(List.of(0), List.of(0, 1, 2), List.of(2), List.of()), nfa.trace("abx"));
    assertEquals(
        new Nfa.SubsetStep("[A]", SymbolSet.of('a'), List.of(0, 1), "[A,B,C]", true),
        nfa.subsetSteps().get(0));
    assertEquals("([A],[A])", nfa.product(nfa, Automaton.Product.AND).name(0));
    Elimination elimination = Elimination.of(nfa, List.of(1));
    assertEquals("B", elimination.steps().get(0).state());
    assertEquals("a", elimination.steps().get(0).changes().get(0).after().toString());
    assertEquals("aa*b*", elimination.result().toString());
    assertEquals("ε+a", Induction.of(nfa).entry(0, 0, 0).toString());
    assertEquals("a*", Induction.of(nfa).entry(0, 0, 1).toString());
  }

  @Test
  void wordsAreCountedExactly() {
    assertEquals(BigInteger.TWO.pow(200), Samples.textbook("(0+1)*").words().count(200));
    assertEquals(Optional.of(BigInteger.valueOf(1110)), Samples.java("\\d{1,3}").words().total());
    assertEquals(List.of(1, 4, 7), Samples.textbook("a(aaa)*").words().lengths(3));
    assertEquals(
        List.of("a".repeat(41)),
        Samples.textbook("(a+b)*a(a+b)^40").words().stream().limit(1).toList());
  }

  @Test
  void samplingIsUniform() {
    Words words = Samples.textbook("aaa + b[a-c][a-c]").words();
    Random random = new Random(1);
    Map<String, Long> counts =
        Stream.generate(() -> words.sample(3, random).orElseThrow())
            .limit(5000)
            .collect(Collectors.groupingBy(w -> w, Collectors.counting()));
    assertEquals(10, counts.size());
    assertTrue(
        counts.values().stream().allMatch(count -> count > 400 && count < 600), counts::toString);
  }
}
