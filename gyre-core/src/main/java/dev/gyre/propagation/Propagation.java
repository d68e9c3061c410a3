package dev.gyre.propagation;

import dev.gyre.linalg.Parallel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of direction-aware belief propagation, which refits the rates and the prior after every
 * sweep. It holds the model; beliefs and messages stay behind the {@link Sweeper}.
 */
public final class Propagation {
  /** The mean change of a belief in one sweep at which a run has come to rest. */
  public static final double AT_REST = 3e-4;

  private static final double MAX_DAMPING = 0.6;
  private static final int MEMORY = 5;
  private static final double NATS_PER_LONE_END = 0.15;

  private final NullModel noise;
  private final Sweeper sweeper;
  private final int k;
  private final Prior prior;
  private final boolean learns;
  private Rates rates;
  private double[] members;
  private double[] reach;
  private double @Nullable [] logBias;

  /** The vertices' part of the Bethe log-likelihood that does not depend on the model. */
  private double vertexPart;

  /** The gains of the last sweeps, oldest first. */
  private final List<Double> gains = new ArrayList<>();

  private double damping;

  private double change = 1;
  private int sweeps;

  /** Starts a run that learns its rates, the first ones from the sweeper's beliefs. */
  public Propagation(NullModel noise, Sweeper sweeper, int k) {
    this(noise, sweeper, k, null);
  }

  /** Starts a run that keeps the given rates, and the prior of the starting beliefs. */
  public Propagation(NullModel noise, Sweeper sweeper, int k, @Nullable Rates known) {
    this.noise = noise;
    this.sweeper = sweeper;
    this.k = k;
    Census start = new Census(noise, sweeper, k);
    members = start.members;
    reach = noise.reach(members, k);
    prior = new Prior(noise.classes(), k);
    prior.fit(members, 20, 1);
    learns = known == null;
    rates = known != null ? known : Rates.fit(noise, k, start.arcs(), start.exposure());
  }

  /** Sweeps until the beliefs change by less than {@code rest}, at most {@code most} more times. */
  public void run(int most, double rest) {
    for (int i = 0; i < most && (change > rest || sweeps < 3); i++) {
      Parallel.checkInterrupt();
      sweep();
    }
  }

  /** Sweeps once, and refits the model. */
  public void sweep() {
    double[] logPrior = prior.logTable();
    double[] field = rates.field(reach);
    double keep = logBias == null ? 0 : damping;
    double[] bias = new double[field.length];
    double modelPart = noise.arcs();
    for (int i = 0; i < bias.length; i++) {
      // The field cancels the messages' common drift, so both must be damped alike.
      bias[i] = (1 - keep) * (logPrior[i] - field[i]) + (logBias == null ? 0 : keep * logBias[i]);
      modelPart += members[i] * (logPrior[i] - field[i] / 2);
    }
    Potentials potentials = new Potentials(k, rates.couplings(), bias, keep);
    Totals totals = sweeper.sweep(potentials);
    if (sweeps > 0) {
      gains.add(vertexPart + modelPart + totals.edgeLog);
      gains.subList(0, Math.max(0, gains.size() - MEMORY)).clear();
    }
    watch(totals);
    if (learns) {
      // The edges saw the beliefs from before this sweep, so their exposure is the old one.
      double[] exposure = noise.exposure(members, reach, k);
      rates = Rates.fit(noise, k, totals.arcs(noise.types(), potentials), exposure);
      // A prior that follows the sizes at once can swing with them, which damping does not stop.
      prior.fit(totals.members, 1, (1 - damping) * (1 - damping));
    }
    logBias = bias;
    members = totals.members;
    reach = noise.reach(members, k);
    vertexPart = totals.vertexLog;
    for (int i = 0; i < members.length; i++) {
      vertexPart -= members[i] * potentials.logBias[i];
    }
    sweeps++;
  }

  /** Damps more when the score falls while the beliefs do not settle: the sign of oscillation. */
  private void watch(Totals totals) {
    double newChange = totals.change / noise.classes().vertices();
    if (sweeps >= 3 && newChange > 0.9 * change && lastStep() < 0) {
      damping = Math.min(MAX_DAMPING, damping + 0.15);
    }

    change = newChange / (1 - damping);
  }

  public int k() {
    return k;
  }

  /**
   * The Bethe log-likelihood less that of K = 1, in nats. It needs two sweeps. The formula
   * overshoots while beliefs swing, so a run that has had to be damped answers with a mean.
   */
  public double gain() {
    List<Double> counted =
        damping > 0 ? gains : gains.subList(Math.max(0, gains.size() - 1), gains.size());
    return counted.stream().mapToDouble(gain -> gain).average().orElse(Double.NEGATIVE_INFINITY);
  }

  /** The gain less the price of the parameters: above 0 for structure that noise would not give. */
  public double score() {
    return gain() - penalty();
  }

  /**
   * The price of the parameters. A giant hub's pairs saturate, which flattens its rates, so a
   * cluster of its own would gain a little from each arc. It must gain more than that.
   */
  public double penalty() {
    double loneEnds = 0;
    for (int a = 0; a < k; a++) {
      loneEnds += noise.classes().loneHubEnds(members, a, k);
    }
    return noise.penalty(k) + NATS_PER_LONE_END * loneEnds;
  }

  /** What the last sweep added to the gain. */
  public double lastStep() {
    int last = gains.size() - 1;
    return last < 1 ? Double.POSITIVE_INFINITY : gains.get(last) - gains.get(last - 1);
  }

  /** How far the gain may be off while beliefs swing: its last step, or its largest recent fall. */
  public double doubt() {
    double doubt = Math.abs(lastStep());
    for (int i = 1; i < gains.size(); i++) {
      doubt = Math.max(doubt, gains.get(i - 1) - gains.get(i));
    }
    return doubt;
  }

  /** The mean change of a belief in the last sweep. */
  public double change() {
    return change;
  }

  public int sweeps() {
    return sweeps;
  }
}
