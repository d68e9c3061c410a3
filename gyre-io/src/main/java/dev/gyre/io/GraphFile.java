package dev.gyre.io;

import dev.gyre.graph.Digraph;
import java.util.List;

/** A graph that was read, with what the reader learnt and assumed. Immutable. */
public final class GraphFile {
  private final Digraph graph;
  private final Format format;
  private final boolean hasWeights;
  private final List<String> notes;

  GraphFile(Digraph graph, Format format, boolean hasWeights, List<String> notes) {
    this.graph = graph;
    this.format = format;
    this.hasWeights = hasWeights;
    this.notes = List.copyOf(notes);
  }

  /** Returns the graph. */
  public Digraph graph() {
    return graph;
  }

  /** Returns the format in which the file was read. */
  public Format format() {
    return format;
  }

  /** Returns whether the file gives weights, even if the graph was read without them. */
  public boolean hasWeights() {
    return hasWeights;
  }

  /** Returns what was assumed or left out, as short sentences that are safe for a terminal. */
  public List<String> notes() {
    return notes;
  }
}
