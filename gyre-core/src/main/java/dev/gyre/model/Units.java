package dev.gyre.model;

import dev.gyre.covariates.Covariates;
import dev.gyre.covariates.EdgeList;
import java.util.Arrays;

/**
 * A graph whose nodes, the units, each stand for one vertex or more. Moving a unit moves all its
 * vertices, and a partition of the units scores what that of the vertices does. Immutable.
 *
 * <p>A unit's entries each hold a neighbour, a side and a weight in half arcs, and have a row of
 * covariates. In a part of a graph, the neighbours from {@link #count} on are held elsewhere.
 */
public final class Units {
  final NullModel noise;
  final int[] start;

  /** Of each entry, twice the neighbour plus the side. */
  final int[] entries;

  final int[] weights;

  /** By unit, the half arcs inside it. */
  final long[] inside;

  final double[] margins;

  /** Each unit's kinds, with how many of its vertices are of each. */
  final Kinds kinds;

  /** By entry, and by unit for the arcs inside it. */
  final Covariates covariates;

  final Covariates covariatesInside;

  /** Compressed rows. */
  @SuppressWarnings("ArrayRecordComponent")
  record Kinds(int[] start, int[] kind, int[] count) {}

  Units(
      NullModel noise,
      int[] start,
      int[] entries,
      int[] weights,
      long[] inside,
      double[] margins,
      Kinds kinds,
      Covariates covariates,
      Covariates covariatesInside) {
    this.noise = noise;
    this.start = start;
    this.entries = entries;
    this.weights = weights;
    this.inside = inside;
    this.margins = margins;
    this.kinds = kinds;
    this.covariates = covariates;
    this.covariatesInside = covariatesInside;
  }

  /** Each observed vertex as a unit of its own. O(m). */
  public static Units of(Observation seen) {
    return of(seen.noise(), seen.classOf(), seen.edges());
  }

  /** The vertices that have a class, from edges as an {@link Observation} lists them. */
  public static Units of(NullModel noise, int[] classOf, EdgeList edges) {
    int n = classOf.length;
    int[] ends = edges.ends();
    int[] start = new int[n + 1];
    for (int end = 0; end < ends.length; end++) {
      if (ends[end] < n) {
        start[ends[end] + 1] += edges.mutual()[end / 2] ? 2 : 1;
      }
    }
    for (int u = 0; u < n; u++) {
      start[u + 1] = Math.addExact(start[u + 1], start[u]);
    }
    int[] entries = new int[start[n]];
    int[] weights = new int[start[n]];
    int[] endOf = new int[noise.covariates().isEmpty() ? 0 : start[n]];
    double[] margins = margins(noise, classOf);
    int[] next = start.clone();
    for (int end = 0; end < ends.length; end++) {
      for (int side = 0; side < 2 && edges.hasArc(end); side++) {
        int u = ends[end ^ side];
        if (u < n) {
          int e = next[u]++;
          entries[e] = 2 * ends[end ^ side ^ 1] + side;
          weights[e] = edges.mutual()[end / 2] ? 1 : 2;
          margins[u * Margins.WIDTH + Margins.ENDS + side] += weights[e] / 2.0;
          if (endOf.length > 0) {
            endOf[e] = end;
          }
        }
      }
    }
    return new Units(
        noise,
        start,
        entries,
        weights,
        new long[n],
        margins,
        kindsOf(noise.traits(), classOf),
        Covariates.of(noise.covariates(), edges, entries.length, e -> endOf[e]),
        Covariates.of(noise.covariates(), edges, n, u -> -1));
  }

  /** The margins of single vertices, but for their ends. */
  private static double[] margins(NullModel noise, int[] classOf) {
    double[] margins = new double[classOf.length * Margins.WIDTH];
    for (int u = 0; u < classOf.length; u++) {
      int at = u * Margins.WIDTH;
      margins[at + Margins.SIZE] = 1;
      margins[at + Margins.CROWDED] = noise.crowded(classOf[u], 0);
      margins[at + Margins.CROWDED + 1] = noise.crowded(classOf[u], 1);
    }
    return margins;
  }

  private static Kinds kindsOf(Traits traits, int[] classOf) {
    int each = traits.count();
    int[] start = new int[classOf.length + 1];
    int[] kind = new int[classOf.length * each];
    int[] count = new int[kind.length];
    Arrays.setAll(start, u -> u * each);
    Arrays.setAll(kind, i -> traits.kind(i % each, classOf[i / each]));
    Arrays.fill(count, 1);
    return new Kinds(start, kind, count);
  }

  /**
   * The same units as single vertices, with other half arcs in each entry. Inside each are those
   * that its degrees predict, which favour no grouping.
   */
  public Units withWeights(int[] halves) {
    double[] sums = new double[margins.length];
    long[] predicted = new long[count()];
    double all = Arrays.stream(halves).asLongStream().sum() / 2.0;
    for (int u = 0; u < count(); u++) {
      double[] sides = new double[2];
      for (int e = start[u]; e < start[u + 1]; e++) {
        sides[side(e)] += halves[e];
      }
      predicted[u] = Math.round(sides[0] * sides[1] / Math.max(all - sides[0], all / 2));
      sums[u * Margins.WIDTH + Margins.SIZE] = 1;
      sums[u * Margins.WIDTH + Margins.ENDS] = (sides[0] + predicted[u]) / 2;
      sums[u * Margins.WIDTH + Margins.ENDS + 1] = (sides[1] + predicted[u]) / 2;
    }
    Kinds alike = kindsOf(noise.traits(), new int[count()]);
    return new Units(
        noise, start, entries, halves, predicted, sums, alike, covariates, covariatesInside);
  }

  public NullModel noise() {
    return noise;
  }

  public int count() {
    return start.length - 1;
  }

  /** A unit's first entry; the next unit's first follows its last. */
  public int start(int unit) {
    return start[unit];
  }

  public int neighbour(int entry) {
    return entries[entry] >>> 1;
  }

  /** 0 if an entry's arcs leave its unit, and 1 if they enter. */
  public int side(int entry) {
    return entries[entry] & 1;
  }

  /** The half arcs of an entry. */
  public int weight(int entry) {
    return weights[entry];
  }

  /** The covariates of the arcs, with a row for each entry. */
  public Covariates covariates() {
    return covariates;
  }

  /** The mean residual of an entry's arcs, in a graph with weights. */
  public double meanResidual(int entry) {
    return covariates.sum(entry, Covariates.RESIDUALS) / covariates.sum(entry, Covariates.ARCS);
  }

  /** The vertices in a unit. */
  public double size(int unit) {
    return margins[unit * Margins.WIDTH + Margins.SIZE];
  }

  /** A unit's arcs on one side, those inside it included. */
  public double degree(int unit, int side) {
    return margins[unit * Margins.WIDTH + Margins.ENDS + side];
  }
}
