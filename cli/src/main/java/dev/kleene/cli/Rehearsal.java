package dev.kleene.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Signals;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Typical commands, which the launcher has the JVM watch so that later runs start sooner. */
public final class Rehearsal {
  private static final List<String> COMMANDS =
      List.of(
          "grep -n needle small",
          "grep -Eio (kle+ne|star)[a-z]{2,} small",
          "grep -Pw --color=always \\d+\\s\\w+ small",
          "grep -vx -C1 .*e.* -",
          "grep -Fc -e alpha -e omega -e gamma big",
          "grep -En [A-Z][a-z]+ology big",
          "grep -Ec [a-m]{9} big",
          "grep -Fcf words big",
          "grep -cw an big",
          "grep -ci needle big",
          "grep -rl --include=s* --gitignore é .",
          "grep -rn needle tree",
          "grep -ril zebra tree",
          "grep -rcw the tree",
          "grep -Eo [0-9]{3} big",
          "grep -Ec Kleene.starred|Geology.machine|needle.alpha big",
          "search (0+1)*110 small",
          "search a+ small",
          "min (a+b)*abb",
          "equiv (ab)*a a(ba)*",
          "match a*b aab");

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Signals.restoreDefaults();
    ThisProcess.arguments(arguments);
    ThisProcess.environment();
    Path directory = Files.createTempDirectory("kleene");
    byte[] text = sample();
    try {
      Files.write(directory.resolve("small"), text);
      Files.write(directory.resolve("words"), words());
      try (OutputStream big = Files.newOutputStream(directory.resolve("big"))) {
        for (int i = 0; i < 110; i++) {
          big.write(text);
        }
      }
      plantTree(directory.resolve("tree"), text);
      OutputStream nowhere = OutputStream.nullOutputStream();
      for (String command : COMMANDS) {
        Main.run(
            List.of(command.split(" ")),
            Environment.of(new ByteArrayInputStream(text), nowhere, nowhere, directory));
      }
    } finally {
      delete(directory.toFile());
    }
    System.exit(0);
  }

  /** Enough files and folders that the code for each is compiled, with names out of order. */
  private static void plantTree(Path root, byte[] text) throws IOException {
    for (int i = 0; i < 400; i++) {
      Path folder = Files.createDirectories(root.resolve("folder" + i / 10));
      Files.write(folder.resolve("file" + i * 7 % 10), Arrays.copyOf(text, 25 * i));
    }
  }

  /** Not by Commons IO, since every later run would load whatever a rehearsal has. */
  private static void delete(File file) throws IOException {
    File[] entries = file.listFiles();
    if (entries != null) {
      for (File entry : entries) {
        delete(entry);
      }
    }
    Files.delete(file.toPath());
  }

  private static List<String> words() {
    Random random = new Random(1);
    List<String> words = new ArrayList<>(List.of("Kleene starred", "machine, of the"));
    while (words.size() < 1000) {
      words.add(Long.toString(random.nextLong(), Character.MAX_RADIX));
    }
    return words;
  }

  private static byte[] sample() {
    String[] words =
        "the an of and needle Kleene starred 110 42 alpha Geology café is, it. machine"
            .split(" ", -1);
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    while (text.length() < 80_000) {
      text.append(words[random.nextInt(words.length)]).append(random.nextInt(8) == 0 ? '\n' : ' ');
    }
    return text.toString().getBytes(UTF_8);
  }
}
