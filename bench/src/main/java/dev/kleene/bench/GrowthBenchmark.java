package dev.kleene.bench;

import dev.kleene.bench.engine.Contestant;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A blow-up at one size. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls the set-up.
public class GrowthBenchmark {
  @Param public Contestant engine;
  @Param public BlowUp blowUp;

  @Param("16")
  public int size;

  private Job job;

  @Setup
  public void prepare() {
    job = blowUp.job(engine, size);
  }

  @Benchmark
  public long run() {
    return job.run();
  }
}
