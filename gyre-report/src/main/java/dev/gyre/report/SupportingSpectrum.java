package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Summary;
import dev.gyre.graph.Digraph;
import dev.gyre.matrix.Alpha;
import dev.gyre.run.Settings;
import dev.gyre.spectrum.Spectra;
import dev.gyre.spectrum.Spectrum;
import java.util.Map;
import java.util.Optional;

/**
 * The eigenvalues of B_α that a clustering's page shows: the method's own, or else as many leading
 * ones as the graph's size allows, at an α that suits the pattern.
 */
final class SupportingSpectrum {
  /** Up to here a dense solve is quick, and shows the whole bulk. */
  private static final int ALL_UP_TO = 150;

  /** Eigenvalues times vertices and edges; a graph larger than this gets only the first. */
  private static final long BUDGET = 1_000_000;

  private static final int MOST = 12;

  private SupportingSpectrum() {}

  private record Choice(Alpha alpha, String suits) {}

  /** Returns nothing for a graph without arcs. */
  static Optional<Map<String, Object>> figure(Clustering clustering, Settings settings) {
    Digraph graph = clustering.graph();
    Optional<Spectrum> own = clustering.summary().evidence().spectrum();
    if (own.isPresent()) {
      return Optional.of(figure(graph, own.get()));
    }
    if (graph.edgeCount() == 0) {
      return Optional.empty();
    }
    Choice choice = choose(clustering.summary());
    long affordable = BUDGET / ((long) graph.vertexCount() + graph.edgeCount());
    int count = (int) Math.max(1, Math.min(MOST, affordable));
    Spectrum spectrum =
        graph.vertexCount() <= ALL_UP_TO
            ? Spectra.all(graph, choice.alpha(), settings)
            : Spectra.estimate(graph, choice.alpha(), count, settings);
    Map<String, Object> figure = figure(graph, spectrum);
    figure.put("chosenFor", choice.suits());
    return Optional.of(figure);
  }

  /**
   * Adds the eigenvalue that a graph without groups has too: the mean excess degree r², times the
   * mean entry of A_α when arcs point either way at random. Core has it too, in {@code Bulk}, which
   * is not exported.
   */
  private static Map<String, Object> figure(Digraph graph, Spectrum spectrum) {
    double mutual = (double) graph.mutualPairs() / Math.max(1, graph.edgeCount());
    double meanEntry = mutual + (1 - mutual) * spectrum.alpha().re();
    Map<String, Object> figure = new SpectrumSubject(spectrum).figure();
    figure.put("trivial", meanEntry * spectrum.bulkRadius() * spectrum.bulkRadius());
    figure.put("partial", spectrum.eigenvalues().size() < 2L * graph.vertexCount());
    return figure;
  }

  private static Choice choose(Summary summary) {
    int k = summary.k() - (summary.strays().isPresent() ? 1 : 0);
    Choice direction = new Choice(Alpha.root(4), "one-way flow");
    return switch (summary.pattern()) {
      // Every K-th root of 1 fits the cycle; the one nearest i hides the degrees best.
      case CYCLE -> new Choice(Alpha.ofTurns(Math.rint(k / 4.0) / k), "a cycle of " + k);
      case COMMUNITIES -> new Choice(Alpha.root(1), "communities");
      case TWO_SIDED -> new Choice(Alpha.root(2), "two sides");
      case MIXED -> summary.imbalance() >= 0.3 ? direction : new Choice(Alpha.root(1), "even flow");
      case HIERARCHY, NONE -> direction;
    };
  }
}
