package dev.kleene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A line of a file in testdata/cases, whose README gives the format.
 *
 * @param outcome what follows the pattern: a marked text and perhaps groups, or an index and words
 */
record Case(Syntax syntax, int flags, String regex, boolean refused, List<String> outcome) {
  private static final Map<String, Syntax> DIALECTS =
      Map.of(
          "java",
          Syntax.JAVA,
          "perl",
          Syntax.PERL,
          "basic",
          Syntax.POSIX_BASIC,
          "extended",
          Syntax.POSIX_EXTENDED,
          "textbook",
          Syntax.TEXTBOOK,
          "literal",
          Syntax.LITERAL);

  /** The flags' letters, in the order of their bits. */
  private static final String FLAGS = "dixmlsucU";

  static List<Case> all() {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("../testdata/cases"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
        read(Files.readAllLines(file), cases);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cases;
  }

  private static void read(List<String> lines, List<Case> cases) {
    String[] heading = {};
    for (String line : lines) {
      if (line.startsWith("@ ")) {
        heading = line.split(" ", -1);
      } else if (!line.isEmpty() && !line.startsWith("# ")) {
        int flags = Stream.of(heading).skip(2).mapToInt(letter -> 1 << FLAGS.indexOf(letter)).sum();
        List<String> fields = Stream.of(line.split(" [→✗] ", -1)).map(Case::unescape).toList();
        cases.add(
            new Case(
                DIALECTS.get(heading[1]),
                flags,
                fields.get(0),
                line.contains(" ✗ "),
                fields.subList(1, fields.size())));
      }
    }
  }

  private static String unescape(String field) {
    return java.util.regex.Pattern.compile("%\\{(\\p{XDigit}*)}")
        .matcher(field)
        .replaceAll(
            code ->
                code.group(1).isEmpty()
                    ? ""
                    : Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  String text() {
    return refused ? "" : outcome.get(0).replace("«", "").replace("»", "");
  }

  @Override
  public String toString() {
    return syntax + " " + Trials.visible(regex);
  }
}
