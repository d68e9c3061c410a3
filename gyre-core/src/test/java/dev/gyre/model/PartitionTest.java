package dev.gyre.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.covariates.EdgeList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract of a {@link Partition}: a price is the change of the score, counted afresh. */
class PartitionTest {
  private static final int N = 60;
  private static final double ROUNDING = 1e-6;

  record Case(Correction correction, double mutual, boolean weighted, boolean typed, int guides) {
    Observation observe(int edges, SplittableRandom random) {
      List<int[]> columns =
          IntStream.range(0, guides).mapToObj(g -> random.ints(N, -1, 3 + g).toArray()).toList();
      Observation seen =
          Observation.of(
              Samples.rough(N, edges, mutual, random.nextLong()),
              new Observation.Options(true, weighted, typed),
              columns);
      assertThat(seen.noise().covariates().hasWeights()).isEqualTo(weighted);
      assertThat(seen.noise().covariates().hasTypes()).isEqualTo(typed);
      return seen;
    }

    Partition partition(Units units, int[] labels) {
      return new Partition(
          units, new Grouping(labels), Priors.initial(units.noise()), List.of(correction));
    }
  }

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (Correction correction : Correction.values()) {
      cases.add(new Case(correction, 0, false, false, 0));
      cases.add(new Case(correction, 0.4, false, false, 0));
      cases.add(new Case(correction, 0, true, false, 0));
      cases.add(new Case(correction, 1, false, true, 1));
      cases.add(new Case(correction, 0.4, true, true, 2));
    }
    return cases;
  }

  /** Counts the list of edges, and so shares no table with the partition. */
  private static double afresh(Observation seen, int[] labels, Priors priors) {
    int k = priors.k();
    EdgeList edges = seen.edges();
    double[] arcs = new double[k * k];
    for (int end = 0; end < edges.ends().length; end++) {
      int cell = labels[edges.vertex(end)] * k + labels[edges.vertex(end ^ 1)];
      arcs[cell] += edges.mutual()[end / 2] ? 0.5 : 1 - end % 2;
    }
    double[] members = new double[seen.noise().classes().count() * k];
    for (int u = 0; u < labels.length; u++) {
      members[seen.classOf()[u] * k + labels[u]]++;
    }
    // These classes hold no arcs, so that the covariates are left to the story.
    Tally tally = Tally.of(seen.noise(), k, new ClassFlows(arcs, new double[0][]), members);
    return Score.of(tally, priors)
        - Score.ofCovariates(tally, priors)
        + CovariateStory.score(seen, labels, priors.covariates());
  }

  /** Moves random units of a partition of {@code groups} to random clusters, empty ones too. */
  private static void checkMoves(
      Observation seen, Grouping groups, Partition partition, int moves, SplittableRandom random) {
    Links links = new Links(partition);
    double before = afresh(seen, groups.spread(partition.labels()), partition.priors());
    for (int move = 0; move < moves; move++) {
      int to = random.nextInt(partition.k());
      double price = partition.price(links.gather(partition, random.nextInt(groups.count())), to);
      partition.move(links, to);
      double after = afresh(seen, groups.spread(partition.labels()), partition.priors());
      assertThat(price).isCloseTo(after - before, within(ROUNDING));
      assertThat(partition.score()).isCloseTo(after, within(ROUNDING));
      assertThat(partition.occupied()).isEqualTo(partition.grouping().count());
      before = after;
    }
  }

  private static Grouping singles(int count) {
    return new Grouping(IntStream.range(0, count).toArray());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void thePriceOfAVertexIsTheChangeOfTheScore(Case given) {
    SplittableRandom random = new SplittableRandom(1);
    // Few clusters and many edges give cells past the tables; the opposite gives hashed rows.
    for (int[] size : new int[][] {{2, 1100}, {5, 200}, {45, 90}}) {
      Observation seen = given.observe(size[1], random);
      Grouping vertices = singles(seen.vertexCount());
      int[] labels = Samples.anyLabels(vertices.count(), size[0], random);
      checkMoves(seen, vertices, given.partition(Units.of(seen), labels), 80, random);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void thePriceOfAGroupOfVerticesIsTheChangeOfTheScore(Case given) {
    SplittableRandom random = new SplittableRandom(2);
    Observation seen = given.observe(300, random);
    Grouping groups = new Grouping(Samples.anyLabels(seen.vertexCount(), 14, random));
    Units units = Contraction.of(Units.of(seen), groups);
    checkMoves(seen, groups, given.partition(units, Samples.anyLabels(14, 4, random)), 60, random);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void thePriceOfEveryMergeAndOfTheSplitThatUndoesItIsTheChangeOfTheScore(Case given) {
    SplittableRandom random = new SplittableRandom(3);
    Observation seen = given.observe(300, random);
    int k = 5;
    Grouping clusters = new Grouping(Samples.anyLabels(seen.vertexCount(), k, random));
    Partition partition =
        given.partition(Contraction.of(Units.of(seen), clusters), singles(k).labels());
    Priors priors = partition.priors();
    Priors fewer =
        new Priors(
            priors.correction(),
            k - 1,
            priors.across(),
            priors.within(),
            priors.mixing(),
            priors.covariates());
    double apart = afresh(seen, clusters.labels(), priors);
    Links links = new Links(partition);
    for (int a = 0; a < k; a++) {
      for (int b = (a + 1) % k; b != a; b = (b + 1) % k) {
        double merge = partition.price(links.gather(partition, a), b);
        partition.move(links, b);
        int[] merged = clusters.spread(partition.labels());
        assertThat(merge).isCloseTo(afresh(seen, merged, priors) - apart, within(ROUNDING));
        assertThat(merge + Score.closing(seen.noise(), partition.margins, priors))
            .isCloseTo(
                afresh(seen, new Grouping(merged).labels(), fewer) - apart, within(ROUNDING));
        assertThat(partition.price(links.gather(partition, a), a))
            .isCloseTo(-merge, within(ROUNDING));
        partition.move(links, a);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void contractionKeepsTheScoreAtEveryLevel(Case given) {
    SplittableRandom random = new SplittableRandom(4);
    Observation seen = given.observe(300, random);
    Units units = Units.of(seen);
    Grouping all = singles(units.count());
    for (int count : new int[] {30, 11, 4}) {
      Grouping groups = new Grouping(Samples.anyLabels(units.count(), count, random));
      units = Contraction.of(units, groups);
      all = new Grouping(all.spread(groups.labels()));
      int[] labels = Samples.anyLabels(count, 3, random);
      Partition coarse = given.partition(units, labels);
      assertThat(coarse.score())
          .isCloseTo(afresh(seen, all.spread(labels), coarse.priors()), within(ROUNDING));
    }
  }

  @Test
  void sizesAndFlowsAreThoseCountedByHand() {
    // 0 → 2, 1 → 2, 0 ⇄ 1, 2 ⇄ 3 and 1 ⇄ 3; a mutual pair is half an arc each way.
    Units units = Samples.units(Samples.arcs(4, 0, 2, 1, 2, 0, 1, 1, 0, 2, 3, 3, 2, 1, 3, 3, 1));
    Partition partition = Samples.partition(units, new int[] {0, 0, 1, 1});
    assertThat(Arrays.asList(partition.size(0), partition.degree(0, 0), partition.degree(0, 1)))
        .containsExactly(2.0, 3.5, 1.5);
    assertThat(partition.inside(0)).isEqualTo(2);
    assertThat(partition.row(0).get(2)).isEqualTo(5);
    assertThat(partition.row(0).get(3)).isEqualTo(1);
  }
}
