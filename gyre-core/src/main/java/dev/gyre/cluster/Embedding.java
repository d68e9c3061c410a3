package dev.gyre.cluster;

/** A place in the plane for each vertex: a view of the space in which it was clustered. */
public final class Embedding {
  private final String description;
  private final float[] points;

  /** Takes over {@code points}, which holds x and y of each vertex in turn. */
  Embedding(String description, float[] points) {
    this.description = description;
    this.points = points;
  }

  /** Returns what the coordinates are, as a phrase. */
  public String description() {
    return description;
  }

  /** Returns the first coordinate of a vertex. */
  public double x(int vertex) {
    return points[2 * vertex];
  }

  /** Returns the second coordinate of a vertex. */
  public double y(int vertex) {
    return points[2 * vertex + 1];
  }
}
