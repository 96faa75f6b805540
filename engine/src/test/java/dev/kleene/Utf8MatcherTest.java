package dev.kleene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class Utf8MatcherTest {
  private static Utf8Matcher matcher(String regex, String text) {
    return Pattern.compile(regex).utf8Matcher(text.getBytes(UTF_8));
  }

  @Test
  void countsBytes() {
    Utf8Matcher matcher = matcher("(?<city>\\p{Lu}\\p{L}+)(!)?", "à Köln");
    assertTrue(matcher.find());
    assertEquals(List.of(3, 8), List.of(matcher.start("city"), matcher.end()));
    assertArrayEquals("Köln".getBytes(UTF_8), matcher.group("city"));
    assertArrayEquals(matcher.group(), matcher.group(1));
    assertNull(matcher.group(2));
    assertFalse(matcher.find());
    assertThrows(IllegalStateException.class, matcher::group);
  }

  @Test
  void stepsOverWholeCharactersAfterAnEmptyMatch() {
    assertEquals("·é·€·😀·", new String(matcher("", "é€😀").replaceAll("·"), UTF_8));
  }

  @Test
  void replacesWithGroupsAndEscapes() {
    Utf8Matcher matcher = matcher("(.)(?<b>é)(x)?", "aé bé");
    assertEquals("é→a$ é→b$", new String(matcher.replaceAll("${b}\\→$1$3\\$"), UTF_8));
    assertEquals("a bé", new String(matcher.replaceFirst("$1"), UTF_8));
  }

  @Test
  void carriesInvalidBytesThrough() {
    byte[] latin1 = "café ÿ".getBytes(ISO_8859_1);
    assertArrayEquals(
        "<café> <ÿ>".getBytes(ISO_8859_1),
        Pattern.compile("[^ ]+").utf8Matcher(latin1).replaceAll("<$0>"));
  }

  @Test
  void takesASliceForTheWholeText() throws IOException {
    Pattern pattern = Pattern.compile("^\\b(?<!x)(\\w+)$");
    Utf8Matcher matcher = pattern.utf8Matcher(new byte[0]);
    byte[] bytes = "xabx".getBytes(UTF_8);
    assertTrue(matcher.reset(bytes, 1, 3).matches());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    matcher.expand(pattern.replacement("[$1]"), out);
    assertEquals("[ab]", out.toString(UTF_8));
    assertFalse(matcher.find(2));
    assertThrows(IndexOutOfBoundsException.class, () -> matcher.find(0));
    bytes[2] = ' ';
    assertFalse(matcher.reset().find());
  }

  @Test
  void aSliceDoesNotSeeTheCarriageReturnBeforeIt() {
    for (EngineChoice engine : EngineChoice.ALL) {
      Utf8Matcher matcher =
          engine.compile("$", Syntax.JAVA, 0).utf8Matcher(new byte[] {'\r', '\n'});
      assertTrue(matcher.reset(new byte[] {'\r', '\n'}, 1, 2).find());
      assertEquals(1, matcher.start());
    }
  }
}
