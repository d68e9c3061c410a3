package dev.gyre.io.format.handover;

import dev.gyre.io.contents.Contents;
import dev.gyre.io.contents.ValueType;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.FileTypes;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a graph whose vertices, ends, weights and types the program has declared. */
final class GraphReader {
  private final GraphSink sink;
  private final Contents contents;
  private final List<String> names;
  private final int[] ends;
  private int[] left = new int[0];
  private int[] right = new int[0];
  private @Nullable Column weights;
  private boolean weightsCount;
  private @Nullable Column types;
  private String typeName = "";

  GraphReader(Decoder in, GraphSink sink, Contents contents) throws IOException {
    this.sink = sink;
    this.contents = contents;
    sink.weights().countRows();
    int edges = in.count();
    names = in.texts();
    ends = in.places(2L * edges, 0, names.size());
    for (int role = in.letter(); role >= 0; role = in.letter()) {
      switch (role) {
        case 'L' -> left = in.places(in.count(), 0, names.size());
        case 'R' -> right = in.places(in.count(), 0, names.size());
        case 'W', 'K' -> {
          String unit = in.name();
          weights = Column.read(in, edges);
          weightsCount = role == 'W';
          sink.weights().locate(unit.isEmpty() ? "weight" : unit, unit);
        }
        case 'Y' -> {
          typeName = in.name();
          types = Column.read(in, edges);
          sink.types().locate(typeName, typeName);
        }
        default -> throw Decoder.damaged();
      }
    }
  }

  void read(boolean undirected) throws BadInput {
    boolean bipartite = sink.separateSides(false);
    int[] sources = new int[names.size()];
    int[] targets = bipartite ? new int[names.size()] : sources;
    Arrays.fill(sources, -1);
    Arrays.fill(targets, -1);
    for (int edge = 0; edge < ends.length / 2; edge++) {
      int source = vertex(sources, true, ends[2 * edge]);
      add(edge, source, vertex(targets, false, ends[2 * edge + 1]), undirected);
    }
    for (int place : bipartite ? left : IntStream.range(0, names.size()).toArray()) {
      vertex(sources, true, place);
    }
    for (int place : right) {
      vertex(targets, false, place);
    }
  }

  private int vertex(int[] side, boolean isSource, int place) throws BadInput {
    if (side[place] < 0) {
      String name = sink.onSide(isSource, names.get(place), 0);
      side[place] = sink.vertex(name, 0);
      // Programs written for release 1.1.0 find the vertices of a graph that is given back by
      // these.
      contents.vertices().set(side[place], "label", name, ValueType.TEXT);
      if (contents.isWhole()) {
        contents.vertices().set(side[place], "name", name, ValueType.TEXT);
      }
    }
    return side[place];
  }

  private void add(int edge, int source, int target, boolean undirected) throws BadInput {
    double given = weights == null ? Double.NaN : number(weights, edge);
    double weight = weights != null && weightsCount ? checked(weights, edge, given) : 1;
    int type = types == null ? FileTypes.NONE : sink.types().of(types.text(edge));
    // Two arcs, since the sink may take parallel undirected edges for one that is listed twice.
    sink.arc(source, target, weight, type, false);
    if (undirected && source != target) {
      sink.arc(target, source, weight, type, false);
    }
    contents.keepEdge(source, target, given, undirected);
    if (types != null && contents.isWhole() && !types.text(edge).isEmpty()) {
      contents.edges().attributes().set(edge, typeName, types.text(edge), ValueType.TEXT);
    }
  }

  private static double number(Column column, int edge) {
    return column instanceof Column.Reals reals
        ? reals.values().get(edge)
        : Numbers.parse(column.text(edge));
  }

  private double checked(Column column, int edge, double value) throws BadInput {
    if (sink.weights().accept(value)) {
      return value;
    }
    String text = column.text(edge);
    if (text.isEmpty() && !(column instanceof Column.Reals)) {
      return sink.weights().parse(null, edge + 1);
    }
    try {
      return sink.weights().reject(text, value, edge + 1);
    } catch (BadInput e) {
      String from = Shown.quote(names.get(ends[2 * edge]));
      String to = Shown.quote(names.get(ends[2 * edge + 1]));
      throw new BadInput("on the arc from " + from + " to " + to + ", " + e.getMessage())
          .causedBy(e);
    }
  }
}
