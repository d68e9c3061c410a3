package dev.gyre.walks;

import static dev.gyre.walks.BruteForce.counts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gyre.graph.Digraph;
import dev.gyre.matrix.DirectedEdges;
import dev.gyre.matrix.SmallGraphs;
import dev.gyre.run.Settings;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CycleCountsTest {
  private static final Settings SETTINGS = Settings.defaults();

  @Test
  void appendixGraphHasTheKnownCounts() {
    CycleCounts cycles = CycleCounts.of(SmallGraphs.appendix(), 4, 6, SETTINGS);
    assertThat(cycles.cycles(3)).isEqualTo(counts(6, 3, 0, 3));
    assertThat(cycles.cycles(4)).isEqualTo(counts(0, 4, 0, 4));
    assertThat(cycles.cycles(5)).isEqualTo(counts(0, 0, 0, 0));
    assertThat(cycles.cycles(6)).isEqualTo(counts(6, 6, 6, 6));
  }

  @ParameterizedTest
  @MethodSource(SmallGraphs.SEEDED)
  void cyclesAndPrimitiveClassesMatchEnumeration(Digraph graph) {
    for (int k = 1; k <= 6; k++) {
      List<MixedWalk> cycles = BruteForce.cycles(graph, k);
      List<MixedWalk> classes = BruteForce.primitiveClasses(graph, k);
      for (int modulus : new int[] {1, 2, 3, 4, 7}) {
        for (int maxLength : new int[] {k, 9}) {
          CycleCounts counts = CycleCounts.of(graph, modulus, maxLength, SETTINGS);
          assertThat(counts.cycles(k)).isEqualTo(BruteForce.byRotation(cycles, modulus));
          assertThat(counts.primitiveClasses(k)).isEqualTo(BruteForce.byRotation(classes, modulus));
        }
      }
    }
  }

  @Test
  void longCyclesAreTheTraceOfQOnAnyNumberOfThreads() {
    Digraph graph = SmallGraphs.uniform(8, 0.4, 2);
    DirectedEdges edges = DirectedEdges.of(graph);
    BigInteger[] trace = CycleCounter.zeros(1, 3)[0];
    for (int e = 0; e < edges.size(); e++) {
      List<BigInteger> diagonal = Walks.q(edges, 3, 101, e).getOrDefault(e, counts(0, 0, 0));
      for (int r = 0; r < 3; r++) {
        trace[r] = trace[r].add(diagonal.get(r));
      }
    }
    assertThat(trace[0].bitLength()).isGreaterThan(128);
    for (int threads : new int[] {1, 3}) {
      assertThat(CycleCounts.of(graph, 3, 101, SETTINGS.withThreads(threads)).cycles(101))
          .containsExactly(trace);
    }
  }

  @Test
  void oversizedCountIsRefusedWithTheLimitAndAnAlternative() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CycleCounts.of(SmallGraphs.ring(100_000), 4, 100_000, SETTINGS))
        .withMessageContainingAll("the limit is", "from one vertex");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CycleCounts.of(SmallGraphs.ring(3), Integer.MAX_VALUE, 3, SETTINGS))
        .withMessageContainingAll("the limit is", "smaller R");
  }

  @Test
  void countingStopsWhenItsThreadIsInterrupted() {
    Settings interrupting =
        SETTINGS
            .withThreads(1)
            .withProgress((stage, done, all) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> CycleCounts.of(SmallGraphs.ring(9), 3, 9, interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
