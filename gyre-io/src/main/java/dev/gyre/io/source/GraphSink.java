package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.run.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The graph that a reader is filling in, with the rules for names and weights that all share. */
public final class GraphSink {
  private final DigraphBuilder builder = Digraph.builder();
  private final List<String> notes;
  private final @Nullable String weightName;
  private final boolean requireWeights;
  private boolean keepWeights;
  private long weights;
  private long zeros;
  private long unweighted;
  private long invalid;
  private String firstInvalid = "";
  private final List<Check> checks = new ArrayList<>();

  /** Refuses a graph that shows a guess about its file to be doubtful. */
  public interface Check {
    void check(Digraph graph) throws BadInput;
  }

  /** Takes the attribute that the user named for weights, if any, and what is to become of them. */
  public GraphSink(
      List<String> notes,
      @Nullable String weightName,
      boolean keepWeights,
      boolean requireWeights) {
    this.notes = notes;
    this.weightName = weightName;
    this.keepWeights = keepWeights;
    this.requireWeights = requireWeights;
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

  /** Returns how well an edge attribute serves as the weight: 0 for not at all, more for better. */
  public int weightRank(String attribute) {
    if (weightName != null) {
      return attribute.equals(weightName) ? 2 : attribute.equalsIgnoreCase(weightName) ? 1 : 0;
    }
    return attribute.equalsIgnoreCase("weight") ? 2 : attribute.equalsIgnoreCase("value") ? 1 : 0;
  }

  /** Returns the weight that an edge attribute gives, or 1 if there is none. */
  public double weight(@Nullable String text, long line) throws BadInput {
    if (text == null) {
      unweighted++;
      return 1;
    }
    double value = Numbers.parse(text);
    return accept(value) ? value : reject(text, value, line);
  }

  /**
   * Counts a weight and returns true if it is valid. If not, the caller must {@link #reject} it.
   */
  public boolean accept(double value) {
    boolean valid = value >= 0 && value <= Double.MAX_VALUE;
    weights += valid ? 1 : 0;
    zeros += value == 0 ? 1 : 0;
    return valid;
  }

  /** Gives up the weights or the file because of one that is not valid. Returns a stand-in. */
  public double reject(String text, double value, long line) throws BadInput {
    if (invalid++ == 0) {
      String fault =
          value < 0
              ? " is negative"
              : value > 0
                  ? " is too large"
                  : text.matches("[-+]?\\d[\\d.,]*,[\\d.,]*")
                      ? " has an unclear decimal mark"
                      : " is not a number";
      String problem =
          text.isBlank() ? "the weight is missing" : "the weight " + Shown.quote(text) + fault;
      if (requireWeights) {
        throw new BadInput(
            line,
            problem + "; correct it, choose other weights with --weight, or leave out --weighted");
      }
      firstInvalid = "on line " + line + " " + problem;
    }
    weights += Double.isNaN(value) ? 0 : 1;
    keepWeights = false;
    return 1;
  }

  /** Returns whether arcs should still be given their weights. */
  public boolean keepsWeights() {
    return keepWeights;
  }

  /** Adds an arc, or for an undirected edge a mutual pair. The weight must be valid. */
  public void arc(int source, int target, double weight, boolean undirected) {
    if (keepWeights && weights > 0) {
      builder.addArc(source, target, weight);
    } else {
      builder.addArc(source, target);
    }
    if (undirected && source != target) {
      arc(target, source, weight, false);
    }
  }

  /** Returns whether the file has given a weight. */
  public boolean hasWeights() {
    return weights > 0;
  }

  /** Forgets weights that turned out to be no more than the ones of a pattern. */
  public void forgetWeights() {
    if (!requireWeights) {
      weights = 0;
    }
  }

  /** Returns the graph once the file is read. */
  public Digraph build(boolean reverse, Settings settings) throws BadInput {
    settleWeights();
    Digraph graph = (reverse ? builder.reverse() : builder).build(settings);
    for (Check check : checks) {
      check.check(graph);
    }
    if (graph.arcCount() > 0 && graph.mutualPairs() == graph.edgeCount()) {
      note("The graph has no direction: every edge is undirected or has its arc back.");
    }
    return graph;
  }

  private void settleWeights() throws BadInput {
    String none =
        "the file has no weights" + (weightName == null ? "" : " under " + Shown.quote(weightName));
    if (requireWeights && weights == 0) {
      throw new BadInput(
          none + "; name their column or attribute with --weight, or leave out --weighted");
    }
    if (!keepWeights || weights == 0) {
      builder.dropWeights();
    }
    if (weights == 0 && weightName != null) {
      note("No weights were found under " + Shown.quote(weightName) + ".");
    } else if (weights > 0 && invalid > 0) {
      note(
          "The weights cannot be used: "
              + firstInvalid
              + (invalid > 1 ? ", and " + (invalid - 1) + " more are not valid." : "."));
    } else if (weights > 0 && unweighted > 0 && requireWeights) {
      note("The weight 1 was given to " + Shown.count(unweighted, "arc") + " without one.");
    }
    if (zeros > 0) {
      note("Kept " + Shown.count(zeros, "arc") + " of weight 0.");
    }
  }

  /** Returns a name or id after checking its length. */
  public static String checked(String name, long line) throws BadInput {
    if (name.length() > Limits.NAME / 3) {
      Limits.checkName(name.getBytes(UTF_8).length, line);
    }
    return name;
  }
}
