package dev.gyre.model;

import dev.gyre.covariates.CovariateNull;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;

/**
 * The graph without groups, against which every score is taken: each vertex keeps its in- and
 * out-degree, and arcs are otherwise random. It holds nothing per vertex.
 */
public final class NullModel implements Serializable {
  /**
   * What each arc of a mutual pair counts for. Real graphs answer arcs far more often than chance
   * would, so a pair is one piece of evidence; counted as two, noise would pass for structure.
   */
  public static final double MUTUAL_SHARE = 0.5;

  private final VertexClasses classes;
  private final Traits traits;
  private final Saturation saturation;
  private final double vertices;
  private final double arcs;
  private final double echo;
  private final CovariateNull covariates;
  private final List<Correction> corrections;

  /** By correction, what the null gains from the degrees that the correction leaves to clusters. */
  private final EnumMap<Correction, Double> handicaps = new EnumMap<>(Correction.class);

  /**
   * Fits the null.
   *
   * @param edges the pairs that are joined
   * @param mutualPairs the pairs that are joined both ways
   * @param degreeCorrected false makes it a graph in which all vertices are alike
   */
  public NullModel(
      VertexClasses classes,
      double edges,
      double mutualPairs,
      CovariateNull covariates,
      boolean degreeCorrected) {
    this.classes = classes;
    vertices = classes.vertices();
    arcs = Math.max(1e-9, edges);
    this.covariates = covariates;
    echo = 1 + mutualPairs / arcs;
    traits = new Traits(classes);
    saturation = new Saturation(classes, arcs);
    corrections = degreeCorrected ? List.of(Correction.values()) : List.of(Correction.NONE);
    double directions = degreeCorrected ? DegreeLaws.ofDirections(classes) : 0;
    double totals = degreeCorrected ? DegreeLaws.ofTotals(classes) : 0;
    handicaps.put(Correction.TOTAL, directions);
    handicaps.put(Correction.NONE, directions + totals);
  }

  public VertexClasses classes() {
    return classes;
  }

  public Traits traits() {
    return traits;
  }

  /** n, the vertices that have arcs. */
  public double vertices() {
    return vertices;
  }

  /** m, the arcs, with a mutual pair as one. */
  public double arcs() {
    return arcs;
  }

  /**
   * The arcs for each edge, from 1 to 2. Where arcs are answered, the cells (a, b) and (b, a) echo
   * each other, and must be paid for once.
   */
  double echo() {
    return echo;
  }

  public CovariateNull covariates() {
    return covariates;
  }

  /** The corrections that may compete. */
  public List<Correction> corrections() {
    return corrections;
  }

  /** The arcs that a correction expects of a vertex on one side, before clusters have a say. */
  public double exposure(int vertexClass, int side, Correction correction) {
    return switch (correction) {
      case IN_AND_OUT -> classes.degree(vertexClass, side);
      case TOTAL -> classes.degree(vertexClass) / 2;
      case NONE -> arcs / vertices;
    };
  }

  /** What the null gains from the degrees that a correction leaves to the clusters. */
  public double handicap(Correction correction) {
    return handicaps.getOrDefault(correction, 0.0);
  }

  /** A vertex's ends on one side, each counted by its {@link Saturation#crowding crowding}. */
  double crowded(int vertexClass, int side) {
    return classes.degree(vertexClass, side) * saturation.crowding(vertexClass, side);
  }
}
