package dev.gyre.cli.terminal;

import dev.gyre.cluster.ClusterFlow;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Evidence;
import dev.gyre.cluster.Summary;
import dev.gyre.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sentences on what a clustering used of its input, and what it left out. */
public final class InputAccount {
  private InputAccount() {}

  /** Returns the notes on the weight that is in no flow: self-loops, and arcs of weight 0. */
  public static List<String> notes(Clustering clustering) {
    Summary summary = clustering.summary();
    Digraph graph = clustering.graph();
    if (summary.weightUnit().isEmpty()) {
      return List.of();
    }
    long arcs = 0;
    double total = graph.selfLoopWeight();
    for (ClusterFlow flow : summary.flows()) {
      arcs += flow.arcs();
      total += flow.positiveWeight() - flow.negativeWeight();
    }
    List<String> notes = new ArrayList<>();
    if (graph.selfLoops() > 0) {
      notes.add(selfLoops(graph, summary.weightUnit().get(), total));
    }
    if (arcs < graph.arcCount()) {
      notes.add(
          "Left "
              + Phrases.count(graph.arcCount() - arcs, "pair")
              + " of weight 0 out of the fit and the flows.");
    }
    return notes;
  }

  private static String selfLoops(Digraph graph, String unit, double total) {
    String dropped = "Dropped " + Phrases.count(graph.selfLoops(), "self-loop");
    if (graph.selfLoopWeight() == 0) {
      return dropped + " of weight 0.";
    }
    String share = Phrases.share(graph.selfLoopWeight() / total);
    if (!graph.isWeighted()) {
      return dropped + " (" + share + " of the rows).";
    }
    String amount = Phrases.amount(graph.selfLoopWeight()) + " " + Phrases.unit(unit);
    String whole = graph.isSigned() ? "absolute total" : "total";
    return dropped + " with " + amount + " (" + share + " of the " + whole + ").";
  }

  /** Returns the paragraph that opens the summary, which ends with the given notes. */
  static String of(String input, List<String> notes, Clustering clustering) {
    Digraph graph = clustering.graph();
    Evidence evidence = clustering.summary().evidence();
    List<String> sentences = new ArrayList<>();
    String pairs =
        graph.mutualPairs() == 0
            ? ""
            : ", with " + Phrases.count(graph.mutualPairs(), "mutual pair");
    sentences.add(
        "Read "
            + input
            + ": "
            + Phrases.vertices(graph.vertexCount())
            + " and "
            + Phrases.count(graph.arcCount(), "arc")
            + pairs
            + ".");
    sentences.add(used(graph, evidence));
    sentences.add(dropped(graph, evidence));
    long apart = Arrays.stream(clustering.clusters()).filter(c -> c == Clustering.NONE).count();
    if (apart > 0) {
      String arc = apart > graph.isolatedCount() ? "arc of nonzero weight" : "arc";
      sentences.add("Cluster -1 holds " + Phrases.vertices(apart) + " with no " + arc + ".");
    }
    sentences.addAll(notes);
    sentences.removeIf(String::isEmpty);
    return String.join(" ", sentences);
  }

  private static String used(Digraph graph, Evidence evidence) {
    List<String> used = new ArrayList<>();
    if (evidence.usesTypes()) {
      used.add("the types");
    }
    if (evidence.usesWeights()) {
      String weights = graph.isSigned() ? "the signed weights" : "the weights";
      used.add(
          !graph.isWeighted()
              ? "each arc's number of rows as its weight"
              : graph.repeatedArcs() > 0 ? weights + " (summed over repeated rows)" : weights);
    }
    return used.isEmpty() ? "" : "Used " + String.join(" and ", used) + ".";
  }

  /** Where weights are used, the {@link #notes} tell of self-loops. */
  private static String dropped(Digraph graph, Evidence evidence) {
    List<String> dropped = new ArrayList<>();
    if (graph.selfLoops() > 0 && !evidence.usesWeights()) {
      dropped.add(Phrases.count(graph.selfLoops(), "self-loop"));
    }
    long repeats = evidence.usesWeights() ? 0 : unusedRepeats(graph, evidence.usesTypes());
    if (repeats > 0) {
      dropped.add(Phrases.count(repeats, "repeated arc"));
    }
    return dropped.isEmpty() ? "" : "Dropped " + String.join(" and ", dropped) + ".";
  }

  /** A row that gives a pair another type is not dropped where types are used. */
  private static long unusedRepeats(Digraph graph, boolean types) {
    long repeats = graph.repeatedArcs();
    for (int e = 0; types && e < graph.rowStart(graph.vertexCount()); e++) {
      if (graph.rows(e) > 1) {
        repeats -= graph.parts(e).stream().mapToInt(part -> part.type()).distinct().count() - 1;
      }
    }
    return repeats;
  }
}
