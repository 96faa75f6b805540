package dev.kleene.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.automata.FormatException;
import dev.kleene.grammar.Pda.Acceptance;
import dev.kleene.grammar.Pda.Configuration;
import dev.kleene.grammar.Pda.Move;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdaTest {
  private static final List<List<String>> STACKS =
      List.of(
          List.of(),
          List.of(),
          List.of("Z"),
          List.of("A"),
          List.of("A"),
          List.of("A", "Z"),
          List.of("A", "A"));

  /**
   * A run is checked move by move, so an acceptance proves itself; a rejection is checked against a
   * search of the configurations with short stacks.
   */
  @Test
  void epsilonMayBeSpelledOutUnlessItIsQuoted() {
    assertEquals(
        Pda.parse("->* p ε ε p ε").moves(), Pda.parse("->* p eps lambda p epsilon").moves());
    Pda literal = Pda.parse("->* p \"eps\" ε p \"eps\"");
    assertEquals("eps", literal.moves().get(0).read());
    assertEquals(List.of("e", "p", "s"), literal.moves().get(0).push());
    assertEquals(literal.moves(), Pda.parse(literal.toString()).moves());
  }

  @Test
  void aStarAfterANameIsNotTakenForPartOfIt() {
    FormatException fault =
        assertThrows(FormatException.class, () -> Pda.parse("-> p a Z q Z\nq\nq*"));
    assertEquals(3, fault.line());
    assertEquals("q*", Pda.parse("-> \"q*\"").states().get(0).name());
  }

  @Test
  void runsAgreeWithASearchOfConfigurations() {
    Random random = new Random(3);
    for (int i = 0; i < BruteForce.CASES; i++) {
      Pda pda = randomPda(random);
      for (String word : BruteForce.WORDS.subList(0, 15)) {
        Set<Configuration> reached = search(pda, word);
        for (Acceptance acceptance : Acceptance.values()) {
          Pda.Run run = pda.run(word, acceptance);
          List<Configuration> steps = run.configurations();
          assertTrue(starts(pda, word).contains(steps.get(0)));
          for (int step = 1; step < steps.size(); step++) {
            assertTrue(
                successors(pda, steps.get(step - 1)).contains(steps.get(step)), pda::toString);
          }
          Configuration last = steps.get(steps.size() - 1);
          assertEquals(run.accepted(), pda.accepts(word, acceptance));
          assertEquals(run.accepted(), accepts(pda, last, acceptance), pda::toString);
          assertTrue(
              run.accepted() || reached.stream().noneMatch(c -> accepts(pda, c, acceptance)),
              pda::toString);
          assertTrue(
              reached.stream().allMatch(c -> c.remaining().length() >= last.remaining().length()));
        }
      }
    }
  }

  private static Pda randomPda(Random random) {
    int n = 1 + random.nextInt(3);
    List<Pda.State> states =
        IntStream.range(0, n)
            .mapToObj(
                q -> new Pda.State("q", q == 0 || random.nextInt(8) == 0, random.nextInt(3) == 0))
            .toList();
    List<Move> moves = new ArrayList<>();
    for (int count = 2 + random.nextInt(7); count > 0; count--) {
      String read = List.of("", "", "a", "b", "a", "ab").get(random.nextInt(6));
      moves.add(
          new Move(
              random.nextInt(n),
              read,
              STACKS.get(random.nextInt(7)),
              random.nextInt(n),
              STACKS.get(random.nextInt(7))));
    }
    return Pda.of(states, moves);
  }

  private static boolean accepts(Pda pda, Configuration c, Acceptance acceptance) {
    return c.remaining().isEmpty()
        && (acceptance == Acceptance.EMPTY_STACK
            ? c.stack().isEmpty()
            : pda.states().get(c.state()).accepting());
  }

  private static List<Configuration> starts(Pda pda, String word) {
    return IntStream.range(0, pda.states().size())
        .filter(q -> pda.states().get(q).start())
        .mapToObj(q -> new Configuration(q, word, List.of("Z")))
        .toList();
  }

  private static List<Configuration> successors(Pda pda, Configuration c) {
    return pda.moves().stream()
        .filter(
            m ->
                m.from() == c.state()
                    && c.remaining().startsWith(m.read())
                    && Collections.indexOfSubList(c.stack(), m.pop()) == 0)
        .map(
            m ->
                new Configuration(
                    m.to(),
                    c.remaining().substring(m.read().length()),
                    Stream.concat(m.push().stream(), c.stack().stream().skip(m.pop().size()))
                        .toList()))
        .toList();
  }

  private static Set<Configuration> search(Pda pda, String word) {
    Set<Configuration> seen = new HashSet<>();
    Deque<Configuration> pending = new ArrayDeque<>(starts(pda, word));
    while (!pending.isEmpty()) {
      Configuration next = pending.pop();
      if (next.stack().size() <= 7 && seen.add(next)) {
        pending.addAll(successors(pda, next));
      }
    }
    return seen;
  }

  @Test
  void pushingForEverDoesNoHarm() {
    Pda pda = Pda.parse("-> p ε ε p A\np ε ε q ε\nq a AAA q ε\nq b Z f Z\n* f");
    assertTrue(pda.accepts("a".repeat(200) + "b", Acceptance.FINAL_STATE));
    assertFalse(pda.accepts("a".repeat(200), Acceptance.FINAL_STATE));
    assertFalse(pda.accepts("ab", Acceptance.EMPTY_STACK));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          state read pop next push;-> p a Z p | 2 | no push field
          -> p a Z p A Z                      | 1 | more than five
          -> p a Z p Z;p a Z q Z              | 2 | state q has no row
          p a Z p Z                           | 1 | no start state
          """)
  void faultsHaveALineAndACause(String text, int line, String cause) {
    FormatException fault =
        assertThrows(FormatException.class, () -> Pda.parse(text.replace(';', '\n')));
    assertEquals(line, fault.line());
    assertTrue(fault.reason().contains(cause), fault.reason());
  }
}
