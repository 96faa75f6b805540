package dev.kleene.cli.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import dev.kleene.cli.search.RandomSearches.Case;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares output and status with the installed GNU grep. More cases: -Dgrep.rounds=50. */
class GnuGrepTest {
  private static final int CASES_PER_ROUND = 200;
  private static final Map<String, String> UTF8 = Map.of("LC_ALL", "C.UTF-8");

  @TempDir Path directory;

  @BeforeEach
  void needsGnuGrep() {
    assumeTrue(Shell.run(directory, "grep --version | grep -q 'GNU grep'") != null);
  }

  @Test
  void randomMixesOfOptionsPatternsAndFiles() throws IOException {
    List<String> differences = new ArrayList<>();
    long firstSeed = Long.getLong("grep.seed", 1);
    for (long seed = firstSeed; seed < firstSeed + Integer.getInteger("grep.rounds", 3); seed++) {
      RandomSearches searches = new RandomSearches(seed);
      Path folder = Files.createDirectory(directory.resolve("seed" + seed));
      searches.writeFiles(folder);
      differences.addAll(
          compare(folder, Stream.generate(searches::next).limit(CASES_PER_ROUND).toList()));
    }
    assertEquals("", String.join("\n", differences));
  }

  @Test
  void filesThatAllCoresShare() throws IOException {
    Random random = new Random(7);
    StringBuilder text = new StringBuilder();
    while (text.length() < 9 << 20) {
      int length = random.nextInt(3000) == 0 ? random.nextInt(500_000) : random.nextInt(200);
      text.append(random.nextInt(900) == 0 ? "needle " : "").append("x".repeat(length));
      text.append(random.nextInt(100)).append('\n');
    }
    Shell.write(directory, "big", text + "last needle");
    Shell.write(directory, "small", "needle\n");
    List<Case> cases =
        Stream.of(
                "-nb needle big",
                "-c 7$ big",
                "-vc x big",
                "-vn x big",
                "-nb -B700 -A300 needle big",
                "-nob 77$ big",
                "-m25 -A2 -n needle big",
                "-C1 needle small big small big",
                "-nb -C2 needle",
                "-c 7$",
                "-l last big")
            .map(line -> new Case(List.of(line.split(" ")), "big", UTF8, false))
            .toList();
    assertEquals("", String.join("\n", compare(directory, cases)));
  }

  @Test
  void oddCases() throws IOException {
    Shell.write(directory, "text", "*a\na{1\nab ab\n(a)\na+b\n{1}\naa\n\n");
    Shell.write(directory, "invalid", "a1\na\uDCFFb\na2\n");
    Shell.write(directory, "late", "a\n" + "x\n".repeat(100_000) + "\0a\n");
    List<Case> cases =
        Stream.of(
                "*a text",
                "-E *a text",
                "-E a{1 text",
                "-E {1} text",
                "-E a{,2}b text",
                "\\(ab\\).\\1 text",
                "-E (a)\\1 text",
                "-E a) text",
                "-E (a text",
                "a\\{1 text",
                "[a text",
                "[:space:] text",
                "a\\ text",
                "-E -F a text",
                "-A x a text",
                "-m x a text",
                "-m -1 a text",
                "--nothing a text",
                "--e a text",
                "-e",
                "-f missing text",
                "-U a invalid",
                "-Ua a invalid",
                "-Uc a.b invalid",
                "-UI a invalid",
                "-a \uDCFF invalid",
                "a late",
                "-c a late",
                "-I a late",
                "-q a missing text",
                "-q z missing text")
            .map(line -> new Case(List.of(line.split(" ")), "text", UTF8, false))
            .toList();
    assertEquals("", String.join("\n", compare(directory, cases)));
  }

  @Test
  void perlSyntax() throws IOException {
    assumeTrue(Shell.run(directory, "echo a | grep -qP a") != null);
    Shell.write(directory, "text", "42\nid=7,id=80\nsay\t\"a=b\"\tc=d\nÉté{\n[x]\n");
    assertAgree(
        UTF8,
        "-P ^[[:digit:]]+$ text",
        "-obP id=\\K\\d+ text",
        "-owP id=\\K\\d text",
        "--color=always -P =\\K\\w text",
        "-noP \"[^\"]*\"(*SKIP)(*F)|\\w= text",
        "-cP \"[^\"]*\"(*SKIP)(*F)|a= text",
        "-vP \"[^\"]*\"(*SKIP)(*F)|a= text",
        "-iP éTÉ{ text",
        "-oP [[]\\N text",
        "-P (a)\\2 text");
  }

  @Test
  void bytesInTheCLocale() throws IOException {
    assumeTrue(Shell.run(directory, "echo a | grep -qP a") != null);
    Shell.write(directory, "text", "\uFEFFplain\nit’s\ncafé\ncaf\uDCE9\nCAF\uDCC9\nend\n");
    Shell.write(directory, "image", "\0\1é\n\uDCFF\uDCD8\uDCFF\uDCE0\0\uDCFF\uDCD8\uDCFF");
    assertAgree(
        Map.of("LC_ALL", "C"),
        "-nP [\\x80-\\xFF] text",
        "-obP [\\200-\\377]+ text",
        "-vcP [\\x{80}-\\x{FF}] text",
        "-P ^\\xEF\\xBB\\xBF text",
        "-iP caf\\xE9 text",
        "-owP caf\\xC3?. text",
        "--color=always -P \\xE2.. text",
        "-obUaP \\xFF\\xD8\\xFF image",
        "-cP \\xFF\\xD8 image",
        "-ob [\uDC80-\uDCFF] text",
        "-n [^[:print:]]\\|\uDCFF text",
        "-iow caf\uDCE9\\|caf text",
        "-obF \uDCA9 text");
  }

