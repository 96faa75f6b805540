package dev.kleene.cli.audit.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaSourceTest {
  @TempDir Path folder;

  private List<PatternUse> read(String source) throws IOException {
    return new JavaSource("A.java", Files.writeString(folder.resolve("A.java"), source)).patterns();
  }

  private void assertFinds(String members, String... expected) throws IOException {
    assertEquals(
        List.of(expected),
        read("import java.util.regex.*; class A {\n" + members + "}").stream()
            .map(use -> use.regex() + " " + use.calls() + (use.flags() == 0 ? "" : use.flags()))
            .toList());
  }

  @Test
  void foldsConstants() throws IOException {
    assertFinds(
        """
        static final String D = "\\\\d", PLUS = D + '+';
        static final int N = 3, FLAGS = Pattern.DOTALL | Pattern.CASE_INSENSITIVE;
        static final String LATE;
        static { LATE = "z"; }
        interface K { String E = "e"; }
        class B implements K { boolean b = "".matches(E + K.E + A.K.E); }
        void f(String s) {
          String local = "(" + PLUS + ")";
          s.matches(local + "{" + (N + 1) + "}" + LATE);
          s.matches(Pattern.quote("a.b") + this.D);
          s.matches("\\u0041\\\\u0042\\s\\101");
          Pattern.compile(\"""
              a # one
                b\\
              c\""", FLAGS);
        }
        """,
        "eee [MATCHES]",
        "(\\d+){4}z [MATCHES]",
        "\\Qa.b\\E\\d [MATCHES]",
        "A\\u0042 A [MATCHES]",
        "a # one\n  bc []34");
  }

  @Test
  void takesNothingForConstantThatCanChange() throws IOException {
    assertFinds(
        """
        static final String P = "a", X = Y, Y = X;
        String open = "b";
        void f(String s, String P) { s.matches(P); }
        void g(String s) { String p = "a"; p += "b"; s.matches(p); }
        void h(String s) { int n = 1; n++; s.matches("a{" + n + "}"); }
        void i(String s) { s.matches(open); s.matches(X); s.matches(Other.P); }
        void j(Object o) { if (o instanceof String P) "".matches(P); }
        void k(int flags) { Pattern.compile("a", flags); }
        """,
        "null [MATCHES]",
        "null [MATCHES]",
        "null [MATCHES]",
        "null [MATCHES]",
        "null [MATCHES]",
        "null [MATCHES]",
        "null [MATCHES]",
        "null []");
  }

  @Test
  void followsAPatternToItsCalls() throws IOException {
    assertFinds(
        """
        static final Pattern A = Pattern.compile("a");
        static final Pattern B = Pattern.compile("b");
        static final Pattern C = Pattern.compile("c");
        static final Pattern D = Pattern.compile("d");
        static final Pattern E = Pattern.compile("e");
        void f(String s, String[] lines) {
          Matcher m = A.matcher(s);
          m.matches();
          m = B.matcher(s);
          while (m.find()) {}
          for (int i = 0; i < 9; i++) { if (C.matcher(lines[i]).find()) return; }
          C.matcher(s).lookingAt();
          for (Matcher n = D.matcher(s); n.find(); ) {}
          elsewhere(E);
          Pattern.compile("f").asMatchPredicate();
          Pattern.compile("g").split("h");
          Pattern.matches("i", s);
          s.replaceFirst("j", "").replaceAll("k", "").split("l", 2);
        }
        """,
        "a [MATCHES]",
        "b [FIND_ALL]",
        "c [FIND, LOOKING_AT]",
        "d [FIND_ALL]",
        "e []",
        "f [MATCHES]",
        "g [FIND_ALL]",
        "i [MATCHES]",
        "j [FIND]",
        "k [FIND_ALL]",
        "l [FIND_ALL]");
  }

  @Test
  void readsAnnotations() throws IOException {
    assertFinds(
        """
        @Pattern(regexp = "a", message = "m") String a;
        @jakarta.validation.constraints.Pattern(regexp = "b", flags = {Flag.DOTALL}) String b;
        @Pattern.List({@Pattern(regexp = "c", flags = Pattern.Flag.MULTILINE)}) String c;
        record R(@Pattern(regexp = "d") String d) {}
        """,
        "a [MATCHES]",
        "b [MATCHES]32",
        "c [MATCHES]8",
        "d [MATCHES]");
  }

  @Test
  void leavesOtherMethodsOfTheSameNames() throws IOException {
    assertFinds(
        """
        void f(String s, Pattern p, Matcher m, PathMatcher paths, Path path) {
          p.split("a"); m.replaceAll("b"); paths.matches(path); other().matches(path);
          StringUtils.split("c", ","); Splitter.on(',').split("d"); other().split(1);
          var v = new Thing(); v.matches("e"); matches("f");
        }
        """);
    assertEquals(
        List.of(),
        read("import dev.kleene.Pattern; class A { Object p = Pattern.compile(\"a\"); }"));
  }

  @Test
  void readsStaticImportsAndNewSyntax() throws IOException {
    String source =
        """
        import static java.util.regex.Pattern.*;
        sealed interface A permits B {
          static Object f(Object o) {
            return switch (o) {
              case B(int x, _) when x > 0 -> { yield compile("a", COMMENTS); }
              default -> java.util.regex.Pattern.compile("b");
            };
          }
        }
        """;
    assertEquals(List.of(5, 6), read(source).stream().map(PatternUse::line).toList());
  }

  @Test
  void readsLocalEnums() throws IOException {
    assertFinds(
        """
        enum Outer { A }
        void f(String s) {
          enum Local { B { }, C; boolean b = "".matches("enum }"); /* } */ char c = '}'; }
          s.matches("a"); // enum X {
        }
        """,
        "enum } [MATCHES]",
        "a [MATCHES]");
  }

  @Test
  void readsOtherEncodings() throws IOException {
    for (var charset : List.of(ISO_8859_1, UTF_16)) {
      Path file = folder.resolve("A.java");
      Files.writeString(file, "class A {\r\n Object o = \"\".split(\"é\"); }", charset);
      assertEquals("é", new JavaSource("A.java", file).patterns().get(0).regex());
    }
  }
}
