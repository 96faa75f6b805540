package dev.kleene;

import java.util.List;
import java.util.Random;

/**
 * Random patterns from the whole of Java's grammar, and texts for them. Each instance picks a small
 * alphabet and a few kinds of construct, so that its patterns often match and its constructs meet.
 */
final class RandomJava {
  private static final List<List<String>> ALPHABETS =
      List.of(
          List.of("a", "b"),
          List.of("a", "b", "c"),
          List.of("a", "b", "c"),
          List.of("a", "b", " ", "1", "_", "-"),
          List.of("?", "@", "A", "Z", "`", "z", "~", "\177", "\0", "]", "^", "&"),
          List.of("a", "\n", "\r", "\r\n", "\u0085", "\u2028", " "),
          List.of("a", "A", "k", "K", "\u212A", "s", "ſ", "ß", "ẞ", "i", "İ", "ı"),
          List.of("é", "É", "σ", "ς", "Σ", "ǅ", "ǆ", "µ", "ÿ", "Ÿ", "я", "٣"),
          List.of("a", "e", "é", "\u0301", "\u0323", "ẹ", " ", "_", "Å", "\u212B"),
          List.of("a", "b", "😀", "𐐀", "𐐨", " "),
          List.of("a", "😀", "\uD83D", "\uDE00", "\u0301"),
          List.of(
              "😀", "\u200D", "🇫", "\u0600", "\u1100", "\u1161", "\u11A8", "가", "क", "\u094D"));

  private static final List<String> SETS =
      words(
          """
          \\d \\D \\w \\W \\s \\S \\h \\H \\v \\V \\pL \\PL \\p{Lu} \\p{Ll} \\P{Lu} \\p{M} \\p{So}
          \\p{Lower} \\p{Upper} \\p{Alpha} \\p{Punct} \\P{Alnum} \\p{IsLatin} \\p{InGreek} \\p{Cs}
          \\p{IsAlphabetic} \\p{IsLowercase} \\p{javaUpperCase} \\p{sc=Hang} \\p{gc=Nd} \\p{L1}
          """);
  private static final List<String> ANCHORS = words("^ $ ^ $ \\A \\z \\Z \\b \\b \\B \\G");
  private static final List<String> COUNTS =
      words("* * * + + + ? ? ? {0} {1} {2} {3} {0,1} {0,2} {1,2} {2,3} {0,} {2,} {1,5}");
  private static final List<String> FLAGS = words("i iu m s d U x ms md -i -m i-u iU -U c");
  private static final List<String> NOISE =
      words(
          """
          ( ) [ ] [^ { } {1 {1,2} , | * + ? \\ ^ $ . - & && # \\Q \\E (? (?< (?<= (?<! (?: (?x) > <
          \\k \\p \\x \\u \\0 \\N \\1 \\v \\b 0 1 7 8 a E g n p \\x{ \\N{SPACE} \\cA \\y \\e =
          """);

  private final Random random;
  private final List<String> alphabet;
  private final boolean anchors;
  private final boolean lookaround;
  private final boolean atomics;
  private final boolean classes;
  private final boolean flagged;
  private final boolean rarities;
  private final boolean backreferences;
  private int groups;

