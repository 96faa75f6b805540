package dev.kleene.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Seeded patterns and texts, rich in what tells bytes from chars and one engine from another. */
final class RandomCases {
  private static final List<String> COMMON = words("a a a b b c . . \\w [ab] [^a] , 😀 é");
  private static final List<String> TWO_LETTERS = words("a a a a b b b . . . $ \\1");
  private static final List<String> RARE =
      words(
          """
          A É k ſ 𐐀 \\d \\s \\S \\W \\R \\h \\n \\r \\p{L} \\P{L} \\pM \\p{So} \\p{Cs} \\uFFFD \\x{1F600}
          \\x61 \\0141 \\cJ \\uD83D \\uDE00 \\uD83D\\uDE00 [\\uD800-\\uDFFF] [\\x00-\\uFFFF] [^😀] []a] [^]a]
          [a[b(]] [\\w&&[^a]] [(|)] [a&b] \\Qa(\\E \\Q\\E \\( \\X \\1 \\1 \\2 \\k<n> \\N{SPACE} # ] }
          ^ ^ $ $ \\b \\b \\B \\A \\z \\Z \\G \\b{g} (?i) (?iu) (?m) (?m) (?s) (?d) (?U) (?x) (?-i) (?c)
          """);
  private static final List<String> OPENERS =
      words("( ( ( ( ( (?: (?: (?: (?<n> (?> (?= (?! (?<= (?<! (?i: (?x:");
  private static final List<String> QUANTIFIERS =
      words("* * + + ? ? *? +? ?? *+ ++ ?+ {2} {0} {0,1} {1,2} {2,} {0,2}?");
  private static final List<String> LETTERS =
      List.of(
          "a", "a", "a", "a", "a", "b", "b", "b", "c", ",", " ", "A", "1", "(", "\n", "\r\n", "\r");
  private static final List<String> FOREIGN =
      words("é É ſ € \u212A \u0301 \uFE0F \uFFFD \u2028 😀 😀 😀 🈀 𐐀 𐐨 \uD834\uDD67");
  private static final List<String> INVALID =
      words("80 ff c3 c0af e282 e080af eda080 eda0bdedb880 f09f98 f0808080 f4908080 f5");
  private static final List<String> REPLACEMENTS =
      List.of("", "-", "<$0>", "é😀", "\\$\\\\", "[$1]", "$2$1", "$01", "$10", "${n}", "$", "\\");

  private final Random random;

  /** Whether the last pattern and its texts keep to a and b, so that groups match and backtrack. */
  private boolean twoLetters;

  RandomCases(long seed) {
    random = new Random(seed);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("[ \n]+"));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** Now and then malformed. */
  String pattern() {
    twoLetters = below(3) == 0;
    return alternation(3);
  }

  String validPattern() {
    try {
      return Pattern.compile(pattern()).pattern();
    } catch (PatternSyntaxException malformed) {
      return validPattern();
    }
  }

  private String alternation(int depth) {
    StringBuilder regex = new StringBuilder();
    for (int n = below(12) == 0 ? 0 : 1 + below(3); n > 0; n--) {
      if (depth > 0 && below(twoLetters ? 2 : 3) == 0) {
        regex.append(pick(OPENERS)).append(alternation(depth - 1)).append(')');
      } else {
        regex.append(pick(twoLetters ? TWO_LETTERS : below(4) == 0 ? RARE : COMMON));
      }
      regex.append(below(40) == 0 ? pick(List.of(" ", "#(\n")) : "");
      regex.append(below(twoLetters ? 2 : 3) == 0 ? pick(QUANTIFIERS) : "");
    }
    return below(6) == 0 ? regex + "|" + alternation(depth - 1) : regex.toString();
  }

  /** A third are ASCII, a third other Unicode, and a third may be invalid. */
  byte[] text() {
    int kind = below(3);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int n = below(twoLetters ? 7 : 12); n > 0; n--) {
      if (twoLetters) {
        text.write('a' + below(2));
      } else if (kind == 2 && below(6) == 0) {
        text.writeBytes(HexFormat.of().parseHex(pick(INVALID)));
      } else {
        text.writeBytes(pick(kind > 0 && below(3) == 0 ? FOREIGN : LETTERS).getBytes(UTF_8));
      }
    }
    return text.toByteArray();
  }

  /** Now and then malformed. */
  String replacement() {
    return pick(REPLACEMENTS);
  }
}
