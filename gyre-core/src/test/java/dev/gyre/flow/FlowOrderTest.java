package dev.gyre.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlowOrderTest {
  @Test
  void noClusterHasAPlaceWhereFewerArcsWouldRunUpstream() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int k = 6 + trial % 7;
      long[][] arcs = new long[k][];
      Arrays.setAll(arcs, a -> random.longs(k, 0, 100).toArray());
      Flows flows = new Flows(random.longs(k, 1, 50).toArray(), arcs);
      List<Integer> order = Arrays.stream(FlowOrder.of(flows)).boxed().toList();
      assertThat(order).hasSize(k).doesNotHaveDuplicates();
      for (int move = 0; move < k * k; move++) {
        List<Integer> other = new ArrayList<>(order);
        other.add(move % k, other.remove(move / k));
        assertThat(upstream(arcs, other)).isGreaterThanOrEqualTo(upstream(arcs, order));
      }
    }
  }

  @Test
  void aRingStartsAtItsLargestCluster() {
    long[][] arcs = {{0, 1, 1, 90}, {90, 0, 1, 1}, {1, 90, 0, 1}, {1, 1, 90, 0}};
    assertThat(FlowOrder.of(new Flows(new long[] {5, 6, 9, 7}, arcs))).containsExactly(2, 1, 0, 3);
  }

  @Test
  void withoutNetFlowTheLargerComesFirstAndAnEmptyClusterIsLeftOut() {
    long[][] arcs = {{9, 0, 2, 2}, {0, 0, 0, 0}, {2, 0, 9, 2}, {2, 0, 2, 9}};
    assertThat(FlowOrder.of(new Flows(new long[] {5, 0, 4, 7}, arcs))).containsExactly(3, 0, 2);
  }

  private static long upstream(long[][] arcs, List<Integer> order) {
    long sum = 0;
    for (int i = 0; i < order.size(); i++) {
      for (int j = 0; j < i; j++) {
        sum += arcs[order.get(i)][order.get(j)];
      }
    }
    return sum;
  }
}
