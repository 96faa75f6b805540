package dev.kleene.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private static final String CLEAN = "a b\n-> A A,B -\n* B - B\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF# a comment\r\n\r\n a b\r\n-> A A,B -\r\n* B - B\r\n",
        "δ\ta\tb\r→A\t{A, B}\t∅\r*B\t{}\t{B}",
        "\ta\tb\n->A\tA, B\t\n*B\t\tB\n\t\t\n",
        "a b\n->\u00A0A A,B – # the start\n* \"B\" - B"
      })
  void otherSpellingsReadTheSame(String text) {
    assertEquals(Tables.parse(CLEAN).toString(), Tables.parse(text).toString());
  }

  @Test
  void rowsMayBeNamedAsSets() {
    Nfa nfa = Tables.parse("a\n-> {A} {A, B}\n* {A, B} ∅\n∅ ∅");
    assertTrue(nfa.isDeterministic() && nfa.isComplete());
    assertEquals(List.of("a"), nfa.words().stream().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                       | 1 | needs a header
          a b;-> A A               | 2 | has 1 cell but the header has 2 columns
          a;-> A A A               | 2 | write a set as A,B
          a;;-> A B                | 3 | state B has no row
          a;-> A A;A A             | 3 | already has a row, on line 2
          a;-> A* B;B B            | 2 | before its name
          a;* A A                  | 2 | no start state
          a [a-c];-> A A A         | 1 | two columns for a
          ab;-> A A                | 1 | is not one symbol
          [c-a];-> A A             | 1 | runs backward
          \\q;-> A A               | 1 | unknown escape
          -> A A                   | 1 | header of symbols is missing
          a;-> A {A                | 2 | unbalanced brackets
          a;-> A "A                | 2 | no closing quote
          """)
  void faultsHaveALineAndACause(String rows, int line, String cause) {
    FormatException fault =
        assertThrows(FormatException.class, () -> Tables.parse(rows.replace(';', '\n')));
    assertEquals(line, fault.line());
    assertTrue(fault.reason().contains(cause), fault.reason());
  }

  @Test
  void everyTableReadsBack() {
    List<String> pieces =
        List.of(
            "", "A", "B", ",", " ", "-", "->", "*", "#", "∅", "[", "]", "(", ")", "{", "}", "\"",
            "\\", "\n", "\t", "ε", "δ", "'", "😀", "\uFEFF", "^");
    Random random = new Random(8);
    Supplier<String> text =
        () ->
            random
                .ints(1 + random.nextInt(2), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    for (int i = 0; i < 3 * Samples.CASES; i++) {
      List<SymbolSet> labels =
          List.of(SymbolSet.of(text.get()), i % 4 == 0 ? SymbolSet.ALL : SymbolSet.of(text.get()));
      Nfa nfa = Samples.automaton(random, labels, state -> text.get());
      for (Automaton a :
          List.of(
              nfa,
              nfa.determinize(),
              nfa.determinize().minimize(),
              nfa.complete(),
              nfa.product(nfa.reverse(), Automaton.Product.OR))) {
        Nfa back = Tables.parse(a.toString());
        assertEquals(a.toString(), back.toString());
        assertEquals(a.symbols(), back.symbols());
        for (int state = 0; state < a.stateCount(); state++) {
          assertEquals(a.name(state), back.name(state));
          assertEquals(a.edges(state), back.edges(state));
        }
      }
    }
  }
}
