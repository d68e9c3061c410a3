package dev.gyre.flow;

import java.util.Arrays;

/**
 * One cluster's row and column of a {@link FlowTable}, without the zeros that both share.
 *
 * @param clusters the clusters that it has a flow to or from, ascending; itself may be one
 * @param out the flow to each partner
 * @param in the flow from each partner
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record Partners(int[] clusters, double[] out, double[] in) {
  /** Equal weights that were added in another order differ by less than this share. */
  static final double ROUNDING = 1e-12;

  /** Joins a row and a column, each with its clusters ascending. */
  static Partners of(int[] targets, double[] sent, int[] sources, double[] received) {
    int most = targets.length + sources.length;
    int[] clusters = new int[most];
    double[] out = new double[most];
    double[] in = new double[most];
    int count = 0;
    for (int i = 0, j = 0; i < targets.length || j < sources.length; count++) {
      int target = i < targets.length ? targets[i] : Integer.MAX_VALUE;
      int source = j < sources.length ? sources[j] : Integer.MAX_VALUE;
      clusters[count] = Math.min(target, source);
      out[count] = target <= source ? sent[i++] : 0;
      in[count] = source <= target ? received[j++] : 0;
    }
    return new Partners(
        Arrays.copyOf(clusters, count), Arrays.copyOf(out, count), Arrays.copyOf(in, count));
  }

  double flowTo(int cluster) {
    int at = Arrays.binarySearch(clusters, cluster);
    return at < 0 ? 0 : out[at];
  }

  /** The flow to the i-th partner less the flow back. */
  double net(int i) {
    return net(out[i], in[i]);
  }

  static double net(double out, double in) {
    return Math.abs(out - in) <= ROUNDING * out ? 0 : out - in;
  }
}
