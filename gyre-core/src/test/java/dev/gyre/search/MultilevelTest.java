package dev.gyre.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.model.Grouping;
import dev.gyre.model.Partition;
import dev.gyre.model.Samples;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MultilevelTest {
  private final Planted planted = new Planted(6, 60, 0);
  private final Multilevel multilevel = new Multilevel(1, planted.workshop);
  private final Merges merges = new Merges(1, Integer.MAX_VALUE, planted.workshop);

  @Test
  void gatheringNeighboursFindsCommunitiesFromNothing() {
    Partition start = multilevel.gather(planted.units, 40);
    assertThat(start.occupied()).isBetween(6, 40);
    assertThat(planted.ari(merges.descend(new Sweeps(start, 1, planted.workshop)).labels()))
        .isOne();
  }

  @Test
  void dealingPartsCommunitiesThatShareAClusterWhichNoSingleMoveCan() {
    Grouping joined = new Grouping(Arrays.stream(planted.truth).map(a -> a / 2).toArray());
    assertThat(multilevel.regroup(planted.units, joined, Pairing.NEIGHBOURS, 0).occupied())
        .isEqualTo(3);
    // A deal is random, so the search makes several.
    Grouping found = joined;
    for (int deal = 0; deal < 4; deal++) {
      Partition dealt = multilevel.regroup(planted.units, found, Pairing.NEIGHBOURS, 1);
      found = merges.descend(new Sweeps(dealt, 1, planted.workshop)).grouping();
    }
    assertThat(planted.ari(found.labels())).isOne();
  }

  @Test
  void regroupingKeepsTheLeastK() {
    Grouping pieces = new Grouping(Samples.labels(360, 24));
    assertThat(
            new Multilevel(24, planted.workshop)
                .regroup(planted.units, pieces, Pairing.SIBLINGS, 0)
                .occupied())
        .isEqualTo(24);
  }
}
