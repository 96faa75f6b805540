package dev.kleene.cli.search;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.cli.Run;
import dev.kleene.cli.Shell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dialects, bytes, lists, replacements and empty matches, where GNU grep has no answer. */
class PatternOptionsTest {
  @TempDir Path directory;

  private Run grep(String input, String... words) {
    return Run.in(
        directory,
        input,
        Stream.concat(Stream.of("grep"), Stream.of(words)).toArray(String[]::new));
  }

  @Test
  void eachDialectHasAName() {
    assertEquals("b\n", grep("ab\n", "-oP", "--perl", "a\\Kb").out());
    assertEquals(2, grep("ab\n", "--java", "a\\Kb").status());
    assertEquals("kgrep: --perl-regexp and --java conflict\n", grep("", "-P", "--java", "a").err());
    assertEquals("A\n", grep("A\n", "-P", "--smart-case", "(*UTF)(?P<N>a)\\K").out());
  }

  @Test
  void bytesAreCharactersInEveryDialect() {
    for (String dialect : List.of("-G", "-E", "-P", "--java")) {
      assertEquals("0:\uDCC3\n1:\uDCA9\n", grep("é\n", "--bytes", dialect, "-ob", ".").out());
      assertEquals("é\n", grep("É\né\n", "--bytes", dialect, "-i", "é").out());
      assertEquals("üé\n", grep("é\n", "--bytes", dialect, "--replace=ü$0", "..").out());
    }
    assertEquals("·\n", grep("a\n·\n", "--bytes", "--textbook", "-x", "Σ·\\x{B7}").out());
    assertEquals(2, grep("", "--bytes", "--encoding=latin1", "a").status());
  }

  @Test
  void onlyTheCLocaleAndAByteImplyBytes() {
    ByteArrayInputStream text = new ByteArrayInputStream("é\n".getBytes(StandardCharsets.UTF_8));
    List<String> words = List.of("grep", "-P", "\\xE9");
    assertEquals("é\n", Run.in(directory, text, Map.of("LANG", "en_US.UTF-8"), words).out());
    assertEquals("", grep("é\n", "-P", "\\xE9").out());
    assertEquals("é\n", grep("é\n", "-P", "[\\xE9-\\x{17F}]").out());
    assertEquals("é\n", grep("é\n", "-xP", "[^\\x00-\\x7F]").out());
    assertEquals("1\n", grep("\uFEFFa\n", "-c", "^\uFEFF").out());
  }

  @Test
  void aMillionIdsMakeAList() {
    Shell.write(
        directory,
        "ids",
        IntStream.range(1_000_000, 2_000_000)
            .mapToObj(id -> id + "\r\n")
            .collect(Collectors.joining()));
    String text = "999999\n1000000\r\nx1999999\n2000000 1234567\n";
    assertEquals("1000000\r\n", grep(text, "-Fxf", "ids").out());
    assertEquals("<1000000>\n<1234567>\n", grep(text, "-owf", "ids", "--replace=<$0>").out());
    assertEquals("x\n1999999\n", grep(text, "-oFf", "ids", "--and=x").out());
  }

  @Test
  void aListIsReadInTheEncodingUnlessItIsUtf8() throws IOException {
    Shell.write(directory, "latin", "caf\uDCE9\n");
    Shell.write(directory, "utf8", "café\n");
    Files.write(directory.resolve("wide"), "tea\r\n".getBytes(UTF_16LE));
    assertEquals("café\n", grep("", "--encoding=latin1", "-f", "latin", "latin").out());
    assertEquals("café\n", grep("", "--encoding=latin1", "-f", "utf8", "latin").out());
    assertEquals("tea\r\n", grep("", "--encoding=UTF-16LE", "-xf", "wide", "wide").out());
  }

  @Test
  void anErrorInAListNamesItsLine() {
    Shell.write(directory, "list", "a\nb(\nc\n");
    Run run = grep("", "-E", "-e", "x", "-f", "list");
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith("kgrep: list:2: Unclosed group\n  b(\n"), run.err());
  }

  @Test
  void replacementsHaveEscapesAndBracedNumbers() {
    assertEquals(
        new Run(0, "a\tb\na0\\t$\n", ""),
        grep("ab\n", "-E", "--replace=$1\\t$2\\n${1}0\\\\t\\$", "(a)(b)"));
    assertEquals(
        new Run(
            0, "1\n", "kgrep: warning: \\1 in --replace is a plain 1: write $1 for the group\n"),
        grep("a\n", "-E", "--replace=\\1", "(a)"));
    assertEquals(2, grep("a\n", "-E", "--replace=${12}", "(a)").status());
    assertEquals("k=X\r\n", grep("k=v\r\n", "-P", "--replace=X", "=\\K.*").out());
  }

  @Test
  void emptyMatchesAreReportedAsInRipgrep() {
    assertEquals("1:1:foo\n", grep("foo\n", "--column", "o*").out());
    assertEquals("1:4:foo\n", grep("foo\n", "--column", "$").out());
    String submatches =
        "\"submatches\":[{\"match\":{\"text\":\"\"},\"start\":0,\"end\":0},"
            + "{\"match\":{\"text\":\"oo\"},\"start\":1,\"end\":3}]";
    assertTrue(grep("foo\n", "--json", "o*").out().contains(submatches));
  }
}
