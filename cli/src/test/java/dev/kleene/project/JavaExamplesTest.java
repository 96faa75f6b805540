package dev.kleene.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the manual's {@code java} blocks, each by itself. {@code expression; // =>
 * value} must print as that value, a string with or without its quotes; {@code // => throws Name}
 * must throw.
 */
class JavaExamplesTest {
  private static final Pattern CLAIM = Pattern.compile("(?s)(.*);\\s*// => (.*)");
  private static final Pattern DECLARATION =
      Pattern.compile("(?s)\\s*[\\w.<>\\[\\], ]+ (\\w+) =\\s.*");
  private static final Pattern COMPLETE =
      Pattern.compile("(?s)\\s*(//[^\n]*)?|.*[;{}]\\s*(//[^\n]*)?");

  private static final String PROGRAM =
      """
      import static java.nio.charset.StandardCharsets.*;
      import dev.kleene.*;
      import dev.kleene.automata.*;
      import dev.kleene.grammar.*;
      import java.io.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import java.util.regex.MatchResult;
      import java.util.regex.PatternSyntaxException;
      %s
      public class Examples {
        static final PrintStream REPORT = new PrintStream(System.out, true, UTF_8);

        static void check(String location, Object value, String claim) {
          String listed = Arrays.deepToString(new Object[] {value});
          String shown = listed.substring(1, listed.length() - 1);
          String quoted = '"' + shown.replace("\\\\", "\\\\\\\\").replace("\\n", "\\\\n") + '"';
          if (!claim.equals(shown) && !(value instanceof CharSequence && claim.equals(quoted))) {
            REPORT.println(location + " gives " + shown + ", not " + claim);
          }
        }

        public static void main(String[] commandLine) throws Exception {
          System.setOut(new PrintStream(OutputStream.nullOutputStream()));
          %s
          REPORT.print("done");
        }
      }
      """;

  @TempDir Path root;

  @Test
  void eachExampleGivesWhatTheManualSays() throws Exception {
    List<Example> examples = Example.all("java");
    assertFalse(examples.isEmpty());
    Example.mirrorRoot(root);
    assertEquals("done", run(examples));
  }

  @Test
  void aFalseClaimIsCaught() throws Exception {
    Example example =
        new Example("page", 1, List.of("1 + 1; // => 3", "\"\".length(); // => throws Error"));
    assertEquals(
        List.of("page:1 gives 2, not 3", "page:2 gives no exception, not throws Error", "done"),
        run(List.of(example)).lines().toList());
  }

  private String run(List<Example> examples) throws Exception {
    Set<String> imports = new LinkedHashSet<>();
    StringBuilder body = new StringBuilder();
    for (Example example : examples) {
      body.append("{\n");
      String statement = "";
      for (int i = 0; i < example.lines().size(); i++) {
        statement += example.lines().get(i);
        if (statement.startsWith("import ")) {
          imports.add(statement);
        } else if (COMPLETE.matcher(statement).matches()) {
          body.append(checked(statement, example.location(i)));
          body.append(" // ").append(example.location(i)).append('\n');
        } else {
          statement += "\n";
          continue;
        }
        statement = "";
      }
      body.append(statement).append("}\n");
    }
    Path source = root.resolve("Examples.java");
    Files.writeString(source, PROGRAM.formatted(String.join("\n", imports), body));
    assertEquals(
        "",
        Tools.javac(
            "-encoding", "UTF-8", "-proc:none", "-cp", Tools.CLASS_PATH, source.toString()));
    String path = root + File.pathSeparator + Tools.CLASS_PATH;
    return Tools.output(
        new ProcessBuilder(Tools.JAVA, "-cp", path, "Examples").directory(root.toFile()));
  }

  /** The statement, with its claim, if it makes one, turned into a check. */
  private static String checked(String statement, String location) {
    Matcher claim = CLAIM.matcher(statement);
    if (!claim.matches()) {
      return statement;
    }
    String code = claim.group(1);
    String value = claim.group(2).strip().replace("\\", "\\\\").replace("\"", "\\\"");
    String before = "check(\"" + location + "\", ";
    String after = ", \"" + value + "\");";
    if (value.startsWith("throws ")) {
      String thrown = "\"throws \" + thrown.getClass().getSimpleName()";
      return ("try { " + code + "; " + before + "\"no exception\"" + after + " }")
          + (" catch (RuntimeException | Error thrown) { " + before + thrown + after + " }");
    }
    Matcher declaration = DECLARATION.matcher(code);
    return declaration.matches()
        ? code + "; " + before + declaration.group(1) + after
        : before + code + after;
  }
}
