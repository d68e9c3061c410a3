package dev.gyre.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.model.Chances;
import dev.gyre.model.Observation;
import dev.gyre.model.Samples;
import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatecomersTest {
  private static final int N = 600;
  private static final int HUB = N;

  /** Places a hub, and what hangs on it, beside two groups of which the odd sends to the even. */
  private static int[] place(int mostK, Consumer<DigraphBuilder> hub) {
    DigraphBuilder builder = Samples.vertices(N + 4);
    for (int u = 1; u < N; u += 2) {
      for (int step = 1; step < 12; step += 2) {
        builder.addArc(u, (u + step) % N);
      }
    }
    hub.accept(builder);
    Digraph graph = builder.build();
    Observation seen = Observation.of(graph, Observation.Options.PLAIN);
    assertThat(seen.vertexCount()).isEqualTo(N);
    int[] truth = Samples.labels(N, 2);
    Observation whole = Observation.whole(graph, Observation.Options.PLAIN);
    int[] placed =
        Latecomers.place(seen, Chances.sureOf(truth), whole, mostK, new Parallel(1)).labels();
    assertThat(placed).startsWith(truth);
    return Arrays.copyOfRange(placed, N, placed.length);
  }

  @Test
  void aHubThatActsLikeAGroupJoinsItAndItsLeavesJoinTheGroupTheyActLike() {
    Consumer<DigraphBuilder> sender =
        to ->
            IntStream.range(0, N / 2 + 2).forEach(i -> to.addArc(HUB, i == N / 2 ? N + 1 : 2 * i));
    assertThat(place(9, sender)).containsExactly(1, 0, 0);
  }

  @Test
  void aHubLikeNoGroupStandsAloneIfKAllows() {
    Consumer<DigraphBuilder> returner =
        to -> IntStream.range(0, N / 2).forEach(i -> to.addArc(2 * i, HUB).addArc(HUB, 2 * i + 1));
    assertThat(place(3, returner)[0]).isGreaterThanOrEqualTo(2);
    assertThat(place(2, returner)[0]).isLessThan(2);
  }
}
