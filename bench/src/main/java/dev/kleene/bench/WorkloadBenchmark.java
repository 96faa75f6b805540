package dev.kleene.bench;

import dev.kleene.bench.engine.Contestant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pass of a workload. All the benchmark's threads share one compiled pattern. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls the set-up.
public class WorkloadBenchmark {
  @Param public Contestant engine;
  @Param public Workload workload;

  @Param("")
  public String corpus;

  private Job job;

  @Setup
  public void prepare() {
    job = workload.job(engine, Corpus.of(corpus));
  }

  @Benchmark
  public long run() {
    return job.run();
  }
}