  RandomJava(Random random) {
    this.random = random;
    this.alphabet = pick(ALPHABETS);
    this.anchors = oneIn(2);
    this.lookaround = oneIn(3);
    this.atomics = oneIn(4);
    this.classes = oneIn(2);
    this.flagged = oneIn(2);
    this.rarities = oneIn(5);
    this.backreferences = oneIn(10);
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  int flags() {
    int flags = 0;
    for (int flag = 1; flagged && flag <= Pattern.UNICODE_CHARACTER_CLASS; flag <<= 1) {
      flags |= oneIn(flag == Pattern.LITERAL || flag == Pattern.CANON_EQ ? 30 : 4) ? flag : 0;
    }
    return flags;
  }

  /** Mostly valid, but one in eight is damaged to see what is refused. */
  String pattern() {
    groups = 0;
    StringBuilder pattern = new StringBuilder(choices(1 + random.nextInt(3)));
    for (int edits = oneIn(8) ? 1 + random.nextInt(3) : 0; edits > 0; edits--) {
      int at = random.nextInt(pattern.length() + 1);
      pattern.replace(at, at + random.nextInt(2), oneIn(6) ? " " : pick(NOISE));
    }
    return pattern.toString();
  }

  /** Up to so many pieces of the alphabet, with runs. */
  String text(int maxPieces) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(maxPieces + 1); left > 0; ) {
      int run = Math.min(left, oneIn(8) ? 1 + random.nextInt(2 + maxPieces / 20) : 1);
      text.append(pick(oneIn(20) ? pick(ALPHABETS) : alphabet).repeat(run));
      left -= run;
    }
    return text.toString();
  }

  private String choices(int depth) {
    StringBuilder choices = new StringBuilder(sequence(depth));
    while (oneIn(4)) {
      choices.append('|').append(sequence(depth));
    }
    return choices.toString();
  }

  private String sequence(int depth) {
    StringBuilder sequence = new StringBuilder();
    for (int parts = oneIn(12) ? 0 : 1 + random.nextInt(3); parts > 0; parts--) {
      if (flagged && oneIn(12)) {
        sequence.append(oneIn(4) ? pick(List.of(" ", "#a\n")) : "(?" + pick(FLAGS) + ")");
      }
      sequence.append(depth > 0 && oneIn(3) ? group(depth - 1) : atom());
      if (random.nextInt(5) < 2) {
        sequence.append(pick(COUNTS)).append(oneIn(4) ? "?" : atomics && oneIn(3) ? "+" : "");
      }
    }
    return sequence.toString();
  }

  private String group(int depth) {
    String opening;
    if (lookaround && oneIn(2)) {
      opening = pick(List.of("?=", "?!", "?<=", "?<!"));
    } else if (atomics && oneIn(3)) {
      opening = "?>";
    } else if (oneIn(3)) {
      opening = "?" + (flagged && oneIn(3) ? pick(FLAGS) : "") + ":";
    } else {
      groups++;
      opening = oneIn(6) ? "?<g" + groups + ">" : "";
    }
    return "(" + opening + choices(depth) + ")";
  }

  private String atom() {
    if (anchors && oneIn(5)) {
      return pick(ANCHORS);
    } else if (classes && oneIn(3)) {
      return oneIn(2) ? pick(SETS) : characterClass(2);
    } else if (rarities && oneIn(4)) {
      return pick(List.of("\\R", "\\R", "\\X", "\\X", "\\b{g}", "\\Q" + text(3) + "\\E"));
    } else if (backreferences && groups > 0 && oneIn(3)) {
      int group = 1 + random.nextInt(groups);
      return oneIn(8) ? "\\k<g" + group + ">" : "\\" + group;
    }
    return oneIn(8) ? "." : oneIn(6) ? character() + character() + character() : character();
  }

  private String characterClass(int depth) {
    StringBuilder members = new StringBuilder(oneIn(3) ? "[^" : "[");
    do {
      int one = codePoint();
      int other = codePoint();
      members.append(
          switch (random.nextInt(10)) {
            case 0, 1 -> spelling(Math.min(one, other)) + "-" + spelling(Math.max(one, other));
            case 2 -> pick(SETS);
            case 3 -> depth > 0 ? characterClass(depth - 1) : "^";
            case 4 -> spelling(one) + (oneIn(8) ? "&" : "&&");
            default -> spelling(one);
          });
    } while (!oneIn(3));
    return members + "]";
  }

  private int codePoint() {
    return pick(alphabet).codePointAt(0);
  }

  private String character() {
    return spelling(codePoint());
  }

  private String spelling(int c) {
    return switch (random.nextInt(30)) {
      case 0 -> "\\x{" + Integer.toHexString(c) + "}";
      case 1 ->
          c > 0xFFFF ? unit(Character.highSurrogate(c)) + unit(Character.lowSurrogate(c)) : unit(c);
      case 2 -> c > 0xFF ? "\\" + Character.toString(c) : "\\0" + Integer.toOctalString(c);
      default -> Character.toString(c);
    };
  }

  private static String unit(int unit) {
    return String.format("\\u%04X", unit);
  }
}
