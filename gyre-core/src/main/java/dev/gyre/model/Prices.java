package dev.gyre.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The exact change of the {@link Score} when one unit joins a cluster of a {@link Partition}. */
final class Prices {
  private static final int TABLED_HALVES = 256;

  final Priors priors;
  final double closing;

  private final Partition partition;
  private final Units units;
  private final Rising row;

  private final Rising across;
  private final Rising within;
  private final @Nullable CovariatePrices covariates;

  /** By kind, the vertices imagined in a cluster; 0 if its trait does not count. */
  private final double[] kindPriors;

  private final Rising[] mixings;

  /** By cluster, {@link #ofMargins} as it stands. */
  private final double[] standing;

  /** A {@link Score#term}, tabled for the small counts that most cells and clusters hold. */
  private static final class Rising {
    private final double prior;
    private final double echo;
    private final double[] table = new double[TABLED_HALVES];

    Rising(double prior, double echo) {
      this.prior = prior;
      this.echo = echo;
      for (int halves = 0; halves < table.length; halves++) {
        table[halves] = Score.term(halves / 2.0, prior, echo);
      }
    }

    double of(double count) {
      return count < TABLED_HALVES / 2.0
          ? table[(int) (2 * count)]
          : Score.term(count, prior, echo);
    }

    double by(long from, long halves) {
      return from + halves < TABLED_HALVES
          ? table[(int) (from + halves)] - table[(int) from]
          : LogGamma.rise(echo * (double) from / 2 + prior, echo * (double) halves / 2) / echo;
    }
  }

  Prices(Partition partition, Priors priors) {
    this.partition = partition;
    this.priors = priors;
    units = partition.units();
    row = new Rising(priors.row(), units.noise.echo());
    closing = Score.closing(units.noise, partition.margins, priors);
    NullModel noise = units.noise;
    across = new Rising(priors.across(), noise.echo());
    within = new Rising(priors.within(), noise.echo());
    CovariateTable table = partition.covariates();
    covariates =
        table == null ? null : new CovariatePrices(noise.covariates(), table, priors.covariates());
    Traits traits = noise.traits();
    int[] counted =
        IntStream.range(0, traits.count())
            .filter(trait -> traits.counts(trait, priors.correction()))
            .toArray();
    mixings =
        Arrays.stream(counted)
            .mapToObj(trait -> new Rising(priors.mixing()[trait], 1))
            .toArray(Rising[]::new);
    kindPriors = new double[traits.kinds()];
    for (int trait : counted) {
      for (int kind = traits.firstKind(trait); kind < traits.firstKind(trait + 1); kind++) {
        kindPriors[kind] = priors.mixing()[trait] * traits.frequency(kind);
      }
    }
    standing = new double[partition.k()];
    for (int a = 0; a < standing.length; a++) {
      refresh(a);
    }
  }

  /** Takes note of a cluster's new margins. */
  void refresh(int cluster) {
    standing[cluster] = ofMargins(partition.margins, cluster * Margins.WIDTH);
  }

  double worth(Links links, int a) {
    int sign = a == links.home ? -1 : 1;
    for (int i = 0; i < Margins.WIDTH; i++) {
      links.margins[i] =
          partition.margins[a * Margins.WIDTH + i]
              + sign * units.margins[links.unit * Margins.WIDTH + i];
    }
    return sign * (ofMargins(links.margins, 0) - standing[a])
        + ofCellsAcross(links, a)
        + ofCellWithin(links, a)
        + (covariates == null ? 0 : covariates.worth(links, a))
        + ofKinds(links.unit, a, a == links.home);
  }

  private double ofMargins(double[] margins, int at) {
    double sum =
        Score.cluster(margins, at, priors.correction())
            - (row.of(margins[at + Margins.ENDS]) + row.of(margins[at + Margins.ENDS + 1])) / 2;
    for (Rising mixing : mixings) {
      sum -= mixing.of(margins[at + Margins.SIZE]);
    }
    return sum;
  }

  // The table still holds the unit's arcs under its home, so they are taken out on the way.
  private double ofCellsAcross(Links links, int a) {
    FlowRow cells = partition.rows[a];
    double sum = 0;
    for (int i = 0; i < links.count; i++) {
      int key = links.keys[i];
      if (key >> 1 != a) {
        long halves = links.halvesByKey[key];
        long held = cells.get(key);
        if (a == links.home) {
          held -= halves;
        } else if (key >> 1 == links.home) {
          held -= links.halvesByKey[FlowRow.opposite(key, a)];
        }
        sum += across.by(held, halves);
      }
    }
    return sum;
  }

  private double ofCellWithin(Links links, int a) {
    long halves =
        links.halvesByKey[2 * a] + links.halvesByKey[2 * a + 1] + units.inside[links.unit];
    return within.by(partition.inside[a] - (a == links.home ? halves : 0), halves);
  }

  private double ofKinds(int unit, int a, boolean atHome) {
    Units.Kinds own = units.kinds;
    double sum = 0;
    for (int i = own.start()[unit]; i < own.start()[unit + 1]; i++) {
      int kind = own.kind()[i];
      if (kindPriors[kind] > 0) {
        double held = partition.kinds[a * kindPriors.length + kind] - (atHome ? own.count()[i] : 0);
        sum += LogGamma.rise(held + kindPriors[kind], own.count()[i]);
      }
    }
    return sum;
  }
}
