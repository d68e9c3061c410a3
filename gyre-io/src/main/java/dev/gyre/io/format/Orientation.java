package dev.gyre.io.format;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Shown;
import java.util.Locale;

/** Whether an edge has a direction. */
public enum Orientation {
  /** As the graph says, which it may do after its edges. */
  DEFAULT,
  DIRECTED,
  UNDIRECTED;

  public static Orientation of(boolean directed) {
    return directed ? DIRECTED : UNDIRECTED;
  }

  /** Reads the value of a graph format's attribute "directed". */
  public static boolean isDirected(String value, long line) throws BadInput {
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "1", "1.0", "true" -> true;
      case "0", "0.0", "false" -> false;
      default ->
          throw new BadInput(
              line, "directed is " + Shown.quote(value) + "; make it 1 or 0, or true or false");
    };
  }
}
