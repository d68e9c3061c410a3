package dev.gyre.cluster;

/**
 * A value of an {@link Attribute} that is far more common in a cluster than outside it.
 *
 * @param attribute the attribute's name
 * @param value the value, or for numbers a range such as {@code 18 to 25}
 * @param vertices the cluster's vertices that have it
 * @param share those, as a share of the cluster's vertices that have any value
 * @param overallShare the same share among the vertices of all clusters
 */
public record Mark(
    String attribute, String value, int vertices, double share, double overallShare) {
  /** Returns the mark in words, such as {@code 82% type: Kenyon cell}. */
  @Override
  public String toString() {
    return Wording.percent(share) + " " + attribute + ": " + value;
  }
}
