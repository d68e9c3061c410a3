package dev.gyre.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class FlowsTest {
  private static FlowTable flows(long[]... arcs) {
    return new Flows(new long[arcs.length], arcs).arcs();
  }

  @Test
  void aPathWithATrickleBackIsNoRing() {
    assertThat(flows(new long[] {0, 90, 0}, new long[] {0, 0, 90}, new long[] {30, 0, 0}).isRing())
        .isTrue();
    assertThat(flows(new long[] {0, 90, 0}, new long[] {0, 0, 90}, new long[] {3, 0, 0}).isRing())
        .isFalse();
  }

  @Test
  void sumsForEachCellMakeFlowsThatCanBeMerged() {
    Flows.Builder cells = new Flows.Builder(new long[] {1, 2, 3}, "euros", List.of("buy", "lend"));
    cells.addArcs(0, 2, 4);
    cells.addWeight(0, 2, 10);
    cells.addWeight(0, 2, -3);
    cells.addType(0, 2, 1, 4, 7);
    cells.addArcs(1, 2, 2);
    cells.addWeight(1, 2, 0.5);
    cells.addType(1, 2, 0, 1, 0.25);
    cells.addType(1, 2, 1, 1, 0.25);

    Flows merged = cells.build().merge(new int[] {1, 1, 0});

    assertThat(merged.sizes()).containsExactly(3, 3);
    assertThat(merged.arcs().get(1, 0)).isEqualTo(6);
    assertThat(merged.amounts().get(1, 0)).isEqualTo(13.5);
    assertThat(merged.weights().orElseThrow().negative().get(1, 0)).isEqualTo(3);
    assertThat(merged.types().orElseThrow().between(1, 0))
        .containsExactly(new TypeTable.Sum(0, 0, 1, 0.25), new TypeTable.Sum(0, 1, 5, 7.25));
  }

  @Test
  void assortativityIsTheShareInsideBeyondChance() {
    // 80% of the arcs stay inside two equal clusters, where chance keeps 50%.
    assertThat(flows(new long[] {40, 10}, new long[] {10, 40}).assortativity())
        .isCloseTo((0.8 - 0.5) / (1 - 0.5), within(1e-12));
  }
}
