package dev.gyre.model;

import static dev.gyre.model.LogGamma.xLogX;

import java.io.Serializable;

/**
 * The rule for strays: separate components that are too small to earn a cluster. It compares a
 * component with the largest one alone, so that adding strays does not change which others are.
 *
 * @param vertices those of the whole graph that have arcs
 * @param mainVertices those of its largest component
 * @param mainEdges the edges of that component
 */
public record Strays(long vertices, long mainVertices, long mainEdges) implements Serializable {
  /**
   * Whether a component is a stray. A block model resolves about √n groups in n vertices, so a
   * component of √n vertices is never small. A smaller one is a stray if it is a tree, as the small
   * components of a random graph are, or if a cluster of its own would lower the score.
   */
  public boolean includes(long size, long edges) {
    boolean hasMain = mainVertices * mainVertices >= vertices;
    return size * size < (hasMain ? mainVertices : vertices)
        && (edges < size || (hasMain && gain((double) size, (double) edges) <= 0));
  }

  /** The {@link Score} of two clusters, this component and the main one, under flat priors. */
  private double gain(double size, double edges) {
    double main = (double) mainEdges;
    double n = (double) mainVertices + size;
    double arcs = xLogX(main + edges) - xLogX(main) - xLogX(edges);
    double rates = Math.log(main + 1) + Math.log(edges + 1);
    double labels =
        LogGamma.ofFactorial(n + 1) - LogGamma.ofFactorial(size) - LogGamma.ofFactorial(n - size);
    return arcs - rates - labels + Math.log(2);
  }
}
