package dev.gyre.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.covariates.EdgeList;
import dev.gyre.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The score against its story, told one draw at a time with no gamma function and no table. */
class ScoreTest {
  private static final int N = 9;
  private static final int K = 3;

  /** Pólya's urns: each draw is as likely as its colour's share, and adds a ball of that colour. */
  private static final class Urns {
    private final Map<List<Integer>, Integer> drawn = new HashMap<>();

    double logChance(int urn, int colour, double ofColour, double ofAll) {
      return Math.log(
          (drawn.merge(List.of(urn, colour), 1, Integer::sum) - 1 + ofColour)
              / (drawn.merge(List.of(urn), 1, Integer::sum) - 1 + ofAll));
    }
  }

  /** A labelled graph whose edges are all one-way or all mutual. An arc is {from, to}. */
  private static final class Story {
    private final Observation seen;
    private final int[] labels;
    private final Priors priors;
    private final List<int[]> arcs = new ArrayList<>();
    private final double perArc;

    Story(Observation seen, int[] labels, Priors priors) {
      this.seen = seen;
      this.labels = labels;
      this.priors = priors;
      EdgeList edges = seen.edges();
      for (int end = 0; end < edges.ends().length; end++) {
        if (edges.hasArc(end)) {
          arcs.add(new int[] {edges.vertex(end), edges.vertex(end ^ 1)});
        }
      }
      perArc = (double) edges.count() / arcs.size();
    }

    double score() {
      Correction correction = priors.correction();
      double saturation = correction == Correction.NONE ? 0 : saturation(0) + saturation(1);
      return (arcsFrom(0) + arcsFrom(1)) / 2
          + CovariateStory.score(seen, labels, priors.covariates())
          + labels()
          + traits()
          - saturation
          - seen.noise().handicap(correction);
    }

    private double degree(int u, int side) {
      return perArc * (double) arcs.stream().filter(arc -> arc[side] == u).count();
    }

    private double sum(int cluster, IntToDoubleFunction of) {
      return IntStream.range(0, N)
          .filter(u -> cluster < 0 || labels[u] == cluster)
          .mapToDouble(of)
          .sum();
    }

    /** A cluster's share of what picks the vertex at one end of an arc. */
    private double pull(int cluster, int side) {
      IntToDoubleFunction theta =
          switch (priors.correction()) {
            case IN_AND_OUT -> u -> degree(u, side);
            case TOTAL -> u -> degree(u, 0) + degree(u, 1);
            case NONE -> u -> 1;
          };
      return sum(cluster, theta) / sum(-1, theta);
    }

    /** Each arc draws a cluster at one end, then the other; the null draws by pull. */
    private double arcsFrom(int side) {
      Urns rows = new Urns();
      double sum = 0;
      for (int[] arc : arcs) {
        int a = labels[arc[side]];
        int b = labels[arc[1 - side]];
        double cell = a == b ? priors.within() : priors.across();
        sum += Math.log(sum(a, u -> degree(u, side)) / sum(-1, u -> degree(u, side)));
        sum += rows.logChance(a, b, cell, (K - 1) * priors.across() + priors.within());
        sum -= Math.log(pull(a, side) * pull(b, 1 - side));
      }
      return perArc * sum;
    }

    /** Any sizes are as likely as any others, and the 3! orders of the clusters are one answer. */
    private double labels() {
      Urns urn = new Urns();
      return Math.log(6) + sum(-1, u -> urn.logChance(0, labels[u], 1, K));
    }

    private double traits() {
      Traits traits = seen.noise().traits();
      double sum = 0;
      for (int trait = 0; trait < traits.count(); trait++) {
        int counted = trait;
        int[] kinds = Arrays.stream(seen.classOf()).map(i -> traits.kind(counted, i)).toArray();
        double mixing = priors.mixing()[trait];
        Urns clusters = new Urns();
        for (int u = 0; u < N && traits.counts(trait, priors.correction()); u++) {
          int kind = kinds[u];
          double share = sum(-1, v -> kinds[v] == kind ? 1 : 0) / N;
          sum += clusters.logChance(labels[u], kind, mixing * share, mixing) - Math.log(share);
        }
      }
      return sum;
    }

    /** The variance of the ends' crowding between clusters. */
    private double saturation(int side) {
      IntToDoubleFunction crowded = u -> degree(u, side) * crowding(u, side);
      double mean = sum(-1, crowded) / sum(-1, u -> degree(u, side));
      double variance = 0;
      for (int a = 0; a < K; a++) {
        double ends = sum(a, u -> degree(u, side));
        variance += ends == 0 ? 0 : ends * Math.pow(sum(a, crowded) / ends - mean, 2);
      }
      return Saturation.NATS * variance;
    }

