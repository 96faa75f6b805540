package dev.kleene.cli.bench;

import dev.kleene.audit.BacktrackingAnalysis.Call;
import java.util.List;

/** What the engines are asked to do with a text. */
enum BenchTask {
  FIND(Call.FIND_ALL, "find every match", "match", "matches"),
  FIRST(Call.FIND, "find one match", "match", "matches"),
  PREFIX(Call.LOOKING_AT, "match the start of the text", "match", "matches"),
  LINES(Call.FIND, "find the lines that hold a match", "line", "lines"),
  MATCHES(Call.MATCHES, "match the whole text", "match", "matches");

  /** What is asked about each subject. */
  final Call call;

  final String description;
  private final String singular;
  private final String plural;

  BenchTask(Call call, String description, String singular, String plural) {
    this.call = call;
    this.description = description;
    this.singular = singular;
    this.plural = plural;
  }

  static BenchTask of(Call call) {
    return switch (call) {
      case FIND -> FIRST;
      case FIND_ALL -> FIND;
      case LOOKING_AT -> PREFIX;
      case MATCHES -> MATCHES;
    };
  }

  /** The strings that each get a matcher of their own. */
  List<String> subjects(String text) {
    return this == LINES ? text.lines().toList() : List.of(text);
  }

  String describe(MatchDigest answer) {
    return answer.count() + " " + (answer.count() == 1 ? singular : plural);
  }
}
