package dev.kleene.cli.bench;

import dev.kleene.Matcher;
import dev.kleene.Pattern;
import dev.kleene.cli.jdk.WatchedText;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** An engine with the user's pattern. Each has its own loops, so neither spoils the other's JIT. */
sealed interface TimedEngine {
  String name();

  MatchDigest run(BenchTask task, List<? extends CharSequence> subjects);

  /** The same run, at some cost in speed, but ended by an exception once {@code stop} holds. */
  MatchDigest runUntil(BooleanSupplier stop, BenchTask task, List<String> subjects);

  record Kleene(Pattern pattern) implements TimedEngine {
    @Override
    public String name() {
      return "Kleene";
    }

    @Override
    public MatchDigest run(BenchTask task, List<? extends CharSequence> subjects) {
      MatchDigest.Builder digest = new MatchDigest.Builder();
      for (int i = 0; i < subjects.size(); i++) {
        Matcher matcher = pattern.matcher(subjects.get(i));
        if (task == BenchTask.FIND) {
          while (matcher.find()) {
            digest.add(matcher.start(), matcher.end());
          }
        } else if (task == BenchTask.MATCHES
            ? matcher.matches()
            : task == BenchTask.PREFIX ? matcher.lookingAt() : matcher.find()) {
          digest.add(i, i);
        }
      }
      return digest.build();
    }

    @Override
    public MatchDigest runUntil(BooleanSupplier stop, BenchTask task, List<String> subjects) {
      Pattern stoppable = pattern.withOptions(pattern.options().withCancellation(stop));
      return new Kleene(stoppable).run(task, subjects);
    }
  }

  record Jdk(java.util.regex.Pattern pattern) implements TimedEngine {
    @Override
    public String name() {
      return "java.util.regex";
    }

    @Override
    public MatchDigest run(BenchTask task, List<? extends CharSequence> subjects) {
      MatchDigest.Builder digest = new MatchDigest.Builder();
      for (int i = 0; i < subjects.size(); i++) {
        java.util.regex.Matcher matcher = pattern.matcher(subjects.get(i));
        if (task == BenchTask.FIND) {
          while (matcher.find()) {
            digest.add(matcher.start(), matcher.end());
          }
        } else if (task == BenchTask.MATCHES
            ? matcher.matches()
            : task == BenchTask.PREFIX ? matcher.lookingAt() : matcher.find()) {
          digest.add(i, i);
        }
      }
      return digest.build();
    }

    @Override
    public MatchDigest runUntil(BooleanSupplier stop, BenchTask task, List<String> subjects) {
      Runnable check =
          () -> {
            if (stop.getAsBoolean()) {
              throw new CancellationException();
            }
          };
      return run(task, subjects.stream().map(text -> new WatchedText(text, check)).toList());
    }
  }
}
