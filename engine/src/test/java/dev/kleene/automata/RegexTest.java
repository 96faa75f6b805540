package dev.kleene.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
  @Test
  void assertionsAgreeWithTheJdk() {
    List<String> leaves =
        List.of(
            "a",
            "a",
            " ",
            "\\n",
            "\\r",
            ".",
            "(?s:.)",
            "\\s",
            "",
            "^",
            "$",
            "\\b",
            "\\B",
            "\\A",
            "\\z",
            "\\Z",
            "\\G",
            "(?m:^)",
            "(?m:$)",
            "(?d:$)",
            "(?dm:^)",
            "(?dm:$)",
            "a*+",
            "\\s{1,2}+",
            ".?+",
            "(?<=a)",
            "(?<!\\s)",
            "(?<=^a|\\b )",
            "(?<!a(?=.a))");
    List<String> templates =
        List.of(
            "%%",
            "%%%",
            "(?:%|%)",
            "(%|%)",
            "(?:%)*",
            "(?:%)+?",
            "(?:%)?",
            "(?:%|%){2,3}",
            "(?=%)",
            "(?!%)",
            "%(?s:.)*");
    List<String> words = Samples.words("a \r\n", 4);
    Random random = new Random(6);
    for (int i = 0; i < 2 * Samples.CASES; i++) {
      assertSameAsJdk(Samples.expression(random, 3, leaves, templates), words);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?:^|a){2}",
        ".\\b.*",
        "..\\B.*",
        "(?U).*\\b.",
        "(?i)É+",
        "\\p{L}\\P{L}",
        "(?=.*a)(?!.*é).{2,}"
      })
  void unicodeAndEmptyIterationsAgreeWithTheJdk(String pattern) {
    assertSameAsJdk(pattern, Samples.words("aé\u0301_ ", 3));
  }

  private static void assertSameAsJdk(String pattern, List<String> words) {
    Nfa nfa = Samples.java(pattern);
    Predicate<String> jdk = java.util.regex.Pattern.compile(pattern).asMatchPredicate();
    assertEquals(
        words.stream().filter(jdk).toList(), words.stream().filter(nfa::accepts).toList(), pattern);
  }

  @ParameterizedTest
  @CsvSource({"(a)\\1, backreference", "(?>a|ab)c, atomic group", "(?:ab)*+, possessive"})
  void whatCannotBeModelledIsNamed(String pattern, String name) {
    assertTrue(
        assertThrows(UnsupportedConstructException.class, () -> Samples.java(pattern))
            .getMessage()
            .contains(name));
  }

  @Test
  void posixWordEdgesAreModelled() {
    Nfa nfa = Regex.parse("^.*\\<a\\>.*$", Syntax.POSIX_BASIC).toNfa();
    assertEquals(
        List.of("a", "b a"), Stream.of("a", "b a", "ba", "ab").filter(nfa::accepts).toList());
  }

  @Test
  void theAlphabetIsWhatIsMentioned() {
    Regex regex = Regex.parse("Σ*a & ~(bΣ*) & [^c]*", Syntax.TEXTBOOK);
    assertEquals(SymbolSet.of("abc"), regex.symbols());
    assertTrue(regex.dependsOnAlphabet());
    assertFalse(regex.toNfa().accepts("da"));
    assertTrue(regex.toNfa(SymbolSet.parse("[a-d]"), 100).accepts("da"));
    assertFalse(Regex.parse("a* - aa", Syntax.TEXTBOOK).dependsOnAlphabet());
    assertEquals(SymbolSet.ALL, Regex.parse("[^a]", Syntax.POSIX_EXTENDED).symbols());
    assertEquals(SymbolSet.of('a'), Regex.parse("\\ba+$", Syntax.JAVA).symbols());
  }

  @Test
  void namesStandForAnyLanguage() {
    Map<String, Language> names = new HashMap<>();
    names.put("J", Regex.parse("^a+$", Syntax.JAVA));
    names.put("T", Tables.parse("b c\n->* A A -"));
    names.put("N", Regex.parse("~$J", Syntax.TEXTBOOK, names));
    Regex regex = Regex.parse("$J $J $T & $N", Syntax.TEXTBOOK, names);
    assertEquals(SymbolSet.of("abc"), regex.symbols());
    assertTrue(regex.dependsOnAlphabet());
    assertTrue(regex.toNfa().isEquivalentTo(Samples.textbook("aa^+b^+")));
    assertEquals("$N", regex.tree().children().get(1).label());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a*b*)*;                 (a+b)*;             [ab]*;             [ab]*
          ε + aa*;                 a*;                 a*;                a*
          a∅ + ∅*;                 ε;                  (?:);              ()
          a & b;                   ∅;                  (?!);              a^
          abc + abd;               ab(c+d);            ab[cd];            ab[cd]
          ab(ab)*;                 (ab)^+;             (?:ab)+;           (ab)+
          [0-9]^3 0(ε+x);          [0-9]^{3}0(ε+x);    \\d{3}0x?;         [0-9]{3}0x?
          (0+1)*110(0+1)*;         (0+1)*110(0+1)*;    [01]*110[01]*;     [01]*110[01]*
          a* & (aa)* & (aaa)*;     (a^6)*;             (?:a{6})*;         (a{6})*
          """)
  void expressionsAreSimplified(String source, String textbook, String java, String posix) {
    Regex regex = Regex.parse(source, Syntax.TEXTBOOK).toRegex();
    assertEquals(
        List.of(textbook, java, posix),
        Stream.of(Syntax.TEXTBOOK, Syntax.JAVA, Syntax.POSIX_EXTENDED).map(regex::format).toList());
  }

  @Test
  void anySymbolsPrintAndReadBack() {
    int[] awkward = "\\^-][&:.=$|+*?(){}\",# \t\n\0εΣ∅λ·−~a9é\u0301😀".codePoints().toArray();
    Random random = new Random(7);
    for (int i = 0; i < Samples.CASES; i++) {
      List<SymbolSet> labels = new ArrayList<>();
      while (labels.size() < 3) {
        SymbolSet set =
            random
                .ints(1 + random.nextInt(3), 0, awkward.length)
                .mapToObj(k -> SymbolSet.of(awkward[k]))
                .reduce(SymbolSet.EMPTY, SymbolSet::union);
        labels.add(random.nextInt(5) == 0 ? SymbolSet.ALL.minus(set) : set);
      }
      Nfa nfa = Samples.automaton(random, labels, state -> "s");
      Regex regex = Elimination.of(nfa).result();
      for (Syntax syntax : List.of(Syntax.TEXTBOOK, Syntax.JAVA, Syntax.POSIX_EXTENDED)) {
        String text = regex.format(syntax);
        assertEquals(
            Optional.empty(),
            nfa.shortestDifference(Regex.parse(text, syntax).toNfa(SymbolSet.ALL, 1_000_000)),
            text);
      }
      java.util.regex.Pattern jdk = java.util.regex.Pattern.compile(regex.format(Syntax.JAVA));
      assertTrue(nfa.shortestWord().stream().allMatch(jdk.asMatchPredicate()), jdk.pattern());
    }
  }

  @Test
  void translationKeepsTheShape() {
    assertEquals(
        "(?:a|ε|(?:)){3}[\\s\\S]*",
        Regex.parse("(a+\\ε+ε)^3Σ*", Syntax.TEXTBOOK).format(Syntax.JAVA));
    assertEquals(
        "a{32767}a{7233}", Regex.parse("a^40000", Syntax.TEXTBOOK).format(Syntax.POSIX_EXTENDED));
    assertEquals("[^a]", Regex.parse("Σ - a", Syntax.TEXTBOOK).format(Syntax.JAVA));
  }

  @Test
  void theTreeHasALeafForEachSymbol() {
    Tree a = new Tree("a", List.of());
    assertEquals(
        new Tree(
            "union",
            List.of(
                new Tree("concatenation", List.of(a, a, new Tree("star", List.of(a)))),
                new Tree("ε", List.of()))),
        Regex.parse("aaa* + ε", Syntax.TEXTBOOK).tree());
  }

  @Test
  void theStateLimitIsExactAndInherited() {
    Regex regex = Regex.parse("(a+b)*a(a+b)^7", Syntax.TEXTBOOK);
    assertEquals(256, regex.toNfa(regex.symbols(), 256).minimize().stateCount());
    Nfa limited = regex.toNfa(regex.symbols(), 255);
    assertTrue(
        assertThrows(TooLargeException.class, () -> limited.reverse().reverse().minimize())
            .isStateLimit());
    assertThrows(TooLargeException.class, () -> Samples.textbook("((a^1000)^1000)^1000"));
    assertThrows(
        TooLargeException.class, () -> Samples.textbook("(a+b)*").words().count(2_000_000_000));
  }

  @Test
  void anNfaIsRefusedWithItsOwnLimitOnTransitions() {
    Automaton.budget(Language.DEFAULT_STATE_LIMIT).checkNfaTransitions(16_000_000);
    assertEquals(
        "the automaton needs more than 16,000,000 transitions",
        assertThrows(
                TooLargeException.class,
                () ->
                    Automaton.budget(Language.DEFAULT_STATE_LIMIT).checkNfaTransitions(16_000_001))
            .getMessage());
  }

  @Test
  void anInterruptStopsAConstruction() {
    Nfa nfa = Samples.textbook("(a+b)*a(a+b)^30");
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, nfa::determinize);
    assertFalse(Thread.interrupted());
  }

  @Test
  void longChainsNeedNoDeepStack() {
    Nfa chain = Samples.textbook("(ab)^5000");
    assertEquals(10_002, chain.minimize().stateCount());
    assertEquals(List.of("ab".repeat(5000)), chain.words().stream().toList());
    assertTrue(chain.isEquivalentTo(Samples.textbook(chain.toRegex().toString())));
  }
}
