package dev.kleene.cli.bench;

import java.util.List;

/** What the engines are asked to do with a text. */
enum BenchTask {
  FIND("find every match", "match", "matches"),
  LINES("find the lines that hold a match", "line", "lines"),
  MATCHES("match the whole text", "match", "matches");

  final String description;
  private final String singular;
  private final String plural;

  BenchTask(String description, String singular, String plural) {
    this.description = description;
    this.singular = singular;
    this.plural = plural;
  }

  /** The strings that each get a matcher of their own. */
  List<String> subjects(String text) {
    return this == LINES ? text.lines().toList() : List.of(text);
  }

  String describe(MatchDigest answer) {
    return answer.count() + " " + (answer.count() == 1 ? singular : plural);
  }
}
