package dev.gyre.io.format.lines;

import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads LGL: a line "# vertex", and below it a line for each target, perhaps with a weight. */
public final class LglReader {

  private LglReader() {}

  public static void read(InputStream text, Network network) throws IOException {
    Lines lines = new Lines(text);
    int source = -1;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.startsWith("#")) {
        String name = Lines.trim(line.substring(1));
        if (name.isEmpty()) {
          throw lines.fault("a vertex should follow the #; complete the line");
        }
        source = network.vertex(name, lines.number());
        continue;
      }
      List<String> words = Splitter.WORDS.split(line);
      if (source < 0 || !isTarget(words)) {
        throw lines.fault(
            source < 0
                ? "LGL starts with # and a vertex; check the file's format"
                : "a line of LGL holds a name without spaces and perhaps a weight; correct it");
      }
      network
          .edge(lines.number())
          .weigh(words.size() == 2 ? words.get(1) : null)
          .add(source, network.vertex(words.get(0), lines.number()), Orientation.DIRECTED);
    }
    network.note(
        "LGL does not say whether it is directed; arcs run from each # to the names below.");
    network.finish();
  }

  static boolean isTarget(List<String> words) {
    return words.size() == 1
        || (words.size() == 2
            && (!Double.isNaN(Numbers.parse(words.get(1)))
                || words.get(1).matches("(?i)nan|-?inf")));
  }
}
