package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoresTest {
  @Test
  void ariAgreesWithACountOverAllPairs() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      int[] x = random.ints(40, -1, 4).toArray();
      int[] y = random.ints(40, -1, 2 + trial).toArray();
      double[][] t = new double[2][2];
      for (int u = 0; u < 40; u++) {
        for (int v = 0; v < u; v++) {
          if (x[u] >= 0 && x[v] >= 0 && y[u] >= 0 && y[v] >= 0) {
            t[x[u] == x[v] ? 1 : 0][y[u] == y[v] ? 1 : 0]++;
          }
        }
      }
      double scale =
          (t[0][0] + t[0][1]) * (t[0][1] + t[1][1]) + (t[0][0] + t[1][0]) * (t[1][0] + t[1][1]);
      double expected = 2 * (t[0][0] * t[1][1] - t[0][1] * t[1][0]) / scale;
      assertThat(Scores.ari(x, y)).isCloseTo(expected, within(1e-12));
    }
  }

  @Test
  void splittingOneOfTwoHalvesSharesOneBitOfAMeanEntropyOfFiveQuarters() {
    assertThat(Scores.nmi(new int[] {0, 0, 1, 1, -1}, new int[] {0, 0, 1, 2, 0}))
        .isCloseTo(0.8, within(1e-12));
  }

  @Test
  void theSamePartitionScoresOneUnderAnyNames() {
    int[][] partitions = {{0, 0, 0}, {0, 1, 2}, {0, 0, 1}, {0}};
    for (int[] x : partitions) {
      int[] y = IntStream.of(x).map(a -> Integer.MAX_VALUE - a).toArray();
      assertThat(Scores.ari(x, y)).isEqualTo(1);
      assertThat(Scores.nmi(x, y)).isEqualTo(1);
    }
  }

  @Test
  void oneClusterAgainstManyScoresZero() {
    assertThat(Scores.ari(new int[4], new int[] {0, 1, 2, 2})).isZero();
    assertThat(Scores.nmi(new int[4], new int[] {0, 1, 2, 2})).isZero();
  }

  @Test
  void labellingsWithNothingInCommonAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Scores.ari(new int[2], new int[3]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Scores.nmi(new int[] {-1, 0}, new int[] {0, -1}))
        .withMessageContaining("no vertex");
  }
}
