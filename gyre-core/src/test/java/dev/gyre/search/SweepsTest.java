package dev.gyre.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.model.Links;
import dev.gyre.model.Partition;
import dev.gyre.model.Samples;
import dev.gyre.model.Units;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepsTest {
  private final Planted planted = new Planted(4, 40, 1);

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void strayVerticesGoHomeAmongManyClustersAndNoSweepLowersTheScore(int step) {
    Planted many = new Planted(30, 30, step);
    Partition partition = many.partition(Samples.spoil(many.truth, 30, 0.3, 1));
    Sweeps sweeps = new Sweeps(partition, 1, many.workshop);
    for (int sweep = 0; sweep < 4; sweep++) {
      double before = partition.score();
      assertThat(sweeps.settle(1).score()).isGreaterThanOrEqualTo(before);
    }
    assertThat(partition.labels()).isEqualTo(many.truth);
  }

  @Test
  void settlingSweepsAgainWhileManyMoveAndStopsWhenNoneDoes() {
    Partition partition = planted.partition(Samples.spoil(planted.truth, 4, 0.7, 1));
    assertThat(new Sweeps(partition, 1, planted.workshop).settle(50).labels())
        .isEqualTo(planted.truth);
    assertThat(planted.workshop.sweeps()).isBetween(2, 10);
  }

  @Test
  void theNextSweepVisitsOnlyTheNeighboursOfWhatMoved() {
    Units units = planted.units;
    int near = units.neighbour(units.start(0));
    int far =
        IntStream.range(1, units.count())
            .filter(
                u ->
                    IntStream.range(units.start(0), units.start(1))
                        .noneMatch(e -> units.neighbour(e) == u))
            .findFirst()
            .orElseThrow();
    int[] labels = planted.truth.clone();
    IntStream.of(0, near, far).forEach(u -> labels[u] = (labels[u] + 2) % 4);
    Sweeps sweeps = new Sweeps(planted.partition(labels), 1, planted.workshop);

    sweeps.visit(u -> u == 0, 0);
    int[] after = sweeps.settle(1).labels();

    assertThat(IntStream.range(0, after.length).filter(u -> after[u] != planted.truth[u]))
        .containsExactly(far);
  }

  @Test
  void aShakeStirsEvenASettledPartition() {
    Planted two = new Planted(2, 6, 0);
    Partition small = two.partition(two.truth);
    Sweeps hot = new Sweeps(small, 2, two.workshop);
    hot.settle(5);
    hot.shake(1000);
    assertThat(small.labels()).isNotEqualTo(two.truth);
  }

  @Test
  void aClusterOfOneStrayIsEmptiedUnlessKMustStay() {
    int[] labels = planted.truth.clone();
    labels[9] = 4;
    assertThat(new Sweeps(planted.partition(labels), 4, planted.workshop).settle(5).labels())
        .isEqualTo(planted.truth);
    assertThat(new Sweeps(planted.partition(labels), 5, planted.workshop).settle(5).occupied())
        .isEqualTo(5);
  }

  @Test
  void aVertexMovesOnlyIfItGainsMoreThanTheInertia() {
    int[] labels = planted.truth.clone();
    labels[9] = 3;
    for (int margin : new int[] {1, -1}) {
      Partition partition = planted.partition(labels);
      double gain = partition.price(new Links(partition).gather(partition, 9), planted.truth[9]);
      planted.workshop.aim(planted.units.noise().corrections(), gain + margin);
      assertThat(new Sweeps(partition, 1, planted.workshop).settle(5).labels())
          .isEqualTo(margin > 0 ? labels : planted.truth);
    }
  }

  @Test
  void aVisitMovesOnlyTheChosenAndCountsThem() {
    int[] labels = planted.truth.clone();
    IntStream.of(0, 4, 100).forEach(u -> labels[u] = 2);
    Partition partition = planted.partition(labels);
    assertThat(new Sweeps(partition, 1, planted.workshop).visit(u -> u < 50, 0)).isEqualTo(2);
    assertThat(IntStream.of(0, 4, 100).map(partition::cluster)).containsExactly(0, 0, 2);
  }

  @Test
  void aHotVisitDrawsAClusterByItsPrice() {
    int draws = 1500;
    Planted two = new Planted(2, 10, 0);
    Partition partition = two.partition(two.truth);
    // At this temperature the odds of leaving are 1 to 3.
    double heat = -partition.price(new Links(partition).gather(partition, 0), 1) / Math.log(3);
    Sweeps sweeps = new Sweeps(partition, 1, two.workshop);
    double away = 0;
    for (int draw = 0; draw < draws; draw++) {
      sweeps.visit(u -> u == 0, heat);
      away += partition.cluster(0);
    }
    assertThat(away / draws).isCloseTo(0.25, within(0.04));
  }

  @Test
  void shakingGivesTheSameLabelsOnAnyNumberOfThreads() {
    Units units = Samples.units(Samples.planted(8, 1000, 6, 1, (a, dice) -> dice < 50 ? a : -1));
    int[] start = Samples.spoil(Samples.labels(8000, 8), 8, 0.6, 1);
    int[][] found = new int[2][];
    for (int i = 0; i < 2; i++) {
      Workshop workshop = Planted.workshop(units, 1 + 3 * i);
      found[i] =
          new Sweeps(workshop.partition(units, start), 1, workshop).shake(1).settle(1).labels();
    }
    assertThat(found[1]).isEqualTo(found[0]).isNotEqualTo(start);
  }
}
