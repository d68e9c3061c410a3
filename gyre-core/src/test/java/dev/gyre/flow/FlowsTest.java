package dev.gyre.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FlowsTest {
  private static Flows flows(long[]... arcs) {
    return new Flows(new long[arcs.length], arcs);
  }

  @Test
  void aPathWithATrickleBackIsNoRing() {
    assertThat(flows(new long[] {0, 90, 0}, new long[] {0, 0, 90}, new long[] {30, 0, 0}).isRing())
        .isTrue();
    assertThat(flows(new long[] {0, 90, 0}, new long[] {0, 0, 90}, new long[] {3, 0, 0}).isRing())
        .isFalse();
  }

  @Test
  void assortativityIsTheShareInsideBeyondChance() {
    // 80% of the arcs stay inside two equal clusters, where chance keeps 50%.
    assertThat(flows(new long[] {40, 10}, new long[] {10, 40}).assortativity())
        .isCloseTo((0.8 - 0.5) / (1 - 0.5), within(1e-12));
  }
}