  @Test
  void listsTooBigForAnAutomaton() throws IOException {
    Random random = new Random(3);
    Shell.write(directory, "list", randomLines(random, 12_000, 5, "abcABéÉı1_-"));
    Shell.write(
        directory, "ids", randomLines(random, 12_000, 7, "ab1").replaceAll("(?m)(?<=^.{7}).*", ""));
    Shell.write(
        directory,
        "text",
        randomLines(random, 300, 0, "abcABéÉI1_- ") + randomLines(random, 300, 5, "ab1"));
    Shell.write(directory, "more", "a\n\n");
    for (String list : List.of("list", "ids")) {
      Stream<String> modes =
          Stream.of(
              "-nF",
              "-xF",
              "-wF",
              "-vxF",
              "-cvF",
              "-obF",
              "-obwF",
              "-obiF",
              "-xiF",
              "-wi",
              "-xF -f more",
              "-obF -e b");
      assertAgree(UTF8, modes.map(mode -> mode + " -f " + list + " text").toArray(String[]::new));
    }
  }

  private static String randomLines(Random random, int count, int shortest, String letters) {
    StringBuilder lines = new StringBuilder();
    for (int line = 0; line < count; line++) {
      for (int length = shortest + random.nextInt(1 + random.nextInt(25)); length > 0; length--) {
        lines.append(letters.charAt(random.nextInt(letters.length())));
      }
      lines.append('\n');
    }
    return lines.toString();
  }

  private void assertAgree(Map<String, String> variables, String... commands) throws IOException {
    List<Case> cases =
        Stream.of(commands)
            .map(line -> new Case(List.of(line.split(" ")), "text", variables, false))
            .toList();
    assertEquals("", String.join("\n", compare(directory, cases)));
  }

  /** Runs the cases in this JVM. */
  List<Run> kgrep(Path folder, List<Case> cases) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (Case each : cases) {
      List<String> words = Stream.concat(Stream.of("grep"), each.words().stream()).toList();
      byte[] stdin = Files.readAllBytes(folder.resolve(each.stdin()));
      runs.add(Run.in(folder, new ByteArrayInputStream(stdin), each.variables(), words));
    }
    return runs;
  }

  /** Runs the cases as processes of a program, in one script that the shell is to run. */
  static List<Run> asProcesses(
      String program, Path folder, List<Case> cases, UnaryOperator<String> shell)
      throws IOException {
    Path answers = Files.createDirectories(folder.resolve("answers"));
    StringBuilder script = new StringBuilder("unset GREP_COLOR POSIXLY_CORRECT\n");
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      script.append("cat ").append(each.stdin()).append(" 2>/dev/null | ");
      each.variables().forEach((name, value) -> script.append(name + "='" + value + "' "));
      script.append(program + " " + Shell.quote(each.words()));
      script.append(" >answers/" + i + " 2>answers/" + i + ".err; echo $?\n");
    }
    String statuses = shell.apply(script.toString());
    assertNotNull(statuses);
    List<Run> runs = new ArrayList<>();
    for (String status : statuses.lines().toList()) {
      int i = runs.size();
      runs.add(
          new Run(
              Integer.parseInt(status),
              Shell.read(answers.resolve("" + i)),
              Shell.read(answers.resolve(i + ".err"))));
    }
    return runs;
  }

  private List<String> compare(Path folder, List<Case> cases) throws IOException {
    List<Run> answers = asProcesses("grep", folder, cases, script -> Shell.run(folder, script));
    List<Run> runs = kgrep(folder, cases);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      Run run = runs.get(i);
      String expected = answers.get(i).status() + " " + comparable(answers.get(i).out(), each);
      String actual = run.status() + " " + comparable(run.out(), each);
      if (!expected.equals(actual) || run.err().contains("internal error")) {
        int at = Math.max(0, Arrays.mismatch(expected.toCharArray(), actual.toCharArray()) - 40);
        differences.add(
            "%s: %s %s <%s\n   grep %s\n  kgrep %s %s"
                .formatted(
                    folder.getFileName(),
                    each.variables().get("GREP_COLORS"),
                    Shell.quote(each.words()),
                    each.stdin(),
                    excerpt(expected, at),
                    excerpt(actual, at),
                    run.err().strip()));
      }
    }
    return differences;
  }

  private static String comparable(String output, Case each) {
    return each.isUnordered()
        ? Stream.of(output.split("(?<=[\n\0])")).sorted().toList().toString()
        : output;
  }

  private static String excerpt(String text, int from) {
    String part = text.substring(from, Math.min(text.length(), from + 120));
    return part.replace("\n", "\\n")
        .replace("\r", "\\r")
        .replace("\0", "\\0")
        .replace("\033", "\\e");
  }
}
