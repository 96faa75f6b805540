package dev.kleene.cli.search.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteScanTest {
  private final Random random = new Random(1);

  @Test
  void scansAgreeWithStrings() {
    byte[] awkward = {0, 1, '\n', 11, (byte) 0x80, (byte) 0x8A, -1};
    for (int round = 0; round < 3000; round++) {
      byte[] bytes = new byte[random.nextInt(round % 10 == 0 ? 7000 : 40) + 1];
      Arrays.fill(bytes, (byte) 'x');
      for (int i = random.nextInt(12); i > 0; i--) {
        bytes[random.nextInt(bytes.length)] = awkward[random.nextInt(awkward.length)];
      }
      int from = random.nextInt(bytes.length);
      int to = from + random.nextInt(bytes.length - from + 1);
      String text = new String(bytes, from, to - from, ISO_8859_1);
      byte newline = '\n';
      assertEquals(from + (text + "\n").indexOf('\n'), ByteScan.indexOf(bytes, from, to, newline));
      assertEquals(from + (text + "\0").indexOf(0), ByteScan.firstZero(bytes, from, to));
      assertEquals(
          text.chars().filter(c -> c == '\n').count(), ByteScan.count(bytes, from, to, newline));
      assertEquals(
          from + text.replace('\0', '\n').lastIndexOf('\n') + 1,
          ByteScan.afterLast(bytes, from, to, newline, (byte) 0));
      ByteScan.replaceZeros(bytes, from, to, newline);
      assertEquals(text.replace('\0', '\n'), new String(bytes, from, to - from, ISO_8859_1));
    }
  }

  @Test
  void utf8IsWhatSurvivesDecoding() {
    int[] edges = {
      'a', 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xE0, 0xED, 0xF0, 0xF4, 0xF5, 0xFF
    };
    for (int round = 0; round < 50_000; round++) {
      byte[] bytes =
          ("a".repeat(random.nextInt(9)) + "é€😀" + "a".repeat(random.nextInt(3))).getBytes(UTF_8);
      for (int i = random.nextInt(3); i > 0; i--) {
        bytes[random.nextInt(bytes.length)] = (byte) edges[random.nextInt(edges.length)];
      }
      byte[] cut = Arrays.copyOf(bytes, bytes.length - random.nextInt(2));
      assertEquals(
          Arrays.equals(cut, new String(cut, UTF_8).getBytes(UTF_8)),
          ByteScan.isUtf8(cut, 0, cut.length),
          Arrays.toString(cut));
    }
  }
}
