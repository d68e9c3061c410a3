package dev.gyre.levels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.model.Grouping;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class IslandsTest {
  /** The islands of clusters that each send so much to one other. */
  private static Optional<int[]> islands(int[] targets, int... amounts) {
    Layer flows = new Layer(targets.length);
    for (int a = 0; a < targets.length; a++) {
      flows.add(a, targets[a], amounts[a]);
    }
    return Islands.of(flows).map(Grouping::labels);
  }

  @Test
  void separateCyclesAreIslands() {
    assertThat(islands(new int[] {1, 2, 0, 4, 5, 3}, 50, 50, 50, 80, 80, 80).orElseThrow())
        .containsExactly(0, 0, 0, 1, 1, 1);
  }

  @Test
  void oneCycleIsNone() {
    assertThat(islands(new int[] {1, 2, 3, 4, 5, 0}, 50, 50, 50, 80, 80, 80)).isEmpty();
  }

  @Test
  void aRingWhoseLinksAreNearTheBarIsNotCutAtItsWeakOnes() {
    // Against a price of 2 ln 6 = 3.6 nats, a link of 8 saves 3.9 and one of 1 saves 2.5.
    assertThat(islands(new int[] {1, 2, 3, 4, 5, 0}, 8, 8, 1, 8, 8, 1)).isEmpty();
  }
}
