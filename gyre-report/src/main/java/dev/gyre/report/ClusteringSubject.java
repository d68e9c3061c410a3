package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Evidence;
import dev.gyre.cluster.Fit;
import dev.gyre.cluster.Summary;
import dev.gyre.graph.Digraph;
import dev.gyre.report.page.Page;
import dev.gyre.run.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A clustering, with the known classes and the names to show if there are any. */
record ClusteringSubject(Clustering clustering, @Nullable Truth truth, List<String> names)
    implements Subject {
  private static final int CONFIDENCE_BINS = 20;
  private static final int LONGEST_UNIT = 30;

  /** With its scripts, its map and the rest, the page then stays under 5 MB. */
  private static final long DATA_BYTES = 4_300_000;

  private static final int LEAST_TABLE_BYTES = 600_000;
  private static final int MOST_TABLE_BYTES = 2_000_000;

  /** The keys of the summary that the page reads as they are. */
  private static final List<String> SHOWN =
      List.of("method", "k", "structured", "warnings", "fit", "runs", "changes", "trust");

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
    data.keySet().retainAll(SHOWN);
    FlowPlaces places = new FlowPlaces(clustering, names);
    data.put("numbers", summary.order());
    data.put("choice", summary.choiceOfK());
    if (summary.structured() && summary.evidence().beyondDegrees().orElse(true)) {
      summary.bitsPerArc().ifPresent(bits -> data.put("bitsPerArc", bits));
    }
    if (summary.strays().isPresent()) {
      data.put("strayFlow", Words.compact(places.flow(places.k() - 1, places.k() - 1)));
    }
    // Runs from one start are not independent, so their agreement says nothing.
    if (summary.agreement().isPresent() && summary.changes().isEmpty()) {
      DoubleStream each =
          Arrays.stream(summary.order()).mapToDouble(c -> summary.agreement(c).orElseThrow());
      data.put("agreement", summary.agreement().getAsDouble());
      data.put("agreements", each.map(share -> Words.round(share, 3)).toArray());
    }
    FlowList flows = FlowList.of(places);
    Bands bands = new Bands(places);
    data.put("bands", bands.data(flows));
    data.put("vertices", clustering.graph().vertexCount());
    data.put("arcs", places.arcs());
    data.put("total", Words.compact(places.total()));
    data.put("groupedTotal", Words.compact(places.groupedTotal()));
    String sign = clustering.graph().isSigned() ? "absolute " : "";
    summary
        .weightUnit()
        .ifPresent(unit -> data.put("unit", sign + Words.shorten(unit, LONGEST_UNIT)));
    data.put("types", summary.evidence().usesTypes() ? clustering.graph().types().size() : 0);

    settings.progress().report("making the report", 0, 2);
    DegreeOrder order = new DegreeOrder(places);
    data.put("levels", LevelDiagrams.data(places, flows, order));
    int leading = summary.levels().indexOf(clustering.leadingLevel().summary());
    data.put("leading", leading < 0 ? summary.levels().size() : leading);
    data.put("adjacency", BinnedAdjacency.data(places, order, bands));
    settings.progress().report("making the report", 1, 2);
    Attributes attributes = new Attributes(places);
    long room = DATA_BYTES - Page.bytes(data) - Page.bytes(attributes.data(new int[0]));
    long rows = Math.max(LEAST_TABLE_BYTES, Math.min(MOST_TABLE_BYTES, room / 2));
    // A margin sees only which pairs have an arc.
    float[] margins = places.usesWeightsOrTypes() ? null : FitMargins.of(places, flows);
    Members members = new Members(places, order, margins, attributes, truth, settings.seed(), rows);
    data.put("members", members.table());
    data.put("notable", members.notable());
    data.put("attributes", attributes.data(members.listed()));
    Directory.of(places, order, members.listed(), room - rows)
        .ifPresent(packed -> data.put("directory", packed));
    if (members.haveConfidence()) {
      data.put("map", GraphMap.data(places, members, settings.seed()));
      data.put("confidence", confidenceCounts(places, bands));
    } else {
      clustering.embedding().ifPresent(points -> data.put("embedding", members.points(points)));
    }
    if (truth != null) {
      data.put("truth", truth.data(places, bands));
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
    String loops = Words.count(graph.selfLoops(), "self-loop", "self-loops");
    String repeats = Words.count(graph.repeatedArcs(), "repeated arc", "repeated arcs");
    Evidence evidence = clustering.summary().evidence();
    if (evidence.usesWeights() || evidence.usesTypes()) {
      details.add(new Detail("Dropped", loops));
      details.add(new Detail("Merged", repeats));
    } else {
      details.add(new Detail("Dropped", loops + ", " + repeats));
    }
    long apart = Arrays.stream(clustering.clusters()).filter(c -> c == Clustering.NONE).count();
    if (apart > 0) {
      String arcs = apart > graph.isolatedCount() ? "arcs of nonzero weight" : "arcs";
      details.add(
          new Detail(
              "In no cluster", Words.count(apart, "vertex", "vertices") + " without " + arcs));
    }
    String method = evidence.method();
    String work = evidence.fit().map(ClusteringSubject::work).orElse("");
    details.add(new Detail("Method", method + work));
    return details;
  }

  private static String work(Fit fit) {
    return fit.sweeps() == 0
        ? ""
        : ", "
            + Words.count(fit.sweeps(), "sweep", "sweeps")
            + (fit.converged() ? "" : " (the best run had not come to rest)");
  }

  /** Each band's vertices, all of them, in equal steps of confidence from 0 to 1. */
  private int[][] confidenceCounts(FlowPlaces places, Bands bands) {
    int[][] counts = new int[bands.count()][CONFIDENCE_BINS];
    for (int u = 0; u < clustering.graph().vertexCount(); u++) {
      if (clustering.cluster(u) != Clustering.NONE) {
        int bin = (int) (clustering.confidence(u).orElseThrow() * CONFIDENCE_BINS);
        counts[bands.of(places.of(u))][Math.min(bin, CONFIDENCE_BINS - 1)]++;
      }
    }
    return counts;
  }
}
