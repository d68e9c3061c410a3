package dev.gyre.spark.engine;

import static dev.gyre.covariates.GravityModel.TOTALS;
import static dev.gyre.covariates.GravityModel.VERTEX_SUMS;

import dev.gyre.covariates.GravityModel;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.graph.BlockGraph;
import dev.gyre.spark.graph.Edges;
import java.io.Serializable;
import java.util.Collections;
import java.util.Optional;

/**
 * Fits the {@link GravityModel} in the blocks. A pass is one job of two shuffles: the vertices'
 * terms go to the blocks of edges, and their sums come back.
 */
final class BlockResiduals implements GravityModel.Arcs {
  /** A vertex's term as a sender, and as a receiver. */
  private static final Cargo<double[]> TERMS = Cargo.doubles(2);

  /** The model's sums of a vertex, and then its arcs. */
  private static final Cargo<double[]> SUMS = Cargo.doubles(VERTEX_SUMS + 1);

  /**
   * The outcome of a fit.
   *
   * @param residuals kept; by end, that of the arc that leaves it
   */
  record Fitted(Blocks<float[]> residuals, double leak) {}

  /** A block's values by vertex, and its share of the totals of the pass that made them. */
  private static final class Share implements Serializable {
    final double[] byVertex;
    final double[] totals = new double[TOTALS];

    Share(double[] byVertex) {
      this.byVertex = byVertex;
    }
  }

  private final BlockGraph graph;

  /** By end, that of the arc that leaves it. */
  private final Blocks<float[]> logWeights;

  private Blocks<Share> terms;

  private BlockResiduals(BlockGraph graph) {
    this.graph = graph;
    double least =
        Collections.min(
            graph
                .edges()
                .collect(
                    edges ->
                        edges
                            .arcs()
                            .mapToDouble(edges.parts()::magnitude)
                            .reduce(Double.MAX_VALUE, Math::min)));
    logWeights = graph.edges().map(edges -> logWeights(edges, least)).keep();
    terms = graph.degrees().map(own -> new Share(TERMS.neutral(own.length))).keep();
  }

  /** Takes a graph with weights. Returns nothing if all are the same. */
  static Optional<Fitted> fit(BlockGraph graph) {
    BlockResiduals arcs = new BlockResiduals(graph);
    Optional<Fitted> fitted =
        GravityModel.fit(arcs.summary(), arcs)
            .map(model -> new Fitted(arcs.residuals(model).keep(), model.leak()));
    arcs.logWeights.drop();
    arcs.terms.drop();
    return fitted;
  }

  private static float[] logWeights(Edges edges, double least) {
    float[] logs = new float[2 * edges.edgeCount()];
    edges.arcs().forEach(end -> logs[end] = GravityModel.log(edges.parts().magnitude(end), least));
    return logs;
  }

  private GravityModel.LogWeights summary() {
    return GravityModel.LogWeights.of(
        logWeights.sum(GravityModel.LogWeights::sums),
        (double) graph.arcCount(),
        (double) graph.bulk().linked());
  }

  private Blocks<double[]> nearTerms() {
    return graph.routing().scatter(TERMS, terms.map(share -> share.byVertex));
  }

  @Override
  public double[] pass(GravityModel model, boolean update) {
    Blocks<Share> ofEdges =
        graph
            .edges()
            .zip(logWeights, nearTerms(), (edges, logs, near) -> addArcs(model, edges, logs, near));
    if (!update) {
      return ofEdges.sum(share -> share.totals);
    }
    ofEdges.keep();
    Blocks<double[]> sums = graph.routing().gather(SUMS, ofEdges.map(share -> share.byVertex));
    terms = terms.replaceBy(terms.zip(sums, (old, own) -> nextTerms(model, old.byVertex, own)));
    double[] totals = ofEdges.zip(terms, BlockResiduals::totals).sum(own -> own);
    ofEdges.drop();
    return totals;
  }

  private static Share addArcs(GravityModel model, Edges edges, float[] logs, double[] terms) {
    Share sums = new Share(SUMS.neutral(edges.vertexCount()));
    for (int end = 0; end < logs.length; end++) {
      if (edges.hasArc(end)) {
        int at = SUMS.width() * edges.vertex(end ^ model.side());
        model.addArc(logs[end], termsAt(edges, end, terms), sums.byVertex, at, sums.totals);
        sums.byVertex[at + VERTEX_SUMS]++;
      }
    }
    return sums;
  }

  private static Share nextTerms(GravityModel model, double[] old, double[] sums) {
    Share next = new Share(old.clone());
    for (int at = 0, term = model.side(); at < sums.length; at += SUMS.width(), term += 2) {
      next.byVertex[term] =
          model.nextTerm(old[term], sums[at + VERTEX_SUMS], sums, at, next.totals);
    }
    return next;
  }

  private static double[] totals(Share ofEdges, Share ofVertices) {
    double[] totals = ofEdges.totals.clone();
    for (int i = 0; i < totals.length; i++) {
      totals[i] += ofVertices.totals[i];
    }
    return totals;
  }

  private Blocks<float[]> residuals(GravityModel model) {
    return graph
        .edges()
        .zip(
            logWeights,
            nearTerms(),
            (edges, logs, near) -> {
              float[] own = new float[logs.length];
              edges
                  .arcs()
                  .forEach(end -> own[end] = model.residual(logs[end], termsAt(edges, end, near)));
              return own;
            });
  }

  private static double termsAt(Edges edges, int end, double[] terms) {
    return terms[2 * edges.vertex(end)] + terms[2 * edges.vertex(end ^ 1) + 1];
  }
}
