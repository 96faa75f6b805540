package dev.kleene.bench;

import dev.kleene.bench.engine.Contestant;
import dev.kleene.bench.engine.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The patterns that are timed. They spell classes out where they can, so that dk.brics can run. */
public enum Workload {
  LITERAL(Task.SEARCH, Input.PROSE, "Stephen Kleene"),
  IGNORE_CASE(Task.SEARCH, Input.PROSE, "(?i)stephen kleene"),
  ALTERNATION(Task.SEARCH, Input.PROSE, String.join("|", Corpus.NAMES)),
  CYRILLIC(Task.SEARCH, Input.CYRILLIC, String.join("|", Corpus.CYRILLIC_NAMES)),
  /** Its pattern is made of words from the corpus. */
  WORD_LIST(Task.SEARCH, Input.PROSE, ""),
  CLASS_REPEAT(Task.SEARCH, Input.PROSE, "[A-Za-z]{8,13}"),
  INNER_LITERAL(Task.SEARCH, Input.LOG, "[a-z0-9.]+@[a-z0-9.]+"),
  LOOKBEHIND(Task.SEARCH, Input.LOG, "(?<=port )[0-9]+"),
  NUMBER(Task.VALIDATE, Input.TOKENS, "-?[0-9]+(?:\\.[0-9]+)?"),
  EMAIL(Task.VALIDATE, Input.TOKENS, "[A-Za-z0-9._]+@[A-Za-z0-9.]+\\.[A-Za-z]{2,}"),
  PASSWORD(Task.VALIDATE, Input.TOKENS, "(?=.*[0-9])(?=.*[a-z])(?=.*[A-Z])[!-~]{8,}"),
  LOG_LINE(Task.GROUPS, Input.LINES, "^([0-9-]+) ([0-9:]+) ([A-Z]+) \\[(.*?)\\] (.*)$"),
  KEY_VALUE(Task.GROUPS, Input.LINES, "([a-z]+)=([^ ]*)"),
  DIGITS(Task.REPLACE, Input.LINES, "[0-9]+"),
  RARE_WORD(Task.REPLACE, Input.LINES, "ERROR|FATAL"),
  SEPARATOR(Task.COMPILE, Input.SENTENCE, " *, *"),
  TIMESTAMP(
      Task.COMPILE, Input.SENTENCE, "[0-9]{4}-[0-9]{2}-[0-9]{2}[ T][0-9]{2}(?::[0-9]{2}){1,2}");

  private static final int LISTED_WORDS = 200;
  private static final int MAX_SHORT_SUBJECTS = 20_000;

  private enum Input {
    PROSE,
    CYRILLIC,
    LOG,
    LINES,
    TOKENS,
    SENTENCE
  }

  final Task task;
  private final Input input;
  private final String regex;

  Workload(Task task, Input input, String regex) {
    this.task = task;
    this.input = input;
    this.regex = regex;
  }

  /** Such as {@code search/class-repeat}. */
  String label() {
    return (task + "/" + name()).toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The pattern as the report shows it. */
  String description() {
    return this == WORD_LIST ? "up to " + LISTED_WORDS + " words of the text" : regex;
  }

  Job job(Contestant engine, Corpus corpus) {
    return new Job(engine, task, regex(corpus), subjects(corpus));
  }

  /** Listed words are equally long, so that the first and the longest match are the same. */
  String regex(Corpus corpus) {
    if (this != WORD_LIST) {
      return regex;
    }
    Stream<String> words = Arrays.stream(corpus.prose().split("[^a-z]+"));
    return Stream.concat(Stream.of("automata"), words.filter(word -> word.length() == 8))
        .distinct()
        .limit(LISTED_WORDS)
        .collect(Collectors.joining("|"));
  }

  List<Subject> subjects(Corpus corpus) {
    Stream<String> texts =
        switch (input) {
          case PROSE -> Stream.of(corpus.prose());
          case CYRILLIC -> Stream.of(corpus.cyrillic());
          case LOG -> Stream.of(corpus.log());
          case LINES -> corpus.log().lines();
          case TOKENS -> Arrays.stream(corpus.log().split("\\s+", MAX_SHORT_SUBJECTS + 1));
          case SENTENCE -> Stream.of("started, as planned, at 2024-03-14 09:26:53");
        };
    return texts.limit(MAX_SHORT_SUBJECTS).map(Subject::new).toList();
  }
}
