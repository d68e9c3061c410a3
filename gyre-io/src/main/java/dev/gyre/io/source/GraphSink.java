package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.graph.ArcPart;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.run.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The graph that a reader is filling in, with the rules that all readers share. */
public final class GraphSink {
  /** What the names of a bipartite graph's sources and targets start with. */
  public static final String LEFT = "left ";

  public static final String RIGHT = "right ";

  private final DigraphBuilder builder = Digraph.builder();
  private final List<String> notes;
  private final Hints hints;
  private final FileWeights weights;
  private final FileTypes types;
  private final Map<String, String> ends = new LinkedHashMap<>();
  private boolean bipartite;
  private long undirectedEdges;
  // Stays 0 if the undirected edges that are listed one way match those listed the other way.
  private long asymmetry;
  private final List<Check> checks = new ArrayList<>();

  /** Refuses a graph that shows a guess about its file to be doubtful. */
  public interface Check {
    void check(Digraph graph) throws BadInput;
  }

  /** Takes what the user said, and whether the graph is to have weights. */
  public GraphSink(List<String> notes, Hints hints, boolean wantsWeights) {
    this.notes = notes;
    this.hints = hints;
    weights = new FileWeights(hints, wantsWeights);
    types = new FileTypes(builder, hints);
  }

  public Hints hints() {
    return hints;
  }

  public FileWeights weights() {
    return weights;
  }

  public FileTypes types() {
    return types;
  }

  public DigraphBuilder builder() {
    return builder;
  }

  public List<String> notes() {
    return notes;
  }

  /** Keeps a check for when the graph is built. */
  public void checkLater(Check check) {
    checks.add(check);
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds a note unless it has been made. */
  public void noteOnce(String sentence) {
    if (!notes.contains(sentence)) {
      note(sentence);
    }
  }

  /** Returns the vertex with this id, which is added if it is new. */
  public int vertex(String id, long line) throws BadInput {
    return builder.vertex(checked(id, line));
  }

  /** Shows a vertex under a label, unless that is blank. */
  public void label(int vertex, @Nullable String label, long line) throws BadInput {
    if (label != null && !label.isBlank()) {
      builder.rename(vertex, checked(label, line));
    }
  }

  /** Adds the vertices 1 to n in order, of which those that exist stay as they are. */
  public void numberVertices(int n) {
    for (int number = 1; number <= n; number++) {
      builder.vertex(Integer.toString(number));
    }
  }

  /**
   * Keeps sources and targets apart if the user asks, or else if the file declares it; and says if
   * so.
   */
  public boolean separateSides(boolean declared) {
    bipartite = Objects.requireNonNullElse(hints.bipartite(), declared);
    if (bipartite) {
      noteOnce("The graph has two sides, named left and right; arcs run from left to right.");
    }
    return bipartite;
  }

  public boolean isBipartite() {
    return bipartite;
  }

  /** Returns the name of a source or of a target as a vertex. */
  public String onSide(boolean source, String name, long line) throws BadInput {
    return bipartite ? checked((source ? LEFT : RIGHT) + name, line) : name;
  }

  /** Says which columns hold the ends of the arcs. */
  public void locateEnds(String source, String target) {
    ends.put("source", source);
    ends.put("target", target);
  }

  /** Returns the column or attribute of each role that has one, once the graph is built. */
  public Map<String, String> columns() {
    Map<String, String> columns = new LinkedHashMap<>(ends);
    columns.compute("weight", (role, none) -> weights.column());
    columns.compute("type", (role, none) -> types.column());
    return columns;
  }

  /** Adds an arc without a type, or for an undirected edge a mutual pair. */
  public void arc(int source, int target, double weight, boolean undirected) {
    arc(source, target, weight, FileTypes.NONE, undirected);
  }

  /** Adds an arc, or for an undirected edge a mutual pair. The weight must be valid. */
  public void arc(int source, int target, double weight, int type, boolean undirected) {
    if (type == FileTypes.NONE && weights.areKept()) {
      builder.addSignedArc(source, target, weight);
    } else if (type == FileTypes.NONE) {
      builder.addArc(source, target);
    } else if (weights.areKept()) {
      builder.addTypedArc(source, target, type, weight);
    } else {
      builder.addTypedArc(source, target, type);
    }
    if (undirected && source != target) {
      countUndirected(source < target, weight);
      arc(target, source, weight, type, false);
    }
  }

  /** Counts an undirected edge that is no loop, with the order in which the file lists its ends. */
  public void countUndirected(boolean ascending, double weight) {
    long fingerprint = 2L * Double.hashCode(weight) + 1;
    undirectedEdges++;
    asymmetry += ascending ? fingerprint : -fingerprint;
  }

  /** Returns the graph once the file is read. */
  public Digraph build(boolean reverse, Settings settings) throws BadInput {
    if (Boolean.TRUE.equals(hints.bipartite()) && !bipartite) {
      throw new BadInput(
          "--bipartite is for tables, matrices and lists of targets, and this file has vertices of its own; leave it out");
    }
    weights.settle(builder, notes);
    types.settle(notes);
    Digraph graph = (reverse ? builder.reverse() : builder).build(settings);
    weights.require(graph);
    if (undirectedEdges > 0 && asymmetry == 0 && graph.repeatedArcs() == undirectedEdges) {
      note("The file lists each undirected edge in both directions; each counts once.");
      graph = builder.mergeCopies().build(settings);
    }
    for (Check check : checks) {
      check.check(graph);
    }
    if (graph.arcCount() > 0 && graph.mutualPairs() == graph.edgeCount() && isSymmetric(graph)) {
      boolean unseen =
          !weights.areWanted()
              && undirectedEdges < graph.edgeCount()
              && (weights.areUsable() || graph.repeatedArcs() > 0);
      note(
          "The graph has no direction"
              + (unseen ? " if weights are ignored" : "")
              + ": every edge is undirected or has its arc back.");
    }
    return graph;
  }

  /** Returns whether each arc carries the same as its arc back. */
  private boolean isSymmetric(Digraph graph) {
    boolean weighs = weights.areWanted() && (graph.isWeighted() || graph.repeatedArcs() > 0);
    for (int u = 0; u < graph.vertexCount() && (weighs || !graph.types().isEmpty()); u++) {
      for (int e = graph.rowStart(u); e < graph.rowStart(u + 1) && graph.neighbour(e) < u; e++) {
        List<ArcPart> out = graph.parts(e);
        List<ArcPart> back = graph.parts(graph.entry(graph.neighbour(e), u));
        if (out.size() != back.size()) {
          return false;
        }
        for (int i = 0; i < out.size(); i++) {
          if (out.get(i).type() != back.get(i).type()
              || (weighs && out.get(i).weight() != back.get(i).weight())) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Returns a name or id after checking its length. */
  public static String checked(String name, long line) throws BadInput {
    if (name.length() > Limits.NAME / 3) {
      Limits.checkName(name.getBytes(UTF_8).length, line);
    }
    return name;
  }
}
