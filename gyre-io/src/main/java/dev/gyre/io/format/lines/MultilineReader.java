package dev.gyre.io.format.lines;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Dictionaries;
import java.io.IOException;
import java.util.List;

/**
 * Reads NetworkX's multiline adjacency list: a line with a vertex and its degree, and then a line
 * for each target, with a Python dictionary of attributes.
 */
final class MultilineReader {

  private static final String SEPARATORS = " \t,;|";

  private MultilineReader() {}

  static boolean fits(List<String> rows) {
    long expected = 0;
    boolean someTarget = false;
    for (String row : rows) {
      if (expected == 0 ? degree(row) < 0 : dictionary(row) < 0) {
        return false;
      }
      someTarget |= expected > 0;
      expected = expected == 0 ? degree(row) : expected - 1;
    }
    return someTarget;
  }

  static void read(Lines lines, Network network) throws IOException {
    long expected = 0;
    int source = -1;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (expected == 0 && Lines.isComment(line)) {
        continue;
      }
      int end = expected == 0 ? (degree(line) < 0 ? -1 : lastSeparator(line)) : dictionary(line);
      if (end < 0) {
        throw lines.fault(
            (expected == 0 ? "a vertex and its degree" : "a target and its {attributes}")
                + " should stand here; correct the degree before it");
      }
      int vertex = network.vertex(Lines.trim(line.substring(0, end)), lines.number());
      if (expected == 0) {
        source = vertex;
        expected = degree(line);
      } else {
        edge(line.substring(end), network.edge(lines.number()))
            .add(source, vertex, Orientation.DIRECTED);
        expected--;
      }
    }
    if (expected > 0) {
      throw BadInput.cutShort(lines.number(), "the last vertex has fewer targets than its degree");
    }
    network.note("This is NetworkX's multiline list; arcs run from a vertex to those below it.");
  }

  private static Network.Edge edge(String dictionary, Network.Edge edge) {
    Dictionaries.parse(dictionary)
        .forEach((key, value) -> edge.put(key, value, ValueType.UNDECLARED));
    return edge;
  }

  private static long degree(String line) {
    int at = lastSeparator(line);
    return at <= 0 ? -1 : Numbers.whole(line.substring(at + 1));
  }

  private static int lastSeparator(String line) {
    int at = line.length() - 1;
    while (at >= 0 && SEPARATORS.indexOf(line.charAt(at)) < 0) {
      at--;
    }
    return at;
  }

  /** Returns the place of the separator before a line's dictionary, or -1. */
  private static int dictionary(String line) {
    int open = line.indexOf('{', 2);
    return open > 0 && line.endsWith("}") && SEPARATORS.indexOf(line.charAt(open - 1)) >= 0
        ? open - 1
        : -1;
  }
}
