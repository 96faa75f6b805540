package dev.kleene.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Signals;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Typical commands on made-up files. The launcher has a JVM watch them so that later runs start
 * sooner, and a resident JVM repeats the searches until their code is compiled.
 */
public final class Rehearsal implements Closeable {
  private static final List<String> SMALL_SEARCHES =
      List.of(
          "grep -n needle small",
          "grep -Eio (kle+ne|star)[a-z]{2,} small",
          "grep -Pw --color=always \\d+\\s\\w+ small",
          "grep -vx -C1 .*e.* -",
          "grep -rl --include=s* --gitignore é .",
          "grep -rn Zebra tree",
          "grep -rni zebra tree",
          "grep -rlw needle tree",
          "grep -rcw the tree",
          "search (0+1)*110 small");

  private static final List<String> BIG_SEARCHES =
      List.of(
          "grep -Fc -e alpha -e omega -e gamma big",
          "grep -En [A-Z][a-z]+ology big",
          "grep -Ec [a-m]{9} big",
          "grep -Fcf words big",
          "grep -cw an big",
          "grep -ci needle big",
          "grep -Eo [0-9]{3} big",
          "grep -Ec Kleene.starred|Geology.machine|needle.alpha big");

  private static final List<String> OTHER_COMMANDS =
      List.of("min (a+b)*abb", "equiv (ab)*a a(ba)*", "match a*b aab", "min a+");

  /** Code that runs once for a search or a folder needs this many to be compiled. */
  private static final int SMALL_ROUNDS = 40;

  private final byte[] text = sample();
  private final Path directory;
  private boolean hasFiles;

  /** The directory is made when it is first needed, and deleted on closing. */
  Rehearsal(Path directory) {
    this.directory = directory;
  }

  /**
   * Takes {@code search} or {@code other}, and a directory to make. Every later run loads all the
   * classes that its rehearsal did, so searches have one of their own, which uses nothing fancy.
   */
  public static void main(String[] arguments) throws IOException {
    ThisProcess.arguments(arguments);
    ThisProcess.environment().discardsOutput();
    List<String> commands = new ArrayList<>(SMALL_SEARCHES);
    commands.addAll(BIG_SEARCHES);
    boolean searches = arguments[0].equals("search");
    try (Rehearsal rehearsal = new Rehearsal(Path.of(arguments[1]))) {
      for (String command : searches ? commands : OTHER_COMMANDS) {
        rehearsal.run(command);
      }
    }
    if (searches) {
      Signals.restoreDefaults();
      // A JVM writes down what it watched as it halts.
      Runtime.getRuntime().halt(0);
    }
    System.exit(0);
  }

  /** What a resident JVM runs, in order. */
  static List<String> warmUp() {
    List<String> commands = new ArrayList<>(SMALL_SEARCHES);
    commands.addAll(BIG_SEARCHES);
    commands.addAll(BIG_SEARCHES);
    for (int round = 0; round < SMALL_ROUNDS; round++) {
      commands.addAll(SMALL_SEARCHES);
    }
    return commands;
  }

  /** The first call writes the files. */
  void run(String command) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(
        List.of(command.split(" ")),
        Environment.of(new ByteArrayInputStream(text), nowhere, nowhere, directory()));
  }

  private synchronized Path directory() throws IOException {
    if (!hasFiles) {
      Files.createDirectory(directory);
      hasFiles = true;
      Files.write(directory.resolve("small"), text);
      Files.write(directory.resolve("words"), words());
      try (OutputStream big = Files.newOutputStream(directory.resolve("big"))) {
        for (int i = 0; i < 110; i++) {
          big.write(text);
        }
      }
      plantTree(directory.resolve("tree"), text);
    }
    return directory;
  }

  @Override
  public synchronized void close() {
    if (hasFiles) {
      delete(directory.toFile());
    }
  }

  /**
   * Enough files and folders that the code for each is compiled, and varied enough that a real tree
   * takes few branches that the compiler left out: folders nested, empty and crowded, names out of
   * order, files from empty to several blocks long, and a word that is rare.
   */
  private static void plantTree(Path root, byte[] text) throws IOException {
    Random random = new Random(1);
    Files.createDirectories(root.resolve("empty"));
    for (int i = 0; i < 500; i++) {
      Path folder = root.resolve(i < 200 ? "crowded" : "folder" + i / 40 + "/inner" + i / 5);
      folder = Files.createDirectories(i % 9 == 0 ? folder.resolve("deeper") : folder);
      try (OutputStream file =
          Files.newOutputStream(folder.resolve(random.nextInt(999) + "." + i))) {
        for (int copies = i % 50 == 1 ? 1 + random.nextInt(4) : 0; copies > 0; copies--) {
          file.write(text);
        }
        file.write(text, 0, i % 100 == 0 ? 0 : random.nextInt(1 << random.nextInt(15)));
        file.write(
            (i % 40 == 1 ? "a Zebra, Zebras\nZebra\n" : i % 7 == 0 ? "" : "\n").getBytes(UTF_8));
      }
    }
  }

  /** Not by Commons IO, since every later run would load whatever a rehearsal has. */
  private static void delete(File file) {
    File[] entries = file.listFiles();
    if (entries != null) {
      for (File entry : entries) {
        delete(entry);
      }
    }
    file.delete();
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
