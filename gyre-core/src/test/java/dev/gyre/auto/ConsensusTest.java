package dev.gyre.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.model.Chances;
import dev.gyre.model.Grouping;
import dev.gyre.model.Observation;
import dev.gyre.run.Settings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConsensusTest {
  private static final int N = 9;

  private static int[] consensus(int leastK, Labelling... runs) {
    int[] each = IntStream.range(0, N).toArray();
    Digraph ring = Digraph.of(N, each, IntStream.range(0, N).map(u -> (u + 1) % N).toArray());
    LocalBackend backend =
        new LocalBackend(
            Observation.of(ring, Observation.Options.PLAIN),
            new Grouping(each),
            Settings.defaults());
    return new Consensus<>(backend).of(List.of(runs), leastK).clusters();
  }

  private static Labelling sure(int... labels) {
    return Labelling.of(Chances.sureOf(labels));
  }

  /** Each row holds one vertex's chance of each cluster. */
  private static Labelling unsure(float[]... rows) {
    Chances.Builder chances = new Chances.Builder(N);
    for (float[] row : rows) {
      IntStream.range(0, row.length).forEach(a -> chances.add(a, row[a]));
      chances.endRow();
    }
    return Labelling.of(chances.build());
  }

  @Test
  void aSplitThatMostRunsMakeStandsThoughTheBestRunLacksIt() {
    Labelling joined = sure(0, 0, 0, 0, 0, 0, 1, 1, 1);
    Labelling split = sure(0, 0, 0, 1, 1, 1, 2, 2, 2);

    assertThat(consensus(1, joined, split, split)).containsExactly(split.clusters());
    assertThat(consensus(1, split, joined, joined)).containsExactly(joined.clusters());
  }

  @Test
  void theScrapOfAClusterThatWasSharedOutJoinsAnother() {
    float[] first = {1};
    float[] second = {0, 1};
    float[] third = {0, 0.1f, 0.9f};
    float[] torn = {0.6f, 0.4f};
    Labelling best = unsure(first, first, first, second, second, second, third, third, third);
    Labelling other = unsure(first, first, first, second, second, second, first, first, torn);

    assertThat(consensus(1, best, other)).containsExactly(0, 0, 0, 1, 1, 1, 0, 0, 0);
    assertThat(consensus(3, best, other)).containsExactly(best.clusters());
  }
}
