package dev.gyre.search;

import dev.gyre.linalg.Lanczos;
import java.util.ArrayList;
import java.util.List;

/**
 * One way to look for a start: the Bethe Hessian at α = e^(2πi · turns) and r = sign · the radius
 * of the bulk.
 *
 * @param turns the angle of α, as a share of a full turn
 * @param sign 1, or −1 for the negative eigenvalues of B_α
 */
public record View(double turns, int sign) {
  static final int MOST_VECTORS = 48;

  private static final View COMMUNITIES = new View(0, 1);
  private static final View TWO_SIDED = new View(0, -1);
  private static final View HIERARCHY = new View(0.25, 1);

  /** The views for K clusters, the paper's cycle first. */
  public static List<View> all(int k) {
    List<View> views = new ArrayList<>(List.of(COMMUNITIES, HIERARCHY, TWO_SIDED));
    if (k > 2) {
      View cycle = new View(1.0 / k, 1);
      views.remove(cycle);
      views.add(0, cycle);
    }
    return views;
  }

  /** The work that so many vectors get: little, since propagation does the rest. */
  public static Lanczos.Budget budget(int count) {
    return new Lanczos.Budget(5e-3, 40 + 4 * Math.min(count, MOST_VECTORS));
  }

  /** The most eigenvectors that K clusters give; a complex one makes two columns. */
  public int vectors(int k) {
    return Math.min(MOST_VECTORS, turns != 0 ? k / 2 : sign > 0 ? k : k - 1);
  }

  /** The eigenvectors to cluster on, alone or beside other views, if so many leave the bulk. */
  public int used(int k, int outliers, boolean alone) {
    // The first vector of the plain matrix holds only the degrees.
    int least = (equals(COMMUNITIES) ? 1 : 0) + (alone ? 1 : 0);
    return Math.min(vectors(k), Math.max(least, outliers));
  }
}
