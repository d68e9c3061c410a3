package dev.gyre.io;

import dev.gyre.graph.Digraph;
import dev.gyre.io.contents.Contents;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.RowSource;
import dev.gyre.io.format.RowText;
import dev.gyre.io.format.handover.HandOver;
import dev.gyre.io.format.json.JsonReader;
import dev.gyre.io.format.language.DotReader;
import dev.gyre.io.format.language.GmlReader;
import dev.gyre.io.format.language.MermaidReader;
import dev.gyre.io.format.lines.AdjacencyListReader;
import dev.gyre.io.format.lines.DlReader;
import dev.gyre.io.format.lines.GdfReader;
import dev.gyre.io.format.lines.LedaReader;
import dev.gyre.io.format.lines.LglReader;
import dev.gyre.io.format.lines.MatrixMarketReader;
import dev.gyre.io.format.lines.OriginBlocks;
import dev.gyre.io.format.lines.PajekReader;
import dev.gyre.io.format.lines.SifReader;
import dev.gyre.io.format.lines.TgfReader;
import dev.gyre.io.format.parquet.ParquetParts;
import dev.gyre.io.format.parquet.ParquetRows;
import dev.gyre.io.format.xml.GexfReader;
import dev.gyre.io.format.xml.GraphMlReader;
import dev.gyre.io.format.xml.XgmmlReader;
import dev.gyre.io.source.Archive;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Source;
import dev.gyre.io.source.Xml;
import dev.gyre.io.table.TableReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands a file to the reader of its format. */
final class GraphReading extends Reading<GraphFile> {
  private final Contents contents;

  GraphReading(ReadOptions options) {
    super(options);
    contents = new Contents(options.whole);
  }

  @Override
  GraphFile parse(ParquetParts parts, String name) throws IOException {
    GraphSink sink = sink(new ArrayList<>());
    // Columns that the user names or numbers are those that the file stores.
    boolean open =
        options.source == null
            && options.target == null
            && (options.weight == null || Numbers.whole(options.weight) < 0);
    try (ParquetRows rows = new ParquetRows(parts, open)) {
      readRows(rows, options.hints(), sink);
    }
    return build(sink, Format.PARQUET);
  }

  @Override
  GraphFile parse(Source source) throws IOException {
    GraphSink sink = sink(source.notes());
    HandOver handOver = HandOver.in(source.text());
    if (handOver != null) {
      if (handOver.isTable()) {
        readRows(handOver.rows(), options.hints(), sink);
      } else {
        handOver.readGraph(sink, contents);
      }
      return build(sink, Format.EDGE_LIST);
    }
    Format format = options.format != null ? options.format : Detection.of(source);
    Archive workbook = source.workbook();
    if (workbook != null) {
      if (format != Format.EXCEL && format != Format.EDGE_LIST && format != Format.MATRIX) {
        throw new BadInput("this is an Excel workbook, not " + format + "; leave out --format");
      }
      readTable(
          TableReader.ofArcs(workbook, options.sheet, options.hints(), source.notes()),
          format,
          sink,
          used -> {});
      format = Format.EXCEL;
    } else if (format == null && OriginBlocks.fit(source.text())) {
      readRows(new OriginBlocks(source.text()), options.hints(), sink);
      format = Format.EDGE_LIST;
    } else if (format == null || format == Format.EDGE_LIST || format == Format.MATRIX) {
      format =
          readTable(
              new TableReader(source.text(), null, options.hints()), format, sink, used -> {});
    } else {
      readText(source.text(), format, sink);
    }
    return build(sink, format);
  }

  private GraphSink sink(List<String> notes) {
    return new GraphSink(notes, options.hints(), options.weightUse != WeightUse.UNUSED);
  }

  private GraphFile build(GraphSink sink, Format format) throws BadInput {
    Digraph graph = sink.build(options.reverse, options.settings);
    contents.finish(options.reverse);
    return new GraphFile(
        graph,
        format,
        sink.weights().arePresent(),
        sink.isBipartite(),
        sink.columns(),
        printable(sink.notes()),
        contents);
  }

  /** Reads typed rows by the rules of every other table. */
  private void readRows(RowSource rows, Hints hints, GraphSink sink) throws IOException {
    if (rows.names().size() < 2) {
      throw new BadInput("an arc needs two columns, its source and its target; export both");
    }
    sink.weights().countRows();
    try {
      readTable(
          RowText.table(rows, hints, options.settings.progress()),
          options.format,
          sink,
          rows::needOnly);
    } catch (BadInput e) {
      throw e.inRow(rows.line(e.line()));
    }
  }

  private Format readTable(
      TableReader table, @Nullable Format declared, GraphSink sink, Consumer<Set<Integer>> needed)
      throws IOException {
    if (declared != Format.EDGE_LIST
        && table.readMatrix(sink, contents, declared == Format.MATRIX)) {
      return Format.MATRIX;
    }
    table.readEdgeList(sink, contents, options.settings.threads(), needed);
    return Format.EDGE_LIST;
  }

  private void readText(Lookahead text, Format format, GraphSink sink) throws IOException {
    if (format != Format.JSON && (options.source != null || options.target != null)) {
      throw new BadInput(
          "--source and --target choose columns, which "
              + format
              + " does not have; leave them out, and use --reverse to turn the arcs");
    }
    Network network = new Network(sink, contents, format == Format.DOT);
    switch (format) {
      case GRAPHML -> new GraphMlReader(new Xml(contents.keep(text)), network).read();
      case GEXF -> new GexfReader(new Xml(contents.keep(text)), network).read();
      case XGMML -> new XgmmlReader(new Xml(text), network).read();
      case GML -> new GmlReader(text, network).read();
      case DOT -> new DotReader(text, network).read();
      case MERMAID -> new MermaidReader(text, network).read();
      case JSON ->
          new JsonReader(
                  text, options.hints(), network, (rows, hints) -> readRows(rows, hints, sink))
              .read();
      case PAJEK -> new PajekReader(text, network).read();
      case MATRIX_MARKET -> new MatrixMarketReader(text, sink, contents).read();
      case DL -> new DlReader(text, network).read();
      case GDF -> new GdfReader(text, network).read();
      case LEDA -> new LedaReader(text, network).read();
      case LGL -> LglReader.read(text, network);
      case TGF -> TgfReader.read(text, network);
      case SIF -> SifReader.read(text, options.hints(), network);
      case ADJACENCY_LIST -> AdjacencyListReader.read(text, options.hints(), network);
      case PARQUET ->
          throw new BadInput(
              "this is not Parquet, or is cut short; leave out --format, or copy it again");
      default -> throw new BadInput("this is text, not an Excel workbook; leave out --format");
    }
  }
}
