package dev.gyre.io.format.lines;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the Trivial Graph Format: nodes, a line with #, and edges. Labels end their lines. */
public final class TgfReader {

  private TgfReader() {}

  /** Returns whether lines are TGF: every edge below the # joins two ids from above it. */
  public static boolean fits(List<String> lines) {
    int mark = lines.indexOf("#");
    Set<String> ids = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> words = Splitter.WORDS.split(lines.get(i), 2);
      if (i < mark
          ? !ids.add(words.get(0))
          : i > mark && (words.size() < 2 || !ids.containsAll(words.subList(0, 2)))) {
        return false;
      }
    }
    return mark > 0 && mark < lines.size() - 1;
  }

  public static void read(InputStream text, Network network) throws IOException {
    Lines lines = new Lines(text);
    String line = lines.next();
    for (; line != null && !line.equals("#"); line = lines.next()) {
      List<String> words = Splitter.WORDS.split(line, 1);
      int vertex = network.declare(words.get(0), lines.number());
      network.describe(vertex, "label", label(words, 1), ValueType.TEXT, lines.number());
    }
    if (line == null) {
      throw BadInput.cutShort(lines.number(), "no line with # and no edges follow the nodes");
    }
    for (line = lines.next(); line != null; line = lines.next()) {
      List<String> words = Splitter.WORDS.split(line, 2);
      if (words.size() < 2) {
        throw lines.fault("the edge lacks its target; complete it");
      }
      network
          .edge(lines.number())
          .put("label", label(words, 2), ValueType.UNDECLARED)
          .add(
              network.vertex(words.get(0), lines.number()),
              network.vertex(words.get(1), lines.number()),
              Orientation.DIRECTED);
    }
    network.noteUndeclared();
    network.finish();
  }

  private static @Nullable String label(List<String> words, int place) {
    return place < words.size() ? words.get(place) : null;
  }
}
