package dev.gyre.propagation;

import dev.gyre.model.ClassFlows;
import java.util.Arrays;

/**
 * The expected counts from which propagation fits its model. Nothing changes the arrays.
 *
 * @param flows the arcs from cluster to cluster
 * @param members by vertex class and cluster, the vertices
 * @param damping what the run needed to keep its beliefs from oscillating
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Estimate(int k, ClassFlows flows, double[] members, double damping) {

  /** The counts after cluster a has become {@code labelOf[a]}; merged clusters add up. */
  public Estimate merged(int[] labelOf) {
    int fewer = Arrays.stream(labelOf).max().orElse(0) + 1;
    double[] sums = new double[members.length / k * fewer];
    for (int i = 0; i < members.length; i++) {
      sums[i / k * fewer + labelOf[i % k]] += members[i];
    }
    double[][] byClass =
        Arrays.stream(flows.byClass())
            .map(table -> merged(table, labelOf, fewer))
            .toArray(double[][]::new);
    return new Estimate(
        fewer, new ClassFlows(merged(flows.arcs(), labelOf, fewer), byClass), sums, damping);
  }

  private double[] merged(double[] table, int[] labelOf, int fewer) {
    double[] sums = new double[fewer * fewer];
    for (int cell = 0; cell < table.length; cell++) {
      sums[labelOf[cell / k] * fewer + labelOf[cell % k]] += table[cell];
    }
    return sums;
  }
}
