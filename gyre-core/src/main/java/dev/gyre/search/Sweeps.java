package dev.gyre.search;

import dev.gyre.model.Links;
import dev.gyre.model.Partition;
import dev.gyre.model.Units;
import java.util.function.IntPredicate;

/**
 * Moves single units, each to the cluster where it is worth most. A batch of units is priced side
 * by side, and its moves are then checked and made in order, so that any number of threads gives
 * the same result.
 */
public final class Sweeps {
  private static final int SEATS = 2;
  private static final int BATCHES = 16;

  /** A smaller gain is rounding error. */
  private static final double LEAST_GAIN = 1e-6;

  /** Settling ends when a sweep moves no more than one unit in this many. */
  public static final int FEW = 200;

  /**
   * A unit whose cluster leads by this many nats is not visited again. At 3 the score fell by 1% on
   * real graphs; visiting all gained less than that.
   */
  private static final float CLEAR_LEAD = 4;

  /** What each half arc to a neighbour that has moved takes off a unit's lead. */
  private static final float NATS_PER_HALF = 0.25f;

  private Partition partition;
  private final Workshop workshop;
  private final int leastK;
  private Links links;

  /**
   * By how many nats each unit's cluster led its best rival when it was last visited, less an
   * allowance for neighbours that have moved since. A sweep skips units with a clear lead.
   */
  private final float[] leads;

  /** The same without that allowance. */
  private final float[] lastLeads;

  private final int[] visits;
  private final int[] targets;
  private final float[] lucks;

  /** Works on the partition in place, and empties no cluster once there are only {@code leastK}. */
  public Sweeps(Partition partition, int leastK, Workshop workshop) {
    this.partition = partition;
    this.workshop = workshop;
    this.leastK = leastK;
    links = new Links(partition);
    leads = new float[partition.units().count()];
    lastLeads = new float[leads.length];
    visits = new int[leads.length];
    targets = new int[leads.length];
    lucks = new float[leads.length];
  }

  /** Goes on with a partition in which some clusters of the present one are merged. */
  public void continueWith(Partition merged) {
    partition = merged;
    links = new Links(merged);
  }

  public Partition partition() {
    return partition;
  }

  /** The mean chance that a vertex belongs in its best rival cluster, as of its last visit. */
  public double doubt() {
    Units units = partition.units();
    double sum = 0;
    for (int u = 0; u < leads.length && partition.occupied() > 1; u++) {
      sum += units.size(u) / (1 + Math.exp(Math.abs(lastLeads[u])));
    }
    return sum / units.noise().vertices();
  }

  /** Sweeps greedily until hardly a unit moves, at most so many times. */
  public Partition settle(int most) {
    int moved = Integer.MAX_VALUE;
    for (int sweep = 0; sweep < most && moved > leads.length / FEW; sweep++) {
      moved = sweep(0);
    }
    return partition;
  }

  /** One sweep of Gibbs sampling, which lets the next leave a local optimum. */
  public Sweeps shake(double temperature) {
    sweep(temperature);
    return this;
  }

  /** One sweep over the chosen units alone. Returns how many moved. */
  public int visit(IntPredicate chosen, double temperature) {
    for (int u = 0; u < leads.length; u++) {
      leads[u] = chosen.test(u) ? 0 : clearLead(temperature);
    }
    return sweep(temperature);
  }

  private static float clearLead(double temperature) {
    return CLEAR_LEAD * (float) Math.max(1, temperature);
  }

  private int sweep(double temperature) {
    if (partition.occupied() < 2) {
      return 0;
    }
    workshop.countSweep();

    int count = 0;
    for (int u = 0; u < leads.length; u++) {
      visits[count] = u;
      count += leads[u] < clearLead(temperature) ? 1 : 0;
    }

    Offers offers = new Offers(partition, SEATS, workshop.parallel());
    long seed = workshop.random().nextLong();
    Offers.Listener choice =
        (place, offered, clusters, gains) ->
            choose(place, offered, clusters, gains, temperature, seed);
    int moved = 0;
    for (int from = 0, batch = count / BATCHES + 1; from < count; from += batch) {
      int to = Math.min(count, from + batch);
      offers.price(visits, from, to, choice);
      for (int place = from; place < to; place++) {
        moved += targets[place] >= 0 && move(visits[place], targets[place], lucks[place]) ? 1 : 0;
      }
    }
    return moved;
  }

  // The best of the gains plus Gumbel noise is a draw from their softmax.
  private void choose(
      int place, int offered, int[] clusters, double[] gains, double temperature, long seed) {
    long draw = seed + (long) place * (SEATS + 2);
    double stay = temperature == 0 || offered == 0 ? 0 : temperature * gumbel(draw);
    double best = LEAST_GAIN + workshop.inertia();
    targets[place] = -1;
    double lead = offered == 0 ? Shortlists.LEAD : Double.POSITIVE_INFINITY;
    for (int i = 0; i < offered; i++) {
      lead = Math.min(lead, -gains[i]);
      double luck = temperature == 0 ? 0 : temperature * gumbel(draw + i + 1) - stay;
      if (gains[i] + luck > best) {
        best = gains[i] + luck;
        targets[place] = clusters[i];
        lucks[place] = (float) luck;
      }
    }
    leads[visits[place]] = (float) lead;
    lastLeads[visits[place]] = (float) lead;
  }

  /** Noise that depends on its number alone, and not on the thread that draws it. */
  private static double gumbel(long number) {
    long bits = number * 0x9E3779B97F4A7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return -Math.log(-Math.log(((double) (bits >>> 12) + 0.5) * 0x1p-52));
  }

  private boolean move(int unit, int to, double luck) {
    if (partition.size(to) == 0
        || (partition.occupied() <= leastK && Offers.isAlone(partition, unit))) {
      return false;
    }
    links.gather(partition, unit);
    if (partition.worth(links, to) - Offers.worthOfStaying(partition, links) + luck < LEAST_GAIN) {
      return false;
    }
    partition.move(links, to);
    Units units = partition.units();
    leads[unit] = 0;
    for (int e = units.start(unit); e < units.start(unit + 1); e++) {
      leads[units.neighbour(e) < leads.length ? units.neighbour(e) : unit] -=
          NATS_PER_HALF * units.weight(e);
    }
    return true;
  }
}
