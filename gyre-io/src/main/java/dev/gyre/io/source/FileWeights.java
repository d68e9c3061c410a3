package dev.gyre.io.source;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the weights of a file as they are read, and decides whether the graph keeps them. */
public final class FileWeights {
  private @Nullable String named;
  private final boolean required;
  private final boolean wanted;
  private @Nullable String column;
  private String unit = "";
  private @Nullable String advice;
  private boolean passedOver;
  private boolean inRows;
  private long count;
  private long zeros;
  private long absent;
  private long invalid;
  private String firstInvalid = "";

  FileWeights(Hints hints, boolean wanted) {
    this.named = hints.weight();
    this.required = hints.weighted();
    this.wanted = wanted;
  }

  /** Returns how well an edge attribute serves as the weight: 0 for not at all, more for better. */
  public int rank(String attribute) {
    if (named != null) {
      return attribute.equals(named) ? 2 : attribute.equalsIgnoreCase(named) ? 1 : 0;
    }
    return usualRank(attribute);
  }

  /** Returns the rank of the names that graph formats give the weight, which an edge may lack. */
  public static int usualRank(String attribute) {
    return attribute.equalsIgnoreCase("weight") ? 2 : attribute.equalsIgnoreCase("value") ? 1 : 0;
  }

  /** Takes the name of the attribute that the user gave, perhaps by its number. */
  public void name(String attribute) {
    named = attribute;
  }

  /** Says where the weights are and what their header is, unless that has been said. */
  public void locate(String where, String header) {
    if (column == null) {
      column = where;
      unit = header;
    }
  }

  /** Keeps a note on numbers that were not taken, for a graph that ends up without weights. */
  public void advise(String sentence) {
    advice = sentence;
  }

  /** Makes notes speak of rows, for a table that has no lines. */
  public void countRows() {
    inRows = true;
  }

  /** Counts the weights to come, but leaves them out of the graph. */
  public void passOver() {
    passedOver = true;
  }

  /** Returns the weight that an edge attribute gives, or 1 if there is none. */
  public double parse(@Nullable String text, long line) throws BadInput {
    if (text == null) {
      absent++;
      return 1;
    }
    double value = Numbers.parse(text);
    return accept(value) ? value : reject(text, value, line);
  }

  /**
   * Counts a weight and returns true if it is valid. If not, the caller must {@link #reject} it.
   */
  public boolean accept(double value) {
    boolean valid = Double.isFinite(value);
    count += valid ? 1 : 0;
    zeros += value == 0 ? 1 : 0;
    return valid;
  }

  /** Gives up the weights or the file because of one that is not valid. Returns a stand-in. */
  public double reject(String text, double value, long line) throws BadInput {
    String fault =
        Double.isInfinite(value)
            ? " is too large"
            : invalid == 0 && text.matches("[-+]?\\d[\\d.,]*,[\\d.,]*")
                ? " has an unclear decimal mark"
                : " is not a number";
    count += Double.isNaN(value) ? 0 : 1;
    return reject(
        text.isBlank() ? "the weight is missing" : "the weight " + Shown.quote(text) + fault, line);
  }

  /** Gives up the weights or the file because of a problem. Returns a stand-in. */
  public double reject(String problem, long line) throws BadInput {
    if (required) {
      throw new BadInput(
          line,
          problem + "; correct it, choose other weights with --weight, or leave out --weighted");
    }
    firstInvalid =
        invalid++ == 0 ? (inRows ? "in row " : "on line ") + line + " " + problem : firstInvalid;
    return 1;
  }

  /** Returns whether the file has given a weight. */
  public boolean arePresent() {
    return count > 0;
  }

  /** Returns whether arcs should still be given their weights. */
  public boolean areKept() {
    return wanted && count > 0 && invalid == 0 && !passedOver;
  }

  /** Returns whether the weights so far would be used, if they were wanted. */
  public boolean areUsable() {
    return count > 0 && invalid == 0 && !passedOver;
  }

  /** Forgets weights that turned out to be no more than the ones of a pattern. */
  public void forget() {
    count = required ? count : 0;
  }

  /** Returns the column or attribute of usable weights, or null. */
  @Nullable String column() {
    return areUsable() ? column : null;
  }

  /** Ends the file, and leaves the builder with the weights that the graph is to have. */
  void settle(DigraphBuilder builder, List<String> notes) {
    if (wanted && areUsable()) {
      builder.nameWeights(unit);
    } else {
      builder.dropWeights();
    }
    if (advice != null && (passedOver || count == 0)) {
      notes.add(advice);
    } else if (count == 0 && named != null) {
      notes.add("No weights were found" + under() + ".");
    } else if (invalid > 0) {
      notes.add(
          "The weights cannot be used: "
              + firstInvalid
              + (invalid > 1 ? ", and " + (invalid - 1) + " more are not valid." : "."));
    } else if (count > 0 && absent > 0 && wanted) {
      notes.add("The weight 1 was given to " + Shown.count(absent, "arc") + " without one.");
    }
    // A graph with weights shows its own zeros.
    if (zeros > 0 && areUsable() && !wanted) {
      notes.add("The file has " + Shown.count(zeros, "arc") + " of weight 0.");
    }
  }

  /** Refuses a graph that lacks the weights that the user asked for. Repeated rows will do. */
  void require(Digraph graph) throws BadInput {
    if (required && count == 0 && (named != null || graph.repeatedArcs() == 0)) {
      throw new BadInput(
          "the file has no weights"
              + under()
              + "; name their column or attribute with --weight, or leave out --weighted");
    }
  }

  /** Returns whether the graph is to have weights, or counts of rows in their place. */
  boolean areWanted() {
    return wanted;
  }

  private String under() {
    return named == null ? "" : " under " + Shown.quote(named);
  }
}
