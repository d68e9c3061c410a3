package dev.gyre.propagation;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Groups vertices whose degrees differ by less than chance, so that everything which depends on θ
 * is a small table. There are never more than {@link #BINS} classes.
 */
public final class DegreeClasses implements Serializable {
  /** The length of a histogram of degrees. */
  public static final int BINS = 1024;

  private static final int EXACT = 16;
  private static final int GEOMETRIC = 10_000;
  private static final double HUB_FACTOR = 8;
  private static final double SATURATED = 0.3;
  private static final double FEW = 5;

  private final int[] classOfBin = new int[BINS];
  private final double[] sizes;
  private final double[] degrees;
  private final double vertices;
  private final double ends;

  /**
   * Takes a histogram of the vertices that have arcs.
   *
   * @param binSizes the vertices in each {@link #bin}
   * @param binEnds the sum of their degrees
   * @param corrected false puts all vertices in one class, which turns θ off
   */
  public DegreeClasses(double[] binSizes, double[] binEnds, boolean corrected) {
    int count = corrected ? (int) Arrays.stream(binSizes).filter(size -> size > 0).count() : 1;
    sizes = new double[count];
    degrees = new double[count];
    int next = 0;
    for (int bin = 0; bin < BINS; bin++) {
      if (binSizes[bin] > 0) {
        classOfBin[bin] = corrected ? next++ : 0;
        sizes[classOfBin[bin]] += binSizes[bin];
        degrees[classOfBin[bin]] += binEnds[bin];
      }
    }
    vertices = Arrays.stream(sizes).sum();
    ends = Arrays.stream(degrees).sum();
    Arrays.setAll(degrees, i -> degrees[i] / sizes[i]);
  }

  /** Bins are single degrees at first, then one standard deviation wide, then 2% wide. */
  public static int bin(double degree) {
    if (degree <= EXACT) {
      return (int) Math.ceil(degree);
    }
    int root =
        EXACT + (int) Math.ceil(2 * (Math.sqrt(Math.min(degree, GEOMETRIC)) - Math.sqrt(EXACT)));
    return degree <= GEOMETRIC
        ? root
        : Math.min(BINS - 1, root + (int) (50 * Math.log(degree / GEOMETRIC)));
  }

  /** The class of a degree that the histogram counted. */
  public int of(double degree) {
    return classOfBin[bin(degree)];
  }

  public int count() {
    return sizes.length;
  }

  /**
   * Whether pairs of these classes are left out of the fit. A pair holds one arc at most, so a hub
   * has fewer arcs to well-connected vertices than any rate predicts, and would win a cluster of
   * its own for it. Both ends of such a pair have other arcs to place them by.
   */
  boolean setAside(int i, int j) {
    return isHub(Math.max(i, j)) && degrees[i] * degrees[j] / (2 * ends) > SATURATED;
  }

  /**
   * Whether an edge is left out of the fit: with all pairs of its classes, or as a mutual pair of a
   * hub next to most vertices, whose arcs meet each other for lack of room.
   */
  public boolean setAside(int i, int j, boolean mutual) {
    int top = Math.max(i, j);
    return setAside(i, j) || (mutual && isHub(top) && degrees[top] / (2 * vertices) > SATURATED);
  }

  /**
   * The ends at hubs that are all but alone in a cluster, given the members of each class in it.
   */
  double loneHubEnds(double[] members, int cluster, int k) {
    double hubs = 0;
    double hubEnds = 0;
    double allEnds = 0;
    for (int i = 0; i < count(); i++) {
      double held = members[i * k + cluster];
      hubs += isHub(i) ? held : 0;
      hubEnds += isHub(i) ? held * degrees[i] : 0;
      allEnds += held * degrees[i];
    }
    return hubs < FEW && 2 * hubEnds > allEnds ? hubEnds : 0;
  }

  private boolean isHub(int i) {
    return degrees[i] > HUB_FACTOR * ends / vertices;
  }

  double size(int i) {
    return sizes[i];
  }

  double vertices() {
    return vertices;
  }

  /** θ: the class's degree over the mean degree. */
  double theta(int i) {
    return degrees[i] * vertices / ends;
  }
}
