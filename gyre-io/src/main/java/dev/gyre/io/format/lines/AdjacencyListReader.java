package dev.gyre.io.format.lines;

import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Lookahead;
import java.io.IOException;
import java.util.List;

/** Reads lines of a vertex and then its targets, if it has any. */
public final class AdjacencyListReader {
  private AdjacencyListReader() {}

  public static void read(Lookahead text, Hints hints, Network network) throws IOException {
    List<String> sample = Lines.sample(text);
    // NetworkX starts with its command line, with no space after the mark.
    boolean titled = !sample.isEmpty() && sample.get(0).matches("(?s)[#%].*");
    List<String> rows =
        sample.stream().skip(titled ? 1 : 0).filter(line -> !Lines.isComment(line)).toList();
    Lines lines = new Lines(text);
    if (titled && lines.next() != null && !Lines.isComment(sample.get(0))) {
      network.note("Skipped line " + lines.number() + " as a comment.");
    }
    if (MultilineReader.fits(rows)) {
      MultilineReader.read(lines, network);
    } else {
      read(lines, ListSyntax.of(rows, hints), network);
    }
    network.finish();
  }

  private static void read(Lines lines, ListSyntax syntax, Network network) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      List<String> names = Lines.isComment(line) ? List.of() : syntax.split(line);
      int source = -1;
      for (int i = 0; i < names.size(); i++) {
        if (names.get(i).isEmpty()) {
          continue;
        }
        if (i > 0 && names.get(i).equals("#")) {
          break;
        }
        int vertex = network.end(i == 0, names.get(i), lines.number());
        if (i == 0) {
          source = vertex;
        } else if (source < 0) {
          throw lines.fault("the line lacks its source; complete it");
        } else {
          network.edge(lines.number()).add(source, vertex, Orientation.DIRECTED);
        }
      }
    }
    network.note(
        "Arcs run from the first name on a line to each of its targets, "
            + syntax.describe()
            + ".");
  }
}
