package dev.kleene.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** The texts to be matched: generated from a fixed seed, or all taken from a folder. */
record Corpus(String prose, String cyrillic, String log) {
  static final int MAX_FOLDER_BYTES = 8 << 20;

  private static final int PROSE_CHARS = 1 << 19;
  private static final int LOG_LINES = 2000;
  private static final int VOCABULARY = 5000;

  /** Letters, each about as often as in English or Russian. */
  private static final String LATIN =
      "eeeeeeeeeeeetttttttttaaaaaaaaoooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbvkjxqz";

  private static final String CYRILLIC =
      "оооооооооооееееееееааааааааиииииииннннннттттттсссссрррррввввллллкккмммдддпппуууяяыыьгзбчйхжшюцщэф";

  static final List<String> NAMES =
      List.of("Stephen Kleene", "Ken Thompson", "Michael Rabin", "Dana Scott", "John Myhill");
  static final List<String> CYRILLIC_NAMES =
      List.of("Стивен Клини", "Кен Томпсон", "Майкл Рабин", "Дана Скотт", "Джон Майхилл");

  /** The files of a folder, or generated texts if its name is empty. */
  static Corpus of(String folder) {
    if (folder.isEmpty()) {
      Random random = new Random(1956);
      return new Corpus(
          prose(random, LATIN, NAMES), prose(random, CYRILLIC, CYRILLIC_NAMES), log(random));
    }
    String text = read(Path.of(folder));
    return new Corpus(text, text, text);
  }

  /** The files in order of name, up to {@link #MAX_FOLDER_BYTES} in all. */
  private static String read(Path folder) {
    StringBuilder text = new StringBuilder();
    int room = MAX_FOLDER_BYTES;
    try (Stream<Path> paths = Files.walk(folder.toRealPath())) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          byte[] bytes = in.readNBytes(room);
          room -= bytes.length;
          text.append(new String(bytes, UTF_8)).append(bytes.length > 0 ? "\n" : "");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Made-up words with Zipf's frequencies, and now and then a name. */
  private static String prose(Random random, String letters, List<String> names) {
    String[] words = new String[VOCABULARY];
    for (int rank = 0; rank < words.length; rank++) {
      words[rank] = word(random, letters, 2 + random.nextInt(2 + (int) Math.log1p(rank * 5.0)));
    }
    StringBuilder text = new StringBuilder();
    while (text.length() < PROSE_CHARS) {
      int start = text.length();
      for (int left = 3 + random.nextInt(12); left >= 0; left--) {
        boolean named = random.nextInt(1000) == 0;
        text.append(named ? pick(random, names) : words[zipf(random)]);
        text.append(left == 0 ? ".\n" : random.nextInt(12) == 0 ? ", " : " ");
      }
      text.setCharAt(start, Character.toUpperCase(text.charAt(start)));
    }
    return text.toString();
  }

  private static int zipf(Random random) {
    return (int) Math.pow(VOCABULARY, random.nextDouble()) - 1;
  }

  private static String word(Random random, String letters, int length) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < length; i++) {
      word.append(letters.charAt(random.nextInt(letters.length())));
    }
    return word.toString();
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String log(Random random) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < LOG_LINES; line++) {
      String user = word(random, LATIN, 4 + random.nextInt(6));
      int number = random.nextInt(60_000);
      String message =
          switch (random.nextInt(4)) {
            case 0 -> "login by " + user + " from 10.0." + number % 256 + ".7 port " + number;
            case 1 -> "mail for " + user + "@example.org queued as Q" + number + "x" + user;
            case 2 -> "user=" + user + " path=/files/" + number + " status=200 cached=";
            default -> "moved " + number + " blocks in " + number % 97 + ".25 seconds";
          };
      String level = pick(random, List.of("INFO", "INFO", "INFO", "WARN", "ERROR"));
      text.append(
          String.format(
              Locale.ROOT,
              "2024-03-14 09:%02d:%02d %s [worker-%d] %s\n",
              line / 60,
              line % 60,
              level,
              number % 16,
              message));
    }
    return text.toString();
  }
}