    private double crowding(int u, int side) {
      double share = 0;
      for (int[] arc : arcs) {
        double expected = 2 * degree(u, side) * degree(arc[1 - side], 1 - side);
        share += 1 - 1 / (1 + Math.pow(expected / seen.edges().count(), 2));
      }
      return Math.sqrt(share / arcs.size());
    }
  }

  @ParameterizedTest
  @EnumSource(Correction.class)
  void theScoreIsTheLogOddsOfItsStoryAgainstTheNull(Correction correction) {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 8; trial++) {
      Digraph graph = Samples.rough(N, 20, trial % 2, trial);
      List<int[]> guides = trial < 4 ? List.of() : List.of(Samples.labels(N, 2));
      Observation seen =
          Observation.of(
              graph, new Observation.Options(true, trial % 4 > 1, trial % 3 > 0), guides);
      int[] labels = Samples.anyLabels(N, K, random);
      double[] mixing = random.doubles(2L + guides.size(), 0.5, 5).toArray();
      Priors priors =
          new Priors(correction, K, 0.2, 1.7, mixing, new CovariatePriors(3, 0.6, 0.7, 2.5));
      assertThat(Score.of(Samples.partition(Units.of(seen), labels).tally(), priors))
          .isCloseTo(new Story(seen, labels, priors).score(), within(1e-7));
    }
  }

  @Test
  void oneClusterScoresNothingPlantedGroupsMoreAndRandomOnesLess() {
    Units units = Samples.units(Samples.clear(4, 30, 1));
    assertThat(Samples.partition(units, new int[120]).score()).isZero();
    assertThat(Samples.partition(units, Samples.labels(120, 4)).score()).isPositive();
    assertThat(Samples.partition(units, Samples.labels(120, 3)).score()).isNegative();
  }

  @Test
  void noPriorsNearTheFittedOnesScoreHigher() {
    Partition partition =
        Samples.partition(Samples.units(Samples.clear(12, 4, 0)), Samples.labels(48, 12));
    // The search refits from the last priors, and each fit climbs only some of the way.
    Priors fit = partition.priors();
    for (int refit = 0; refit < 3; refit++) {
      fit = fit.fit(partition.tally(), List.of(Correction.values()));
    }
    double top = Score.of(partition.tally(), fit);
    for (Correction correction : Correction.values()) {
      for (double factor : new double[] {0.7, 1, 1.4}) {
        assertThat(
                List.of(
                    new Priors(
                        correction,
                        12,
                        factor * fit.across(),
                        fit.within(),
                        fit.mixing(),
                        fit.covariates()),
                    new Priors(
                        correction,
                        12,
                        fit.across(),
                        factor * fit.within(),
                        fit.mixing(),
                        fit.covariates())))
            .allMatch(other -> Score.of(partition.tally(), other) <= top);
      }
    }
  }

  @Test
  void thePenaltyIsWhatTheUrnsFallShortOfTheBestRates() {
    // Both arcs of cluster 0 go to 1, and of those of 1, one goes to 0 and one stays.
    Units units = Samples.units(Samples.arcs(4, 0, 2, 1, 3, 2, 1, 2, 3));
    Tally tally = Samples.partition(units, new int[] {0, 0, 1, 1}).tally();
    double bestRates = Math.log(1.0 / 4) + Math.log(4.0 / 27);
    double urns = Math.log(1.0 / 3 * 1.0 / 6) + Math.log(1.0 / 2 * 1.0 / 12);
    assertThat(
            Score.penalty(
                tally,
                new Priors(
                    Correction.TOTAL, 2, 1, 1, new double[] {1, 1}, CovariatePriors.INITIAL)))
        .isCloseTo((bestRates - urns) / 2, within(1e-9));
  }

  @Test
  void beliefsAddTheirEntropyAndCountTheOrdersOfClustersOnlyIfTheyTellThemApart() {
    Partition partition =
        Samples.partition(Samples.units(Samples.clear(3, 20, 1)), Samples.labels(60, 3));
    double score = partition.score();
    double flat = 60 * Math.log(3);
    assertThat(Score.ofBeliefs(partition.tally(), partition.priors(), 5))
        .isCloseTo(score + 5, within(1e-9));
    assertThat(Score.ofBeliefs(partition.tally(), partition.priors(), flat))
        .isCloseTo(score + flat - Math.log(6), within(1e-9));
  }

  @Test
  void logGammaGivesFactorialsAndTheRootOfPi() {
    assertThat(LogGamma.of(0.5)).isCloseTo(Math.log(Math.PI) / 2, within(1e-10));
    double logFactorial = 0;
    for (int n = 1; n < 200; logFactorial += Math.log(n++)) {
      assertThat(LogGamma.of(n)).isCloseTo(logFactorial, within(1e-10));
    }
  }
}
