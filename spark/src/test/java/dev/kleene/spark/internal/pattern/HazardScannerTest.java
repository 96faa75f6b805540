package dev.kleene.spark.internal.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardScannerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          ^(\\S+) \\[([^]]+)] "([^"\\\\]|\\\\.)*" => [] {}
          (\\d{1,3}\\.){3}\\d+(?:\\.(\\d))? => [] {}
          (?:(\\w+)=(\\w+);)+ => [] {}
          \\Q(?=\\E[(?=](a) => [] {}
          (?x) (a) + # (?=(b)) => [] {}
          a* => [SPLIT_PAIR] {}
          \\x61* => [SPLIT_PAIR] {}
          (?<=user=)(\\w+) => [SPLIT_PAIR] {}
          (\\w+) \\1 => [SPLIT_PAIR] {}
          \\berror\\b => [SUPPLEMENTARY_WORD, SPLIT_PAIR] {}
          (?:(a))*$ => [SPLIT_PAIR] {1}
          (b)(?!(a))|a => [SPLIT_PAIR] {2}
          (a)++(?>(b)) => [] {1, 2}
          (?:(\\w)+,)+ => [] {1}
          (?<=a.)c => [SUPPLEMENTARY_TEXT, SPLIT_PAIR] {}
          \\uDE00a => [SUPPLEMENTARY_TEXT] {}
          (?iu)(..)\\1 => [SUPPLEMENTARY_TEXT, SPLIT_PAIR] {}
          (?>(a))x|a\\1 => [ANY_TEXT, SPLIT_PAIR] {1}
          (?<=a*b*)c => [ANY_TEXT, SPLIT_PAIR] {}
          \\X => [ANY_TEXT] {}
          (?c)[é] => [ANY_TEXT] {}
          (?x)[a& b] => [ANY_TEXT] {}
          a\\c\\Q*\\E => [ANY_TEXT] {}
          """)
  void findsEachAccidentAndSparesEverydayPatterns(String regex, String expected) {
    HazardScanner scan = new HazardScanner(regex, false);
    assertEquals(expected, scan.hazards + " " + scan.staleGroups);
    assertEquals(Pattern.compile(regex).matcher("").groupCount(), scan.groupCount);
  }
}
