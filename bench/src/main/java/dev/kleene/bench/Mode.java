package dev.kleene.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How long each figure is measured for. */
enum Mode {
  QUICK,
  FULL;

  /** Each figure comes from fresh JVMs. */
  ChainedOptionsBuilder usual() {
    return this == QUICK ? options(1, 2, 1, 250) : options(2, 3, 3, 1000);
  }

  /** Growth has many points and spans orders of magnitude, so a quick run does without forks. */
  ChainedOptionsBuilder growth() {
    return this == QUICK ? options(0, 1, 1, 60) : options(1, 2, 2, 500);
  }

  /** How many JVMs each engine gets for a row of a pattern's life; short runs vary most. */
  int freshJvms(int uses) {
    return (this == QUICK ? 1 : 3) * (uses <= 300 ? 5 : 2);
  }

  private static ChainedOptionsBuilder options(int forks, int warmUps, int runs, int millis) {
    return new OptionsBuilder()
        .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(forks)
        // A heap that grows would charge the engines that allocate for its page faults.
        .jvmArgsAppend("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
        .warmupIterations(warmUps)
        .warmupTime(TimeValue.milliseconds(millis))
        .measurementIterations(runs)
        .measurementTime(TimeValue.milliseconds(millis))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }
}
