package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternSetTest {
  @Test
  void agreesWithThePatternsOneByOne() {
    List<String> patterns =
        List.of(
            "",
            "a",
            "ab|a",
            "^b",
            "é$",
            "\\bab\\b",
            "a(?=b)",
            "(?<!a)b",
            "(?>a*)a",
            "a*+b",
            "(?i)É",
            "(a|b)*é",
            "(?m)^a$",
            "[^a]{2,}",
            "\\Ga",
            "(?!)",
            "(a|b)\\1");
    PatternSet set =
        PatternSet.compile(patterns, Syntax.JAVA, 0, Options.DEFAULT.withBackreferences());
    List<java.util.regex.Pattern> each =
        patterns.stream().map(java.util.regex.Pattern::compile).toList();
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      StringBuilder built = new StringBuilder();
      random.ints(random.nextInt(6), 0, 5).forEach(c -> built.append("ab é\n".charAt(c)));
      String text = built.toString();
      BitSet found = new BitSet();
      BitSet whole = new BitSet();
      for (int p = 0; p < each.size(); p++) {
        found.set(p, each.get(p).matcher(text).find());
        whole.set(p, each.get(p).matcher(text).matches());
      }
      assertEquals(found, set.find(text), text);
      assertEquals(found, set.find(text.getBytes(UTF_8)), text);
      assertEquals(whole, set.matches(text), text);
      assertEquals(whole, set.matches(text.getBytes(UTF_8)), text);
    }
  }

  @Test
  void takesThousandsOfPatternsInAFewStepsAChar() {
    List<String> patterns = IntStream.range(0, 5000).mapToObj(i -> "<id" + i + "\\s*>").toList();
    String text = "no such id here. ".repeat(60_000) + "<id4321 > <id7>";
    Options budget = Options.DEFAULT.withWorkBudget(20L * text.length());
    assertEquals(
        "{7, 4321}", PatternSet.compile(patterns, Syntax.JAVA, 0, budget).find(text).toString());
  }

  @Test
  void takesAnySyntaxOrNoPatterns() {
    PatternSet set = PatternSet.compile(List.of("a+b", "~a"), Syntax.TEXTBOOK, 0, Options.DEFAULT);
    assertEquals("{0, 1}", set.matches("b").toString());
    assertEquals("{0}", set.matches("a").toString());
    assertEquals("{}", PatternSet.compile().find("a").toString());
  }
}
