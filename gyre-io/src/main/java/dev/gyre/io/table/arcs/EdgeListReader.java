package dev.gyre.io.table.arcs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.contents.Contents;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.FileTypes;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Schema;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.columns.ArcColumns;
import dev.gyre.io.table.columns.ArcNames;
import dev.gyre.io.table.columns.Directions;
import dev.gyre.io.table.columns.SampledColumns;
import dev.gyre.io.table.frame.DataRows;
import dev.gyre.io.table.frame.Footnotes;
import dev.gyre.io.table.frame.Heading;
import dev.gyre.io.table.frame.Preamble;
import dev.gyre.io.table.frame.TableTotals;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a table with one arc a row. */
public final class EdgeListReader implements IrregularRows.Output {
  private static final Heading.Vocabulary VOCABULARY =
      new Heading.Vocabulary() {
        @Override
        public boolean isCertain(List<String> cells) {
          return ArcNames.areCertain(cells);
        }

        @Override
        public boolean isPlausible(List<String> cells) {
          return ArcNames.arePlausible(cells);
        }

        @Override
        public boolean isSuggestive(List<String> cells) {
          return ArcNames.areSuggestive(cells);
        }
      };

  private final Sample sample;
  private final GraphSink sink;
  private final Heading heading;
  private final Preamble preamble;
  private final ArcColumns columns;
  private final Records records;
  private final DataRows rows;
  private final Footnotes footnotes;
  private final MarkedRows marked;
  private final IrregularRows irregular;
  private final RowValues values;
  private final ArcBatches batches;
  private final @Nullable KeptRows kept;
  private final int source;
  private final int target;
  private final int weight;
  private final int width;
  private final long sampledLines;
  private final boolean bare;
  private final boolean weightIsGiven;
  private long count;
  private long notes;
  private long undirectedRows;
  private long largestNumber;
  private boolean lastAfterGap;

  public EdgeListReader(
      InputStream text, Sample sample, Hints hints, GraphSink sink, Contents contents, int threads)
      throws BadInput {
    this.sample = sample;
    this.sink = sink;
    heading = Heading.find(sample, hints, VOCABULARY, sink.notes());
    preamble = new Preamble(sample);
    bare = hints.declareBareArcs();
    weightIsGiven = hints.weight() != null;
    if (hints.source() == null && hints.target() == null) {
      OddNames.refuseAdjacencyList(heading);
    }
    Schema schema = sample.dialect.schema();
    columns =
        new ArcColumns(
            new SampledColumns(heading.names(), heading.body(), sample.width),
            hints,
            schema == null ? Set.of() : schema.lists(),
            !sample.verbatim);
    if (schema == null) {
      OddNames.refuse(sample, heading, columns, hints);
    }
    sink.separateSides(preamble.bipartite);
    source = columns.source();
    target = columns.target();
    weight = preamble.unweighted && hints.weight() == null ? -1 : columns.weight();
    width = columns.dictionaries() ? 3 : Math.max(heading.names().size(), width(sample, heading));
    sampledLines = sample.rows.isEmpty() ? 0 : sample.rows.get(sample.rows.size() - 1).line();
    records = new Records(text, sample.dialect);
    rows = new DataRows(records, sample, heading, Math.max(source, target) + 1, sample.numeric);
    footnotes = new Footnotes(heading.body(), sample.dialect);
    marked = new MarkedRows(sample, heading, source, target, width);
    irregular = new IrregularRows(sample, heading.body(), columns, bare);
    columns.describeTo(sink);
    values = new RowValues(columns.arcs(), columns, weight, sample.dialect, sink);
    batches = new ArcBatches(records, sink, values.hasTypes(), threads);
    kept =
        contents.isWhole()
            ? new KeptRows(heading.names(), width, columns, schema, sink, contents.edges())
            : null;
  }

  /** Returns whether a table has two columns that are much like the ends of arcs. */
  public static boolean isLikely(Sample sample, Hints hints) {
    try {
      Heading heading = Heading.find(sample, hints, VOCABULARY, new ArrayList<>());
      SampledColumns table = new SampledColumns(heading.names(), heading.body(), sample.width);
      return new ArcColumns(table, hints).areLikelyEnds();
    } catch (BadInput unclear) {
      return false;
    }
  }

  /** Returns the columns that the graph is made from. */
  public Set<Integer> usedColumns() {
    Directions directions = columns.directions();
    Set<Integer> used = new HashSet<>(columns.targets());
    used.addAll(
        List.of(source, weight, columns.type(), directions == null ? -1 : directions.column()));
    return used;
  }

