package dev.gyre.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cluster for each unit, with the table of flows and the priors that go with it. {@link #move} is
 * the one method that changes the labels, and {@link #price} is by contract what it adds to the
 * {@link #score}. Any number of threads may ask for prices between moves.
 */
public final class Partition {
  final int[] labels;
  final FlowRow[] rows;

  /** By cluster, the half arcs inside. */
  final long[] inside;

  final double[] margins;

  /** By cluster and kind, the vertices. */
  final double[] kinds;

  private final @Nullable CovariateTable covariates;
  private final Units units;
  private final Prices prices;
  private int occupied;

  /**
   * Counts the flows and fits the priors. O(entries).
   *
   * @param near the priors that the fit starts from
   * @param corrections those that compete; with none, the priors are kept as they are
   */
  public Partition(Units units, Grouping clusters, Priors near, List<Correction> corrections) {
    this.units = units;
    int k = clusters.count();
    labels = clusters.labels().clone();
    occupied = k;
    rows = new FlowRow[k];
    inside = new long[k];
    covariates = units.noise.covariates().isEmpty() ? null : new CovariateTable(units.noise, k);
    margins = new double[k * Margins.WIDTH];
    kinds = new double[k * units.noise.traits().kinds()];
    for (int u = 0; u < units.count(); u++) {
      count(u, labels[u], 1);
    }
    Links links = new Links(this);
    for (int a = 0; a < k; a++) {
      links.clear();
      for (int place = clusters.start(a); place < clusters.start(a + 1); place++) {
        links.add(units, labels, clusters.member(place));
      }
      rows[a] = new FlowRow(2 * k, links.count, units.noise.arcs());
      for (int i = 0; i < links.count; i++) {
        if (links.cluster(i) != a) {
          rows[a].add(links.keys[i], links.halves(i));
        } else if (links.keys[i] == 2 * a) {
          inside[a] += links.halves(i);
        }
      }
      if (covariates != null) {
        covariates.fill(a, links);
      }
    }
    prices = new Prices(this, corrections.isEmpty() ? near : near.fit(tally(), corrections));
  }

  /**
   * A part of a graph, against the whole graph's table of flows.
   *
   * @param labels those of the part's units, and then of their neighbours that are held elsewhere
   * @param whole a partition with the same clusters, whose table this takes over
   */
  public Partition(Units part, int[] labels, Partition whole) {
    units = part;
    this.labels = labels.clone();
    occupied = whole.occupied;
    rows = whole.rows;
    covariates = whole.covariates;
    inside = whole.inside;
    margins = whole.margins;
    kinds = whole.kinds;
    prices = new Prices(this, whole.priors());
  }

  private void count(int unit, int cluster, int sign) {
    inside[cluster] += sign * units.inside[unit];
    Margins.add(margins, cluster, sign, units.margins, unit);
    int row = cluster * units.noise.traits().kinds();
    for (int i = units.kinds.start()[unit]; i < units.kinds.start()[unit + 1]; i++) {
      kinds[row + units.kinds.kind()[i]] += sign * units.kinds.count()[i];
    }
  }

  /** Moves the unit whose links these are, and leaves them stale. */
  public void move(Links links, int to) {
    int from = links.home;
    place(links, from, -1);
    occupied += (size(to) == 0 ? 1 : 0) - (size(from) == 0 ? 1 : 0);
    place(links, to, 1);
    labels[links.unit] = to;
    prices.refresh(from);
    prices.refresh(to);
  }

  private void place(Links links, int a, int sign) {
    count(links.unit, a, sign);
    for (int i = 0; i < links.count; i++) {
      int b = links.cluster(i);
      long halves = sign * links.halves(i);
      if (b == a) {
        inside[a] += halves;
      } else {
        rows[a].add(links.keys[i], halves);
        rows[b].add(FlowRow.opposite(links.keys[i], a), halves);
      }
    }
    if (covariates != null) {
      covariates.place(links, a, sign);
    }
  }

  /** What the score would rise by if the unit whose links these are moved. */
  public double price(Links links, int to) {
    return worth(links, to) - worth(links, links.home);
  }

  /** What the score would rise by if the unit, taken out of the graph, were put in a cluster. */
  public double worth(Links links, int cluster) {
    return prices.worth(links, cluster);
  }

  /** What an emptied cluster adds to the score besides, when the priors are next fitted. */
  public double closing() {
    return prices.closing;
  }

  /** The score under the priors that were fitted when this was made. O(cells). */
  public double score() {
    return Score.of(tally(), priors());
  }

  /** The counts as they stand, without the empty clusters. O(cells). */
  public Tally tally() {
    CovariateTally carried =
        new CovariateTally(units.noise.covariates(), units.noise.covariates().frequencies());
    if (covariates != null) {
      covariates.count(carried);
    }
    Tally tally = new Tally(units.noise, ofOccupied(margins), ofOccupied(kinds), carried);
    for (int a = 0; a < k(); a++) {
      tally.within.add((double) inside[a] / 2);
      for (int slot = 0; slot < rows[a].slots(); slot++) {
        if (rows[a].halves(slot) > 0 && (rows[a].key(slot) & 1) == 0) {
          tally.across.add((double) rows[a].halves(slot) / 2);
        }
      }
    }
    return tally;
  }

  private double[] ofOccupied(double[] byCluster) {
    int width = byCluster.length / k();
    double[] kept = new double[occupied * width];
    for (int a = 0, at = 0; a < k(); a++) {
      if (size(a) > 0) {
        System.arraycopy(byCluster, a * width, kept, at, width);
        at += width;
      }
    }
    return kept;
  }

  /** The cells' weights and types, or null in a graph that has neither. */
  public @Nullable CovariateTable covariates() {
    return covariates;
  }

  public Units units() {
    return units;
  }

  public Priors priors() {
    return prices.priors;
  }

  /** The clusters that there is room for. */
  public int k() {
    return rows.length;
  }

  /** The clusters that are not empty. */
  public int occupied() {
    return occupied;
  }

  public int cluster(int unit) {
    return labels[unit];
  }

  /** The units by cluster, without the empty ones. */
  public Grouping grouping() {
    return new Grouping(labels);
  }

  /** A copy of each unit's cluster. */
  public int[] labels() {
    return Arrays.copyOf(labels, labels.length);
  }

  /** The vertices in a cluster. */
  public double size(int cluster) {
    return margins[cluster * Margins.WIDTH + Margins.SIZE];
  }

  /** A cluster's arcs on one side. */
  public double degree(int cluster, int side) {
    return margins[cluster * Margins.WIDTH + Margins.ENDS + side];
  }

  /** A cluster's flows to and from the others. */
  public FlowRow row(int cluster) {
    return rows[cluster];
  }

  /** The half arcs inside a cluster. */
  public long inside(int cluster) {
    return inside[cluster];
  }
}
