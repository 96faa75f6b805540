package dev.kleene.cli.audit;

import dev.kleene.Options;
import dev.kleene.Pattern;
import dev.kleene.RegexLimitException;
import dev.kleene.Syntax;
import dev.kleene.audit.BacktrackingAnalysis.Call;
import dev.kleene.cli.audit.source.JavaSource;
import dev.kleene.cli.audit.source.PatternUse;
import dev.kleene.cli.command.CommandException;
import dev.kleene.cli.command.Environment;
import dev.kleene.cli.command.Runner;
import dev.kleene.cli.jdk.Judgement;
import dev.kleene.cli.picture.Lettering;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;

/** Reads sources and judges patterns on every core, and keeps the results in order. */
final class AuditRun implements AutoCloseable {
  /** JavaParser recurses with the nesting of a source. */
  private static final long STACK_BYTES = 64 << 20;

  /** A large model takes some 100 MB, and each thread may have one. */
  private static final int MAX_THREADS = 8;

  private static final long QUIET_NANOS = 300_000_000;
  private static final long TICK_NANOS = 100_000_000;
  private static final String ERASE = "\r\033[K";

  private record Question(String regex, int flags, Call call) {}

  private final Environment environment;
  private final Call assumed;
  private final ExecutorService workers =
      Executors.newFixedThreadPool(
          Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()),
          job -> {
            Thread thread = new Thread(null, job, "audit", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });
  private final Map<Question, Judgement> judgements = new ConcurrentHashMap<>();
  private final List<String> skipped = new ArrayList<>();
  private long nextProgress = System.nanoTime() + QUIET_NANOS;
  private boolean showsProgress;

  /** {@code assumed} is the call for a pattern whose use is not known. */
  AuditRun(Environment environment, Call assumed) {
    this.environment = environment;
    this.assumed = assumed;
  }

  AuditResults audit(List<PatternUse> given, List<JavaSource> sources) {
    List<PatternUse> uses = new ArrayList<>(given);
    each(
        sources,
        "files read",
        JavaSource::patterns,
        uses::addAll,
        (s, e) -> skip(Lettering.visible(Runner.describe(e))));
    int files = sources.size() - skipped.size();
    List<AuditedPattern> patterns = new ArrayList<>();
    each(
        uses.stream().filter(use -> use.regex() != null).toList(),
        "patterns judged",
        this::judge,
        patterns::add,
        (use, failure) -> patterns.add(invalid(use, failure)));
    List<PatternUse> variable = uses.stream().filter(use -> use.regex() == null).toList();
    return new AuditResults(patterns, variable, files, skipped);
  }

  private AuditedPattern judge(PatternUse use) {
    String regex = Objects.requireNonNull(use.regex());
    Judgement worst =
        (use.calls().isEmpty() ? Set.of(assumed) : use.calls())
            .stream()
                .map(call -> judgement(new Question(regex, use.flags(), call)))
                .min(Judgement.WORST_FIRST)
                .orElseThrow();
    return new AuditedPattern(use, regex, worst, true, hasBackreference(regex, use.flags()));
  }

  private Judgement judgement(Question question) {
    Judgement judgement = judgements.get(question);
    if (judgement == null) {
      judgement = Judgement.of(question.regex(), question.flags(), question.call());
      judgements.put(question, judgement);
    }
    return judgement;
  }

  private static boolean hasBackreference(String regex, int flags) {
    return !compiles(regex, flags, Options.DEFAULT)
        && compiles(regex, flags, Options.DEFAULT.withBackreferences());
  }

  private static boolean compiles(String regex, int flags, Options options) {
    try {
      Pattern.compile(regex, Syntax.JAVA, flags, options);
      return true;
    } catch (PatternSyntaxException | RegexLimitException e) {
      return false;
    }
  }

  private AuditedPattern invalid(PatternUse use, RuntimeException failure) {
    String message = Runner.describe(failure);
    skip((use.file().isEmpty() ? "" : Lettering.visible(use.place()) + ": ") + message);
    Call call = use.calls().stream().findFirst().orElse(assumed);
    String reason = "it is not a valid pattern: " + message.lines().findFirst().orElse("");
    return new AuditedPattern(
        use, Objects.requireNonNull(use.regex()), Judgement.unknown(call, reason), false, false);
  }

  private void skip(String message) {
    eraseProgress();
    skipped.add(message);
    environment.warn(message);
  }

  private <T, R> void each(
      List<T> items,
      String progress,
      Function<T, R> job,
      Consumer<R> done,
      BiConsumer<T, RuntimeException> refused) {
    List<Future<R>> results = new ArrayList<>();
    items.forEach(item -> results.add(workers.submit(() -> job.apply(item))));
    for (int i = 0; i < items.size(); i++) {
      showProgress(i, items.size(), progress);
      try {
        done.accept(results.get(i).get());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException e) {
        Throwable cause = e.getCause();
        if (cause instanceof CommandException
            || cause instanceof IllegalArgumentException
            || cause instanceof RegexLimitException) {
          refused.accept(items.get(i), (RuntimeException) cause);
        } else if (cause instanceof Error error) {
          throw error;
        } else {
          throw new IllegalStateException(cause);
        }
      }
    }
  }

  private void showProgress(int done, int all, String what) {
    if (environment.errIsTerminal() && System.nanoTime() - nextProgress >= 0) {
      String program = environment.program();
      environment.printError(
          String.format(Locale.ROOT, "%s%s: %,d of %,d %s", ERASE, program, done, all, what));
      showsProgress = true;
      nextProgress = System.nanoTime() + TICK_NANOS;
    }
  }

  private void eraseProgress() {
    if (showsProgress) {
      environment.printError(ERASE);
      showsProgress = false;
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
    eraseProgress();
  }
}
