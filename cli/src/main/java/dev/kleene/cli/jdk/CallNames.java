package dev.kleene.cli.jdk;

import dev.kleene.audit.BacktrackingAnalysis.Call;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Flag;
import java.util.Arrays;

/** How commands spell the calls of a matcher. */
public final class CallNames {
  private CallNames() {}

  public static Flag flag(String summary) {
    return Flag.of(
        "--call=NAME",
        summary,
        Arrays.stream(Call.values()).map(CallNames::word).toArray(String[]::new));
  }

  public static Call chosen(Arguments arguments, Flag flag, Call fallback) {
    String word = arguments.choice(flag, word(fallback));
    return Arrays.stream(Call.values()).filter(c -> word(c).equals(word)).findFirst().orElseThrow();
  }

  /** As a flag's value and in JSON. */
  public static String word(Call call) {
    return switch (call) {
      case FIND -> "find";
      case FIND_ALL -> "find-all";
      case LOOKING_AT -> "lookingAt";
      case MATCHES -> "matches";
    };
  }

  /** In a sentence. */
  public static String phrase(Call call) {
    return call == Call.FIND_ALL ? "a find() loop" : word(call) + "()";
  }
}
