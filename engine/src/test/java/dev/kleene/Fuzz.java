package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.Twins.Compilation;
import dev.kleene.automata.FormatException;
import dev.kleene.automata.Tables;
import dev.kleene.automata.TooLargeException;
import dev.kleene.grammar.Grammar;
import dev.kleene.grammar.Pda;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.PatternSyntaxException;

/**
 * The engine's targets for Jazzer, which .ci/fuzz runs. Each accepts only a right answer or the
 * documented error. An input for a pattern is its flags as one character, the pattern, NUL, a text.
 */
public enum Fuzz {
  JAVA,
  POSIX_BASIC,
  POSIX_EXTENDED,
  TEXTBOOK,
  LITERAL,
  MATCHING,
  REPLACEMENT,
  TABLE,
  GRAMMAR,
  PDA;

  private static final Options SMALL =
      Options.DEFAULT.withBackreferences(100_000).withMemoryLimit(1 << 20);

  /** The character that stands for no flags. */
  private static final char NO_FLAGS = ' ';

  /** Called by Jazzer before it reads the corpus. */
  public static void fuzzerInitialize() throws IOException {
    List<String> seeds = chosen().seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(
          Path.of(System.getProperty("kleene.corpus"), "seed" + i), seeds.get(i).getBytes(UTF_8));
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    chosen().check(new String(input, UTF_8));
  }

  private static Fuzz chosen() {
    return valueOf(System.getProperty("kleene.fuzz"));
  }

  List<String> seeds() {
    return switch (this) {
      case REPLACEMENT ->
          List.of("$0", "$1$2$3", "$10", "${name}", "${", "${1}", "\\$\\\\", "é\\😀$", "\\");
      case TABLE ->
          List.of(
              "δ 0 1 ε\n-> A {A, B} - ∅\n* B [A,B] A,B A\n# note\n[A,B] - - -\n",
              "\t[a-c]\t\\+\n→*\tq\tq\t-\n");
      case GRAMMAR ->
          List.of(
              "S -> aSb | ε\n",
              "# sums\nE → E '+' T | T\nT ::= \"id\" | (E)\n",
              "<list> ::= <list> , x | x\n");
      case PDA -> List.of(Pda.of(Grammar.parse("S -> aSb | ε")).toString());
      default -> {
        Syntax syntax = this == MATCHING ? Syntax.JAVA : Syntax.valueOf(name());
        yield Case.all().stream()
            .filter(c -> c.syntax() == syntax)
            .map(c -> (char) (c.flags() ^ NO_FLAGS) + c.regex() + "\0" + c.text())
            .toList();
      }
    };
  }

  void check(String input) {
    switch (this) {
      case REPLACEMENT -> replacement(input);
      case TABLE -> readsBack(input, text -> Tables.format(Tables.parse(text)));
      case GRAMMAR -> readsBack(input, text -> Grammar.parse(text).toString());
      case PDA -> readsBack(input, text -> Pda.parse(text).toString());
      default -> {
        String[] parts = input.substring(Math.min(1, input.length())).split("\0", 2);
        int flags = input.isEmpty() ? 0 : (input.charAt(0) ^ NO_FLAGS) & 0x1FF;
        String text = parts.length > 1 ? parts[1] : "";
        try {
          if (this == MATCHING) {
            matching(parts[0], flags, text);
          } else {
            dialect(Syntax.valueOf(name()), parts[0], flags, text);
          }
        } catch (RegexLimitException documented) {
          // A pattern may be too large, or its backreferences too slow.
        }
      }
    }
  }

  private static void dialect(Syntax syntax, String regex, int flags, String text) {
    try {
      Pattern pattern = Pattern.compile(regex, syntax, flags, SMALL);
      boolean whole = pattern.matcher(text).matches();
      assertTrue(!whole || pattern.matcher(text).lookingAt());
      assertEquals(text, pattern.matcher(text).replaceAll("$0"));
    } catch (PatternSyntaxException refusal) {
      assertEquals(regex, refusal.getPattern());
      assertTrue(
          refusal.getIndex() >= -1 && refusal.getIndex() <= regex.length(), refusal.getMessage());
    }
  }

  /**
   * Leaves out what the JDK takes too long over without reading the text: big counts, many marks.
   */
  private static void matching(String regex, int flags, String text) {
    boolean bigCount = java.util.regex.Pattern.compile("[{,]\\s*\\d\\s*\\d").matcher(regex).find();
    long marks = regex.codePoints().filter(c -> c >= 0x300).count();
    if (!bigCount && regex.length() <= 40 && (marks <= 4 || (flags & Pattern.CANON_EQ) == 0)) {
      Random random = new Random(text.hashCode());
      Compilation pattern = Compilation.of(regex, flags, EngineChoice.any(random));
      if (pattern != null) {
        new Twins(pattern, text, true).compareWhole(random);
      }
    }
  }

  private static void replacement(String replacement) {
    String regex = "(a)(?<name>é)?(b)?";
    String text = "xab aé😀";
    String expected =
        outcome(() -> java.util.regex.Pattern.compile(regex).matcher(text).replaceAll(replacement));
    Pattern pattern = Pattern.compile(regex);
    assertEquals(expected, outcome(() -> pattern.matcher(text).replaceAll(replacement)));
    assertEquals(
        expected,
        outcome(
            () ->
                new String(
                    pattern.utf8Matcher(text.getBytes(UTF_8)).replaceAll(replacement), UTF_8)));
  }

  private static String outcome(Supplier<String> replace) {
    try {
      return replace.get();
    } catch (IllegalArgumentException | IndexOutOfBoundsException refusal) {
      return refusal.getClass().getName();
    }
  }

  /** What is printed must be read again, as the same thing. */
  private static void readsBack(String input, UnaryOperator<String> reprint) {
    String printed;
    try {
      printed = reprint.apply(input);
    } catch (FormatException | TooLargeException documented) {
      return;
    }
    assertEquals(printed, reprint.apply(printed));
  }
}
