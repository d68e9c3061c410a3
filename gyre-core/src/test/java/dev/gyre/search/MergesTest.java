package dev.gyre.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.model.Contraction;
import dev.gyre.model.Grouping;
import dev.gyre.model.Partition;
import dev.gyre.model.Samples;
import dev.gyre.model.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergesTest {
  private static final int ANY = Integer.MAX_VALUE;

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void thePiecesOfEachGroupAreJoinedAndTheGroupsAreNot(int step) {
    Planted planted = new Planted(8, 40, step);
    Partition pieces = planted.partition(Samples.labels(320, 32));
    assertThat(
            planted.ari(
                new Merges(1, ANY, planted.workshop)
                    .descend(new Sweeps(pieces, 1, planted.workshop))
                    .labels()))
        .isOne();
  }

  @Test
  void mergingStopsAtTheLeastKThoughMoreWouldPay() {
    Planted planted = new Planted(4, 40, 1);
    Partition pieces = planted.partition(Samples.labels(160, 16));
    assertThat(
            new Merges(7, ANY, planted.workshop)
                .descend(new Sweeps(pieces, 7, planted.workshop))
                .occupied())
        .isEqualTo(7);
  }

  @Test
  void aBoundForcesTheMergeThatCostsLeast() {
    // Group 1 sends a quarter of its arcs to group 4, and the rest keep to themselves.
    Units units =
        Samples.units(Samples.planted(6, 30, 10, 1, (a, dice) -> a == 1 && dice < 25 ? 4 : a));
    Units clusters = Contraction.of(units, new Grouping(Samples.labels(180, 6)));
    Grouping merged = new Merges(1, 5, Planted.workshop(units, 1)).merge(clusters, 1);
    assertThat(merged.count()).isEqualTo(5);
    assertThat(merged.labels()[1]).isEqualTo(merged.labels()[4]);
  }

  @Test
  void aBoundIsMetEvenWhereNoArcJoinsTheClusters() {
    Units units = Samples.units(Samples.planted(20, 10, 6, 1, (a, dice) -> a));
    Workshop workshop = Planted.workshop(units, 1);
    Partition apart = workshop.partition(units, Samples.labels(200, 20));
    assertThat(new Merges(3, 3, workshop).descend(new Sweeps(apart, 3, workshop)).occupied())
        .isEqualTo(3);
  }
}
