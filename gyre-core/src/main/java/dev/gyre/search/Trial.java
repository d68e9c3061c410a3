package dev.gyre.search;

import dev.gyre.propagation.NullModel;
import dev.gyre.propagation.Propagation;
import dev.gyre.propagation.Sweeper;

/** The few sweeps that test another method's clusters against noise. */
public final class Trial {
  private static final int MOST_SWEEPS = 12;

  /** Below this ARI with the clusters, the model has found its structure without their help. */
  private static final double RESEMBLANCE = 0.03;

  /** In nats a sweep. A score that still moves, however slowly, may be growing exponentially. */
  private static final double STALLED = 0.05;

  private Trial() {}

  /**
   * An arc tells at most both its ends' clusters, so no fit could pay for very many clusters, or
   * for a few stray vertices beside one that holds the rest.
   *
   * @param entropy that of the cluster at an arc's end, in nats, or a bound such as log K
   */
  public static boolean isHopeless(NullModel noise, int k, double entropy) {
    return noise.penalty(k) > 2 * noise.arcs() * entropy;
  }

  /**
   * Sweeps from beliefs that lean to the clusters, until the model surely pays, stalls or times
   * out.
   */
  public static Propagation run(NullModel noise, Sweeper sweeper, int k) {
    Propagation run = new Propagation(noise, sweeper, k);
    run.run(3, 0);
    double step = Double.POSITIVE_INFINITY;
    while (run.sweeps() < MOST_SWEEPS && run.score() < run.doubt() && step > STALLED) {
      double before = run.score();
      run.sweep();
      step = Math.abs(run.score() - before);
    }
    return run;
  }

  /**
   * The gain that the clusters may claim, given their ARI with the labels that the run ended at.
   */
  public static double gain(Propagation run, double ari) {
    return ari < RESEMBLANCE ? 0 : run.gain() - run.doubt();
  }
}