  public void read() throws IOException {
    boolean byName = irregular.wantsAll() || values.needsWholeRows();
    Records.PlainShape plain = byName ? null : plainShape();
    try (batches) {
      records.listen(batches);
      records.ask(marked);
      while (rows.next()) {
        if (!sample.dialect.typed() && isNote()) {
          notes++;
          continue;
        }
        readRow(byName);
        count++;
        if (plain != null && records.line() >= sampledLines) {
          count += batches.addPlainRows(plain);
        }
      }
      batches.finish();
      List<Row> late = marked.settle(sink);
      for (Row row : late) {
        irregular.read(row, column -> false, count++, values.sum(), this);
      }
      rows.countReclaimed(late.size());
      batches.finish();
    }
    irregular.requireAnArc(count);
    // SNAP counts an undirected edge once or twice, but never promises more rows than it has.
    if (count < preamble.rows) {
      throw new BadInput(
          "the comment at the top declares "
              + preamble.rows
              + " edges but the file has "
              + count
              + ", so it is cut short; copy it again, or remove that comment");
    }
    GraphSink.Check twoKinds = sink.isBipartite() ? null : columns.twoKinds(sink);
    if (twoKinds != null) {
      sink.checkLater(twoKinds);
    }
    if (largestNumber <= preamble.vertices && !sink.isBipartite()) {
      sink.numberVertices(preamble.vertices);
    }
    if (heading.guessed()) {
      sink.checkLater(new FirstRow(heading, source, target, count));
    }
    addNotes();
  }

  /** Returns the shape of the rows that the fast kernels can read, or null if there are none. */
  private Records.@Nullable PlainShape plainShape() {
    Directions directions = columns.directions();
    boolean plain =
        Math.min(source, target) == 0
            && Math.max(Math.max(source, target), columns.type()) < width
            && width <= Records.PlainShape.WIDEST
            && weight < 0
            && (directions == null || directions.column() < width)
            && kept == null
            && !preamble.konect
            && !preamble.undirected
            && !sink.isBipartite();
    return plain
        ? new Records.PlainShape(width, source, target, columns.type(), this::needsCare)
        : null;
  }

  private boolean needsCare(byte[] b, int[] cells) {
    Directions directions = columns.directions();
    int way = directions == null ? -1 : 2 * directions.column();
    return irregular.names().needsCare(b, cells[2 * source], cells[2 * source + 1])
        || irregular.names().needsCare(b, cells[2 * target], cells[2 * target + 1])
        || rows.startsHeader(b, cells[0], cells[1])
        || (directions != null
            && directions.of(b, cells[way], cells[way + 1]) != Directions.Way.FORWARD);
  }

  @Override
  public void arcs(List<String> sources, List<String> targets, Row row) throws BadInput {
    double value = values.weight(row);
    Directions directions = columns.directions();
    Directions.Way way = way(directions == null ? Directions.Way.FORWARD : directions.of(row));
    for (String left : sources) {
      for (String right : targets) {
        String from = sink.onSide(true, left, row.line());
        String to = sink.onSide(false, right, row.line());
        boolean back = way == Directions.Way.BACKWARD;
        add(back ? to : from, back ? from : to, way == Directions.Way.BOTH, row, value);
      }
    }
  }

  private void add(String from, String to, boolean undirected, Row row, double value) {
    if (kept != null) {
      int type = values.hasTypes() ? sink.types().of(values.type(row)) : FileTypes.NONE;
      kept.add(from, to, undirected, row, value, values.given(), type);
      return;
    }
    batches.add(from, to, value, values.type(row));
    if (undirected && !from.equals(to)) {
      sink.countUndirected(Arrays.compare(from.getBytes(UTF_8), to.getBytes(UTF_8)) < 0, value);
      batches.add(to, from, value, values.type(row));
    }
  }

  @Override
  public void vertex(String end, boolean isSource, Row row) throws BadInput {
    String name = sink.onSide(isSource, end, row.line());
    if (kept != null) {
      sink.builder().vertex(name);
    } else {
      batches.addVertex(name);
    }
  }

  /** A header that is a cell short of rows with a number at the end left out only the weight. */
  private static int width(Sample sample, Heading heading) {
    Row header = heading.header();
    if (header == null) {
      return sample.width;
    }
    boolean unnamedNumbers =
        sample.width == header.size() + 1 && Values.numberShare(heading.body(), header.size()) == 1;
    return unnamedNumbers ? sample.width : header.size();
  }

  /** Past the sample, only a row that stands out is worth the look. */
  private boolean isNote() {
    boolean apart = records.afterGap() && !lastAfterGap;
    lastAfterGap = records.afterGap();
    boolean incomplete = records.isEmpty(source) || records.isEmpty(target);
    return (apart
            || incomplete
            || footnotes.areRunning()
            || records.size() != width
            || records.line() <= sampledLines)
        && (incomplete || !bare)
        && !(sample.numeric && Numbers.whole(records.bytes(), records.from(0), records.to(0)) >= 0)
        && footnotes.isNote(Row.of(records), apart, incomplete);
  }

