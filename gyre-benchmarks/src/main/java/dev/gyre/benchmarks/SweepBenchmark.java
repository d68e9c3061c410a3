package dev.gyre.benchmarks;

import dev.gyre.benchmarks.accuracy.RandomGraphs.Labelled;
import dev.gyre.model.Observation;
import dev.gyre.parallel.Parallel;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.propagation.LocalSweeper;
import dev.gyre.propagation.Propagation;
import dev.gyre.run.Settings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One sweep of belief propagation on the sparse model at K = 3, on every core. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the setup first.
public class SweepBenchmark {
  @Param("1000000")
  public int vertices;

  private Propagation propagation;

  @Setup
  public void start() {
    Labelled planted = Inputs.sample("sparse-" + vertices);
    Observation seen = Observation.of(planted.graph(), Observation.Options.PLAIN);
    Beliefs beliefs = Beliefs.leaningTo(seen.narrow(planted.labels()), 3);
    Parallel parallel = new Parallel(Settings.defaults().threads());
    LocalSweeper sweeper = new LocalSweeper(new LocalGraph(seen), beliefs, parallel);
    propagation = new Propagation(seen.noise(), seen.noise().corrections(), sweeper, 3);
  }

  @Benchmark
  public double sweep() {
    propagation.sweep();
    return propagation.change();
  }
}
