package dev.kleene;

import java.util.Random;

/** Random patterns in Perl's syntax, without the constructs that keep Java's meaning. */
final class RandomPerl {
  private static final String[] ATOMS =
      ("a a a b b c A é É k 1 - _ . . \\d \\D \\w \\W \\s \\S \\h \\N \\R \\n \\141 \\x61 \\x{e9}"
              + " \\o{142} \\Qa.\\E \\. -{a } ] [ab] [^a] [a-c] [^\\d\\s] [\\w-] []a] [^]] [a\\[]"
              + " [[:alpha:]] [[:^lower:]1] [[:punct:][:space:]] [à-ÿ] [\\x41-\\x43] \\pL \\p{Lu}"
              + " \\P{Ll} \\p{Han} \\p{^Latin} \\p{Xan} [\\p{Lu}1]")
          .split(" ", -1);
  private static final String[] POSITIONS =
      "^ $ \\b \\B \\A \\z \\Z (?i) (?-i) (?s) (?#c) (?<=a) (?<!b) (?<=a|bc) (?<!\\w\\s) (*F)"
          .split(" ", -1);
  private static final String[] OPENERS = "( ( (?: (?: (?> (?= (?! (?| (?i:".split(" ", -1);
  private static final String[] COUNTS = "* + ? {2} {1,2} {0,3} {2,}".split(" ", -1);

  private final Random random;
  private int names;
  private int closedGroups;

  private RandomPerl(Random random) {
    this.random = random;
  }

  static String pattern(Random random) {
    RandomPerl writer = new RandomPerl(random);
    String skip = random.nextInt(6) == 0 ? writer.sequence(1, false) + "(*SKIP)(*F)|" : "";
    String pattern = skip + writer.choices(2, false);
    return switch (random.nextInt(12)) {
      case 0 -> "(?i)" + pattern;
      case 1 -> "(?:" + pattern + ")" + writer.sequence(0, false);
      default -> pattern;
    };
  }

  static String line(Random random) {
    StringBuilder line = new StringBuilder();
    for (int length = random.nextInt(9); length > 0; length--) {
      line.append("aaaabbbcAB1 -_.éÉ\u212A漢{}[]".charAt(random.nextInt(23)));
    }
    return line.toString();
  }

  private String choices(int depth, boolean inLook) {
    String first = sequence(depth, inLook);
    return random.nextInt(3) == 0 ? first + "|" + choices(depth, inLook) : first;
  }

  private String sequence(int depth, boolean inLook) {
    StringBuilder sequence = new StringBuilder();
    for (int parts = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(3); parts > 0; parts--) {
      int kind = random.nextInt(20);
      if (kind < 2) {
        sequence.append(any(POSITIONS));
      } else if (kind == 2 && !inLook) {
        sequence.append("\\K");
      } else if (kind == 3 && closedGroups > 0) {
        sequence.append(random.nextBoolean() ? "\\g{1}" : "(?:\\1)");
      } else {
        String atom = kind < 9 && depth > 0 ? group(depth, inLook) : any(ATOMS);
        boolean repeats = random.nextInt(3) == 0;
        sequence.append(atom).append(repeats ? any(COUNTS) + any("", "", "?", "+") : "");
      }
    }
    return sequence.toString();
  }

  private String group(int depth, boolean inLook) {
    String opener = random.nextInt(12) == 0 ? "(?P<n_" + names++ + ">" : any(OPENERS);
    String body = choices(depth - 1, inLook || opener.equals("(?=") || opener.equals("(?!"));
    closedGroups += opener.equals("(") ? 1 : 0;
    return opener + body + ")";
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
