package dev.kleene.cli.workbench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.file.FileFault;
import dev.kleene.cli.file.OutputFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  private static final String TABLE = "# Words that end in é.\n  a é\n→ p p q\n* q p q\n";

  @TempDir Path directory;

  private Run run(String... words) {
    return Run.in(directory, "", words);
  }

  private Run read(byte[] bytes) throws IOException {
    Files.write(directory.resolve("m"), bytes);
    return run("nfa", "@m");
  }

  private Run read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private static String jflap(String label) {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <structure><type>fa</type><automaton>
    <state id="7" name="1"><initial/></state>
    <state id="1" name="é"><final/></state>
    <transition><from>7</from><to>1</to>%s</transition>
    </automaton></structure>
    """
        .replace("%s", label);
  }

  private List<String> entries() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void filesReadTheSameHoweverTheyWereSaved() throws IOException {
    for (String text : List.of(TABLE, jflap("<read>é</read>"))) {
      Run clean = read(text);
      assertEquals(0, clean.status(), clean.err());
      for (String saved :
          List.of(
              text,
              "\uFEFF" + text,
              "\uFEFF" + text.replace("\n", "\r\n"),
              text.replace('\n', '\r'),
              text.replace(' ', '\t'),
              "\n \n" + text.replace("\n", "\n\n").strip())) {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
          assertEquals(clean, read(saved.getBytes(charset)), charset + saved);
        }
      }
      assertEquals(clean, read(("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE"))));
    }
  }

  @Test
  void aCodePageIsTakenOnlyWhereDeclaredOrHarmless() throws IOException {
    String xml = jflap("<read>é</read>");
    assertEquals(read(xml), read(xml.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1)));
    assertEquals(0, read("# café é\n a\n->* p p\n".getBytes(ISO_8859_1)).status());
    assertEquals(
        "kleene: m: line 2: the byte 0xE9 is not UTF-8; save the file as UTF-8\n",
        read("# ok\r\n é\r\n->* p p\r\n".getBytes(ISO_8859_1)).err());
    assertEquals(
        "kleene: m: this is not a text file\n", read(new byte[] {'P', 'K', 3, 4, 0, 0}).err());
  }

  @Test
  void faultsGiveTheFileTheLineAndTheCause() throws IOException {
    assertTrue(read(TABLE + "r p\n").err().startsWith("kleene: m: line 5: "));
    assertTrue(
        read("\n" + jflap("<read>a</raed>")).err().startsWith("kleene: m: line 6: faulty XML"));
    assertEquals(
        "kleene: m: line 5: <transition> has a second <read>\n",
        read(jflap("<read/><read/>")).err());
    assertTrue(read(jflap("").replace("<initial/>", "")).err().contains("initial state"));
    assertTrue(
        read(jflap("").replace("id=\"1\"", "id=\"7\"")).err().contains("line 4: two states"));
    assertTrue(read(jflap("").replace(">fa<", ">mealy<")).err().contains("type 'mealy'"));
    assertTrue(read("<?xml version=\"1.0\"?><svg/>").err().contains("not a JFLAP file"));
    assertTrue(read("<structure>" + "<a>".repeat(10_000)).err().contains("nested"));
    assertEquals(new Run(2, "", "kleene: m: the file is empty\n"), read(""));
  }

  @Test
  void aFileNamedWithoutItsAtSignGetsAHint() throws IOException {
    String hint = "kleene: m.fa is read as an expression; write @m.fa for the file\n";
    assertEquals("", run("match", "-P", "m.fa", "mxfa").err());
    Files.writeString(directory.resolve("m.fa"), TABLE);
    assertEquals(new Run(0, "accepted  mxfa\n", hint), run("match", "-P", "m.fa", "mxfa"));
    assertTrue(run("min", "m.fa").err().startsWith(hint));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          min     | m.png | .txt, .dot, .mmd, .tex, .svg, .jff
          ast     | m.jff | .txt, .dot, .mmd, .tex, .svg
          grammar | m.svg | .txt, .jff
          """)
  void aWrongExtensionIsAnsweredWithTheCommandsOwn(String command, String file, String known) {
    assertEquals(
        "kleene: %s: no format here has that extension; use one of %s, or --format\n"
            .formatted(file, known),
        run(command, "a", "-o", file).err());
  }

  @Test
  void jflapLabelsAreReadInSequence() throws IOException {
    for (String empty : List.of("", "<read/>", "<read>\n  </read>")) {
      read(jflap(empty));
      assertEquals(new Run(0, "ε\n", ""), run("words", "@m"));
    }
    read(jflap("<read>a,b</read>"));
    Run run = run("words", "@m");
    assertEquals("a,b\n", run.out());
    assertTrue(run.err().contains("m: line 5: warning: the label 'a,b' is read as 3"), run.err());
  }

  @Test
  void jflapExpressionsHaveOnlyJflapsOperators() throws IOException {
    read("<structure><type>re</type><expression>(!+a-b.)?&amp;*</expression></structure>");
    assertEquals(0, run("equiv", "@m", "(ε + \"a-b.\")\\?\\&*").status());
  }

  @Test
  void noDtdOrEntityIsResolved() throws IOException {
    Files.writeString(directory.resolve("other.txt"), "z");
    Files.writeString(directory.resolve("other.dtd"), "<!ENTITY x 'z'>");
    String body = jflap("<read>&x;</read>").substring(jflap("").indexOf("<structure"));
    String dtd = "<!DOCTYPE structure SYSTEM '" + directory.resolve("other.dtd").toUri() + "'>";
    for (String doctype :
        List.of(
            dtd,
            "<!DOCTYPE structure [<!ENTITY x 'z'>]>",
            "<!DOCTYPE structure [<!ENTITY x SYSTEM '"
                + directory.resolve("other.txt").toUri()
                + "'>]>")) {
      assertTrue(read(doctype + body).err().contains("entity 'x' is refused"), doctype);
    }
    assertEquals(0, read(dtd + body.replace("&x;", "a")).status());
  }

  @Test
  void jflapExportKeepsTheLanguageAndHasCoordinates() throws IOException {
    read("  a b\n-> p q -\n-> r - q\n* q - -\n");
    for (String operand : List.of("@m", "(\\\"+<+\\&+\\ +\\x{A}+😀)*>", "a^250")) {
      assertEquals(new Run(0, "", ""), run("nfa", operand, "-o", "out.jff"));
      assertEquals(0, run("equiv", operand, "@out.jff").status(), operand);
      String xml = Files.readString(directory.resolve("out.jff"));
      assertEquals(1, xml.lines().filter(line -> line.contains("<initial/>")).count());
      assertEquals(
          xml.lines().filter(line -> line.contains("<state ")).count(),
          xml.lines().filter(line -> line.contains("<x>")).count());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "m.fa, table",
    "m.GV, dot",
    "m.mmd, mermaid",
    "m.tex, tikz",
    "m.svg, svg",
    "m, table"
  })
  void theExtensionChoosesTheFormat(String file, String format) throws IOException {
    run("min", "a*b", "-o", file);
    assertEquals(
        run("min", "a*b", "--format", format).out(), Files.readString(directory.resolve(file)));
  }

  @Test
  void workingNeverEndsUpInsideAPicture() {
    Run run = run("dfa", "a*", "--steps", "--format", "dot");
    assertEquals(run("dfa", "a*", "--format", "dot").out(), run.out());
    assertTrue(run.err().startsWith("The NFA:"));
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(directory.resolve("m.jff"), "old");
    assertTrue(run("min", "a\\x{1}", "-o", "m.jff").err().contains("U+0001"));
    assertThrows(
        FileFault.class,
        () ->
            OutputFile.write(
                "m.jff",
                file,
                out -> {
                  out.append("half".repeat(10_000));
                  throw new IOException("No space left on device");
                }));
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("m.jff"), entries());
    assertEquals(
        "kleene: no/m.fa: No such file or directory\n", run("min", "a", "-o", "no/m.fa").err());
  }

  @Test
  void writingFollowsALinkAndKeepsPermissions() throws IOException {
    Path file = Files.writeString(directory.resolve("real.fa"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Files.createSymbolicLink(directory.resolve("link.fa"), Path.of("real.fa"));
    run("min", "a", "-o", "link.fa");
    assertEquals(run("min", "a").out(), Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(List.of("link.fa", "real.fa"), entries());
  }
}
