package dev.gyre.flow;

import java.util.Arrays;

/** Adds up a {@link FlowTable} row by row, in time and memory that do not grow with K². */
final class TableBuilder {
  private final int[][] targets;
  private final double[][] sent;
  private final double[] sums;
  private final int[] met;
  private int count;
  private int row;

  TableBuilder(int k) {
    targets = new int[k][];
    sent = new double[k][];
    sums = new double[k];
    met = new int[k];
  }

  /** Adds two amounts, and stays finite. */
  static double plus(double a, double b) {
    double sum = a + b;
    return Double.isInfinite(sum) ? Math.copySign(Double.MAX_VALUE, sum) : sum;
  }

  /** Adds an amount of 0 or more. The rows must come in ascending order. */
  void add(int from, int to, double amount) {
    if (from != row) {
      endRowsBefore(from);
    }
    if (sums[to] == 0 && amount > 0) {
      met[count++] = to;
    }
    sums[to] = plus(sums[to], amount);
  }

  private void endRowsBefore(int next) {
    if (next < row) {
      throw new IllegalArgumentException("add the flows in ascending order of their sources");
    }
    for (; row < next; row++) {
      targets[row] = Arrays.copyOf(met, count);
      Arrays.sort(targets[row]);
      sent[row] = new double[count];
      for (int i = 0; i < count; i++) {
        sent[row][i] = sums[targets[row][i]];
        sums[targets[row][i]] = 0;
      }
      count = 0;
    }
  }

  /** Returns the table. The builder is then spent. */
  FlowTable build() {
    int k = targets.length;
    endRowsBefore(k);
    double largest = Arrays.stream(sent).flatMapToDouble(Arrays::stream).max().orElse(1);
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    int[] filled = new int[k];
    Arrays.stream(targets).flatMapToInt(Arrays::stream).forEach(b -> filled[b]++);
    int[][] sources = new int[k][];
    double[][] received = new double[k][];
    Arrays.setAll(sources, b -> new int[filled[b]]);
    Arrays.setAll(received, b -> new double[filled[b]]);
    Arrays.fill(filled, 0);
    for (int a = 0; a < k; a++) {
      for (int i = 0; i < targets[a].length; i++) {
        int b = targets[a][i];
        sent[a][i] *= scale;
        sources[b][filled[b]] = a;
        received[b][filled[b]++] = sent[a][i];
      }
    }
    Partners[] rows = new Partners[k];
    Arrays.setAll(rows, a -> Partners.of(targets[a], sent[a], sources[a], received[a]));
    return new FlowTable(rows, scale);
  }
}
