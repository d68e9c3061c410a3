package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.cluster.Clustering;
import java.util.Arrays;

/** Sets confidence beside the share of vertices that were placed rightly, by tenths. */
final class Calibration {
  private static final int WELL_FILLED = 1000;

  private final long[] vertices = new long[10];
  private final long[] right = new long[10];
  private final double[] confidence = new double[10];

  /** Counts a clustering, each of whose clusters stands for at most one true class. */
  synchronized void add(Clustering found, int[] truth, int classes) {
    int[] classOf = match(found, truth, classes);
    for (int u = 0; u < truth.length; u++) {
      if (found.cluster(u) != Clustering.NONE) {
        double claimed = found.confidence(u).orElseThrow();
        int tenth = Math.min(9, (int) (10 * claimed));
        vertices[tenth]++;
        confidence[tenth] += claimed;
        right[tenth] += classOf[found.cluster(u)] == truth[u] ? 1 : 0;
      }
    }
  }

  /** Pairs clusters with classes, the largest overlap first. */
  private static int[] match(Clustering found, int[] truth, int classes) {
    int[][] overlap = new int[found.k()][classes];
    for (int u = 0; u < truth.length; u++) {
      if (found.cluster(u) != Clustering.NONE) {
        overlap[found.cluster(u)][truth[u]]++;
      }
    }
    int[] classOf = new int[found.k()];
    Arrays.fill(classOf, -1);
    boolean[] taken = new boolean[classes];
    for (int pairs = Math.min(found.k(), classes); pairs > 0; pairs--) {
      int best = -1;
      for (int cell = 0; cell < found.k() * classes; cell++) {
        boolean free = classOf[cell / classes] < 0 && !taken[cell % classes];
        if (free
            && (best < 0
                || overlap[cell / classes][cell % classes]
                    > overlap[best / classes][best % classes])) {
          best = cell;
        }
      }
      classOf[best / classes] = best % classes;
      taken[best % classes] = true;
    }
    return classOf;
  }

  synchronized void print() {
    Markdown.header("confidence", "vertices", "mean confidence", "placed rightly", "within 0.05");
    for (int tenth = 0; tenth < 10; tenth++) {
      if (vertices[tenth] >= WELL_FILLED) {
        double claimed = confidence[tenth] / (double) vertices[tenth];
        double seen = (double) right[tenth] / (double) vertices[tenth];
        String range = tenth / 10.0 + " to " + (tenth + 1) / 10.0;
        Markdown.row(
            range,
            vertices[tenth],
            claimed,
            seen,
            Trials.verdict(Math.abs(claimed - seen) <= 0.05));
      }
    }
  }
}
