package dev.gyre.propagation;

import dev.gyre.covariates.ArcClasses;
import dev.gyre.covariates.EdgeList;
import dev.gyre.model.NullModel;

/**
 * Numbers the ways in which two vertices can be joined. The kind of a one-way edge is the {@link
 * ArcClasses class} of its arc. A mutual pair has a kind for each two classes.
 *
 * @param classes the number of classes of arcs
 */
public record EdgeKinds(int classes) {

  static EdgeKinds of(NullModel noise) {
    return new EdgeKinds(noise.covariates().classes().count());
  }

  /** The kind of each edge. */
  public static byte[] of(NullModel noise, EdgeList edges) {
    ArcClasses classes = noise.covariates().classes();
    byte[] kinds = new byte[edges.count()];
    for (int edge = 0; edge < kinds.length; edge++) {
      int forward = classes.of(edges, 2 * edge);
      kinds[edge] =
          (byte)
              (edges.mutual()[edge]
                  ? (1 + forward) * classes.count() + classes.of(edges, 2 * edge + 1)
                  : forward);
    }
    return kinds;
  }

  int count() {
    return classes + classes * classes;
  }

  boolean isMutual(int kind) {
    return kind >= classes;
  }

  /** The class of the arc from the first end to the second. */
  int forward(int kind) {
    return isMutual(kind) ? kind / classes - 1 : kind;
  }

  /** The class of the arc back, in a mutual pair. */
  int backward(int kind) {
    return kind % classes;
  }
}
