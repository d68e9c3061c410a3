package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Fit;
import dev.gyre.cluster.Summary;
import dev.gyre.graph.Digraph;
import dev.gyre.run.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A clustering, with the known classes if there are any. */
record ClusteringSubject(Clustering clustering, @Nullable Truth truth) implements Subject {
  private static final int CONFIDENCE_BINS = 20;

  @Override
  public String finding() {
    return clustering.summary().finding();
  }

  @Override
  public String script() {
    return "gyre-report/clustering-page.js";
  }

  @Override
  public Map<String, Object> data(Settings settings) {
    Summary summary = clustering.summary();
    Map<String, Object> data = new LinkedHashMap<>(summary.fields());
    // The expected flow from a to b is reach[a] · reach[b]: K numbers in place of K².
    data.remove("expectedFlow");
    data.put(
        "reach",
        IntStream.range(0, summary.k())
            .mapToDouble(c -> Math.sqrt(summary.expectedFlow(c, c)))
            .toArray());
    data.put("vertices", clustering.graph().vertexCount());
    data.put("arcs", clustering.graph().arcCount());

    settings.progress().report("making the report", 0, 2);
    DegreeOrder order = new DegreeOrder(clustering);
    data.put("adjacency", Adjacency.data(clustering, order));
    settings.progress().report("making the report", 1, 2);
    Members members = new Members(clustering, order, truth, settings.seed());
    data.put("members", members.table());
    data.put("notable", members.notable());
    clustering.embedding().ifPresent(places -> data.put("embedding", members.points(places)));
    if (members.haveConfidence()) {
      data.put("confidence", confidenceCounts());
    }
    if (truth != null) {
      data.put("truth", truth.data());
    }
    settings.progress().report("making the report", 2, 2);
    SupportingSpectrum.figure(clustering, settings).ifPresent(f -> data.put("spectrum", f));
    return data;
  }

  @Override
  public List<Detail> details() {
    Digraph graph = clustering.graph();
    List<Detail> details = new ArrayList<>();
    details.add(
        new Detail(
            "Graph",
            String.join(
                ", ",
                Words.count(graph.vertexCount(), "vertex", "vertices"),
                Words.count(graph.arcCount(), "arc", "arcs"),
                Words.count(graph.mutualPairs(), "mutual pair", "mutual pairs"))));
    details.add(
        new Detail(
            "Dropped",
            Words.count(graph.selfLoops(), "self-loop, ", "self-loops, ")
                + Words.count(graph.repeatedArcs(), "repeated arc", "repeated arcs")));
    int isolated = graph.isolatedCount();
    if (isolated > 0) {
      details.add(
          new Detail(
              "In no cluster", Words.count(isolated, "vertex", "vertices") + " without arcs"));
    }
    String method = clustering.summary().evidence().method();
    String work = clustering.summary().evidence().fit().map(ClusteringSubject::work).orElse("");
    details.add(new Detail("Method", method + work));
    return details;
  }

  private static String work(Fit fit) {
    return fit.sweeps() == 0
        ? ""
        : ", "
            + Words.count(fit.sweeps(), "sweep", "sweeps")
            + " of belief propagation"
            + (fit.converged() ? "" : " (the best run had not come to rest)");
  }

  /** Each cluster's vertices, all of them, in equal steps of confidence from 0 to 1. */
  private int[][] confidenceCounts() {
    int[][] counts = new int[clustering.k()][CONFIDENCE_BINS];
    for (int u = 0; u < clustering.graph().vertexCount(); u++) {
      if (clustering.cluster(u) != Clustering.NONE) {
        int bin = (int) (clustering.confidence(u).orElseThrow() * CONFIDENCE_BINS);
        counts[clustering.cluster(u)][Math.min(bin, CONFIDENCE_BINS - 1)]++;
      }
    }
    return counts;
  }
}