  private void readRow(boolean byName) throws BadInput {
    // An end is missing only if its cell is there; a shorter row is cut off or split wrongly.
    if (records.size() <= Math.max(source, target)
        && !sample.dialect.sheet()
        && columns.targets().size() == 1
        && !TableTotals.isLabel(records.text(0))) {
      rows.requireName(source, "source");
      rows.requireName(target, "target");
    }
    boolean spilt = records.size() > width && records.filled() > width && checkSpill();
    if (columns.dictionaries() && !records.isEmpty(2) && !Values.isDictionary(records.text(2))) {
      throw rows.tooWide(width);
    }
    if (spilt) {
      sink.weights()
          .reject(records.text(weight) + "," + records.text(width), Double.NaN, records.line());
    }
    if (preamble.vertices > 0) {
      largestNumber = Math.max(largestNumber, Math.max(number(source), number(target)));
    }
    EndNames names = irregular.names();
    if (byName
        || irregular.lacksItsNumber(records)
        || !names.isPlain(records, source)
        || !names.isPlain(records, target)) {
      Row row = Row.of(records);
      String mismatch = columns.lists().mismatch(row, weight);
      if (mismatch != null) {
        sink.weights().reject(mismatch, row.line());
      }
      irregular.read(row, records::isQuoted, count, values.sum(), this);
      return;
    }
    if (kept != null || sink.isBipartite()) {
      arcs(List.of(records.text(source)), List.of(records.text(target)), Row.of(records));
      return;
    }
    double value = values.weight(records);
    Directions directions = columns.directions();
    Directions.Way way = way(directions == null ? Directions.Way.FORWARD : directions.of(records));
    if (way != Directions.Way.BACKWARD) {
      batches.add(source, target, value, columns.type());
    }
    int order = way == Directions.Way.BOTH ? compareEnds() : 0;
    if (order != 0) {
      sink.countUndirected(order < 0, value);
    }
    if (way == Directions.Way.BACKWARD || order != 0) {
      batches.add(target, source, value, columns.type());
    }
  }

  private Directions.Way way(Directions.Way stated) {
    Directions.Way way = preamble.undirected ? Directions.Way.BOTH : stated;
    undirectedRows += way == Directions.Way.BOTH ? 1 : 0;
    return way;
  }

  private int compareEnds() {
    byte[] b = records.bytes();
    return Arrays.compare(
        b, records.from(source), records.to(source), b, records.from(target), records.to(target));
  }

  /** Returns a vertex's number, or the largest long if it is not a number from 1. */
  private long number(int column) {
    long number = Numbers.whole(records.bytes(), records.from(column), records.to(column));
    return number < 1 ? Long.MAX_VALUE : number;
  }

  /**
   * Refuses a row with cells to spare, which may have pushed a name out of its column, unless they
   * are plainly details. Returns whether the weight was split at a decimal comma.
   */
  private boolean checkSpill() throws BadInput {
    boolean oneNumber = records.filled() == width + 1 && Values.isNumber(records.text(width));
    int last = Math.max(source, target);
    if (preamble.konect
        || sample.dialect.sheet()
        || (oneNumber && width == 2 && heading.names().isEmpty())
        || records.text(width).startsWith("#")) {
      return false;
    }
    if (weight > last
        && Values.isNumber(records.text(weight))
        && !sample.numeric
        && !columns.dictionaries()) {
      return oneNumber && weight == width - 1 && sample.dialect.delimiter() == ',';
    }
    if (oneNumber
        && weight == width - 1
        && weight > last
        && sample.dialect.delimiter() == ','
        && !heading.names().isEmpty()
        && Values.isNumber(records.text(weight))) {
      return true;
    }
    throw rows.tooWide(width);
  }

  private void addNotes() {
    Row header = heading.header();
    String first = heading.body().isEmpty() ? "" : heading.body().get(0).cell(0);
    String choice = columns.describe(sink.weights().areUsable());
    // Nothing is assumed of two bare columns, or of those that the user has named.
    if (sample.dialect.typed()) {
      if (!bare) {
        sink.note("A" + choice.substring(1) + ".");
      }
    } else if (header != null
        || (width > 2 && !(bare && (weightIsGiven || weight < 0 || !sink.weights().arePresent())))
        || (heading.guessed() && first.length() > 1 && !Values.hasDigit(first))) {
      String top =
          header == null ? "There is no header" : "Line " + header.line() + " is the header";
      sink.note(top + "; " + choice + ".");
    }
    values.addNotes();
    if (undirectedRows > 0 && undirectedRows < count) {
      sink.note("Read " + Shown.count(undirectedRows, "undirected row") + " as mutual pairs.");
    }
    if (notes > 0) {
      sink.note("Skipped " + Shown.count(notes, "line") + " of notes.");
    }
    irregular.addNotes(sink.notes());
    rows.addNotes(sink.notes());
  }
}
