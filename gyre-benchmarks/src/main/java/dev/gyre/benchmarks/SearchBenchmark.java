package dev.gyre.benchmarks;

import dev.gyre.benchmarks.accuracy.RandomGraphs.Labelled;
import dev.gyre.model.Observation;
import dev.gyre.model.Partition;
import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import dev.gyre.run.Settings;
import dev.gyre.search.Sweeps;
import dev.gyre.search.Workshop;
import dev.gyre.starts.Signal;
import dev.gyre.starts.SphericalMeans;
import dev.gyre.starts.Subspace;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The kernels of the multilevel search on 100 planted groups, on every core. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the setup first.
public class SearchBenchmark {
  private static final int CENTRES = 512;

  @Param("1000000")
  public int vertices;

  private final Parallel parallel = new Parallel(Settings.defaults().threads());
  private final SplittableRandom random = new SplittableRandom(1);
  private Workshop workshop;
  private Partition partition;
  private Subspace subspace;
  private List<float[]> panels;
  private float[][] centres;

  @Setup
  public void start() {
    Labelled planted = Inputs.sample("roles-" + vertices);
    Observation seen = Observation.of(planted.graph(), Observation.Options.PLAIN);
    Units units = Units.of(seen);
    workshop = new Workshop(seen.noise(), seen.noise().corrections(), 1, parallel);
    partition = workshop.partition(units, seen.narrow(planted.labels()));
    subspace = new Subspace(units, parallel);
    panels = subspace.panels(Signal.ofArcs(), random);
    centres = SphericalMeans.centres(panels, CENTRES, random, parallel);
  }

  @Benchmark
  public Partition sweepOfMoves() {
    return new Sweeps(partition, 1, workshop).settle(1);
  }

  /** The block products of one panel. */
  @Benchmark
  public List<float[]> panel() {
    return subspace.panels(Signal.ofArcs().subList(0, 1), random);
  }

  @Benchmark
  public int[] nearestCentres() {
    return SphericalMeans.labels(panels, centres, parallel);
  }
}
