package dev.gyre.io;

import dev.gyre.graph.Digraph;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Source;
import dev.gyre.io.table.TableReader;
import java.io.IOException;

/** Hands a file to the reader of its format. */
final class GraphReading extends Reading<GraphFile> {
  GraphReading(ReadOptions options) {
    super(options);
  }

  @Override
  GraphFile parse(Source source) throws IOException {
    GraphSink sink =
        new GraphSink(
            source.notes(),
            options.weight,
            options.weightUse != WeightUse.UNUSED,
            options.weightUse == WeightUse.REQUIRED);
    TableReader table = new TableReader(source.text(), null, options.hints());
    Format format = Format.MATRIX;
    if (options.format == Format.EDGE_LIST
        || !table.readMatrix(sink, options.format == Format.MATRIX)) {
      table.readEdgeList(sink, options.settings.threads());
      format = Format.EDGE_LIST;
    }
    Digraph graph = sink.build(options.reverse, options.settings);
    return new GraphFile(graph, format, sink.hasWeights(), printable(source.notes()));
  }
}
