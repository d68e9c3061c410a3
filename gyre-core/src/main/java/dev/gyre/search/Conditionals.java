package dev.gyre.search;

import dev.gyre.model.Chances;
import dev.gyre.model.Partition;
import dev.gyre.parallel.Parallel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each vertex's chances while all others stay where they are. With more clusters than propagation
 * takes, or beliefs that are nearly sure, these stand in for its beliefs.
 */
public final class Conditionals {
  private static final int SEATS = 4;
  private static final int BATCH = 1 << 15;

  private Conditionals() {}

  /** The softmax of the prices of each vertex's likeliest moves. */
  public static Chances of(Partition partition, Parallel parallel) {
    int n = partition.units().count();
    int[] vertices = IntStream.range(0, n).toArray();
    Offers offers = new Offers(partition, SEATS, parallel);
    Chances.Builder chances = new Chances.Builder(n);
    int[][] rivals = new int[Math.min(n, BATCH)][];
    double[][] gains = new double[rivals.length][];
    for (int from = 0; from < n; from += BATCH) {
      int to = Math.min(n, from + BATCH);
      offers.price(
          vertices,
          from,
          to,
          (u, count, clusters, offered) -> {
            rivals[u % BATCH] = Arrays.copyOf(clusters, count);
            gains[u % BATCH] = Arrays.copyOf(offered, count);
          });
      for (int u = from; u < to; u++) {
        addRow(chances, partition.cluster(u), rivals[u % BATCH], gains[u % BATCH]);
      }
    }
    return chances.build();
  }

  // A move that pays but was not made, as one that would take K below its bound, is a toss-up.
  private static void addRow(Chances.Builder chances, int home, int[] rivals, double[] gains) {
    double sum = 1;
    for (int i = 0; i < gains.length; i++) {
      gains[i] = Math.exp(Math.min(0, gains[i]));
      sum += gains[i];
    }
    chances.add(home, (float) (1 / sum));
    for (int i = 0; i < gains.length; i++) {
      chances.add(rivals[i], (float) (gains[i] / sum));
    }
    chances.endRow();
  }
}
