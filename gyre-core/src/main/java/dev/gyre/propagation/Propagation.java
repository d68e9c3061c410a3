package dev.gyre.propagation;

import dev.gyre.model.ClassFlows;
import dev.gyre.model.Correction;
import dev.gyre.model.NullModel;
import dev.gyre.model.Priors;
import dev.gyre.model.Score;
import dev.gyre.model.Tally;
import dev.gyre.parallel.Parallel;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of direction-aware belief propagation, which refits the model after every sweep. It holds
 * the model; beliefs and messages stay behind the {@link Sweeper}.
 *
 * <p>Its score is the {@link Score} of the expected counts plus the Bethe entropy of the beliefs.
 * That estimates the sum over all labellings where the score of a partition takes only one, and the
 * two are the same once every belief is sure.
 */
public final class Propagation {
  /** The mean change of a belief in one sweep at which a run has come to rest. */
  public static final double AT_REST = 3e-4;

  private static final double DAMPING_STEP = 0.15;
  private static final double MAX_DAMPING = 0.6;
  private static final int MEMORY = 5;

  private final NullModel noise;

  private final Sweeper sweeper;
  private final int k;

  private Priors priors;
  private Tally tally;
  private Rates rates;
  private ClassFlows arcs;
  private double[] members;
  private double @Nullable [] logBias;

  /** The vertices' part of the Bethe entropy. */
  private double vertexPart;

  /** The scores of the last sweeps, oldest first. */
  private final List<Double> scores = new ArrayList<>();

  private double damping;
  private double change = 1;
  private int sweeps;

  /**
   * Starts from the sweeper's beliefs, with the correction that suits them best. It keeps that one,
   * since a change sets the beliefs swinging.
   */
  public Propagation(NullModel noise, List<Correction> corrections, Sweeper sweeper, int k) {
    this(noise, corrections, sweeper, count(noise, sweeper, k));
  }

  /**
   * Goes on from the sweeper's beliefs and the counts that an earlier run had for them. The beliefs
   * and the model imply the messages, so those are restored without having been kept.
   */
  public static Propagation resume(
      NullModel noise, List<Correction> corrections, Sweeper sweeper, Estimate earlier) {
    Propagation run = new Propagation(noise, corrections, sweeper, earlier);
    sweeper.prime(new Potentials(run.k, run.rates.couplings(), new double[run.members.length], 0));
    return run;
  }

  private static Estimate count(NullModel noise, Sweeper sweeper, int k) {
    Potentials flat = Potentials.flat(noise, k);
    Totals start = sweeper.count(flat);
    return new Estimate(k, start.flows(EdgeKinds.of(noise), flat), start.members, 0);
  }

  private Propagation(
      NullModel noise, List<Correction> corrections, Sweeper sweeper, Estimate start) {
    this.noise = noise;
    this.sweeper = sweeper;
    k = start.k();
    members = start.members();
    arcs = start.flows();
    damping = start.damping();
    tally = Tally.of(noise, k, arcs, members);
    priors = Priors.initial(noise).fit(tally, corrections);
    rates = new Rates(noise, priors, arcs, members);
  }

  /** Sweeps once, and refits the model. */
  public void sweep() {
    Parallel.checkInterrupt();
    double keep = logBias == null ? 0 : damping;
    double[] bias = priors.logShares(tally);
    double[] field = rates.field(members);
    for (int i = 0; i < bias.length; i++) {
      // The field cancels the messages' common drift, so both must be damped alike.
      bias[i] = (1 - keep) * (bias[i] - field[i]) + (logBias == null ? 0 : keep * logBias[i]);
    }
    Potentials potentials = new Potentials(k, rates.couplings(), bias, keep);
    Totals totals = sweeper.sweep(potentials);

    // The edges saw the beliefs from before this sweep, so they go with the old members.
    arcs = totals.flows(EdgeKinds.of(noise), potentials);
    tally = Tally.of(noise, k, arcs, members);
    priors = priors.fit(tally, List.of(priors.correction()));
    if (sweeps > 0) {
      scores.add(Score.ofBeliefs(tally, priors, vertexPart + totals.edgeLog - rates.energy(arcs)));
      scores.subList(0, Math.max(0, scores.size() - MEMORY)).clear();
    }
    rates = new Rates(noise, priors, arcs, members);
    watch(totals);

    logBias = bias;
    members = totals.members;
    vertexPart = totals.vertexLog;
    for (int i = 0; i < members.length; i++) {
      vertexPart -= members[i] * potentials.logBias[i];
    }
    sweeps++;
  }

  /** Damps more when the score falls while the beliefs do not settle: the sign of oscillation. */
  private void watch(Totals totals) {
    double newChange = totals.change / noise.vertices();
    if (sweeps >= 3 && newChange > 0.9 * change && lastStep() < 0) {
      damping = Math.min(MAX_DAMPING, damping + DAMPING_STEP);
    }
    change = newChange / (1 - damping);
  }

  public int k() {
    return k;
  }

  /**
   * The log Bayes factor against the null, in nats. It needs two sweeps. Bethe's formula overshoots
   * while beliefs oscillate, so a run that has had to be damped answers with its lowest of late.
   */
  public double score() {
    List<Double> counted =
        damping > 0 ? scores : scores.subList(Math.max(0, scores.size() - 1), scores.size());
    return counted.stream().mapToDouble(score -> score).min().orElse(Double.NEGATIVE_INFINITY);
  }

  /** What the last sweep added to the score. */
  public double lastStep() {
    int last = scores.size() - 1;
    return last < 1 ? Double.POSITIVE_INFINITY : scores.get(last) - scores.get(last - 1);
  }

  /** How far apart the last three scores lie. */
  public double spread() {
    DoubleSummaryStatistics last =
        scores.stream()
            .skip(Math.max(0, scores.size() - 3))
            .mapToDouble(x -> x)
            .summaryStatistics();
    return last.getCount() < 3 ? Double.POSITIVE_INFINITY : last.getMax() - last.getMin();
  }

  /** The mean change of a belief in the last sweep. */
  public double change() {
    return change;
  }

  public int sweeps() {
    return sweeps;
  }

  /** The price of the rates, which the score has paid. */
  public double penalty() {
    return Score.penalty(tally, priors);
  }

  public Priors priors() {
    return priors;
  }

  /** The expected counts. */
  public Tally tally() {
    return tally;
  }

  /** The counts from which a later run can go on. */
  public Estimate estimate() {
    return new Estimate(k, arcs, members, damping);
  }
}
