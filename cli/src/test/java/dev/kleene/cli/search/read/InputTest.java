package dev.kleene.cli.search.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputTest {
  private static final ReadOptions OPTIONS = new ReadOptions((byte) '\n', false, true, null, false);

  @Test
  void blocksAreWholeLinesAndAddUpToTheInput(@TempDir Path directory) throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 120; round++) {
      // Ends of lines and of the input fall on, and next to, every boundary that reading has.
      byte[] bytes = new byte[Math.max(0, nearBoundary(random, 24))];
      Arrays.fill(bytes, (byte) 'x');
      for (int i = random.nextInt(40); i > 0; i--) {
        int at = i == 1 && random.nextBoolean() ? bytes.length - 1 : nearBoundary(random, 24);
        if (at >= 0 && at < bytes.length) {
          bytes[at] = '\n';
        }
      }
      check(bytes, Input.of(new ByteArrayInputStream(bytes), -1, OPTIONS));
      check(bytes, Input.of(Files.write(directory.resolve("f"), bytes), bytes.length, OPTIONS));
    }
  }

  private static int nearBoundary(Random random, int reads) {
    int margin = Block.CAPACITY - 2 * Block.READ;
    return random.nextInt(reads) * Block.READ - random.nextInt(2) * margin + random.nextInt(5) - 2;
  }

  private static void check(byte[] expected, Input input) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Block block = new Block();
    try (input) {
      do {
        input.next(block);
        if (block.to > block.from) {
          assertEquals(all.size(), block.offset);
          assertEquals('\n', block.bytes[block.to - 1]);
          assertTrue(block.isLast || !block.terminatorIsSupplied);
          all.write(block.bytes, block.from, block.size());
        }
      } while (!block.isLast);
    }
    assertArrayEquals(expected, all.toByteArray());
  }
}
