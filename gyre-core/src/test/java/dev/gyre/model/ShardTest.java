package dev.gyre.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShardTest {
  private final Units units =
      Units.of(
          Observation.whole(
              Samples.rough(60, 300, 0.3, 1), new Observation.Options(true, true, true)));

  @Test
  void unitsThatAreCutUpAndJoinedScoreAsBefore() {
    Units joined = Contraction.of(units, new Grouping(Samples.labels(60, 20)));
    Shard whole = new Shard(joined);
    Shard again =
        new Shard(
            List.of(new Shard(whole, 0, 3), new Shard(whole, 3, 11), new Shard(whole, 11, 20)));
    int[] labels = Samples.anyLabels(20, 4, new SplittableRandom(1));

    assertThat(again.entryCount()).isEqualTo(joined.start(20));
    assertThat(Samples.partition(again.units(units.noise()), labels).score())
        .isEqualTo(Samples.partition(joined, labels).score());
  }

  @Test
  void renumberingChangesTheNeighboursAlone() {
    int[] neighbours = IntStream.range(0, units.start(60)).map(e -> e % 7).toArray();
    Units renumbered = Shard.renumbered(units, neighbours).units(units.noise());

    for (int e = 0; e < neighbours.length; e++) {
      assertThat(renumbered.neighbour(e)).isEqualTo(e % 7);
      assertThat(renumbered.side(e)).isEqualTo(units.side(e));
    }
  }
}
