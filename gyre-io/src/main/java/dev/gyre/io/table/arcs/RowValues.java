package dev.gyre.io.table.arcs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.FileWeights;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Dictionaries;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Schema;
import dev.gyre.io.table.columns.ArcColumns;
import dev.gyre.io.table.columns.SampledColumns;
import dev.gyre.io.table.columns.TypeColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the weight and the type of each row of an edge list. */
final class RowValues {
  private static final int DICTIONARY = 2;

  private final GraphSink sink;
  private final FileWeights weights;
  private final int weightColumn;
  private final int typeColumn;
  private final Amounts amounts;
  private final boolean optional;
  // The keys of the weight and the type, in a table of NetworkX's dictionaries.
  private @Nullable String weightKey;
  private @Nullable String typeKey;
  private double sum;
  private double given = Double.NaN;

  /** Takes the column of weights, or -1 if there is none. */
  RowValues(List<Row> body, ArcColumns columns, int weight, Dialect dialect, GraphSink sink) {
    this.sink = sink;
    weights = sink.weights();
    weightColumn = weight;
    typeColumn = columns.type();
    Schema schema = dialect.schema();
    optional = schema != null && schema.optional() && sink.hints().weighted();
    amounts = new Amounts(weight < 0 ? List.of() : body, weight, weight + 1, dialect);
    if (columns.dictionaries()) {
      chooseKeys(body, sink.hints());
    }
  }

  private void chooseKeys(List<Row> body, Hints hints) {
    SampledColumns entries =
        SampledColumns.ofRecords(
            body.stream().map(row -> Dictionaries.parse(row.cell(DICTIONARY))).toList());
    weightKey = hints.weight() == null ? "weight" : hints.weight();
    weights.locate(weightKey, weightKey);
    int type = hints.types() ? TypeColumn.among(entries, entries.all()) : -1;
    typeKey = hints.type() != null || type < 0 ? hints.type() : entries.name(type);
    if (typeKey != null) {
      sink.types().locate(typeKey, typeKey);
    }
  }

  boolean hasTypes() {
    return typeColumn >= 0 || typeKey != null;
  }

  /** Returns whether a row's type is not simply the bytes of a cell. */
  boolean needsWholeRows() {
    return typeKey != null;
  }

  /** Returns a row's type, which is empty if it has none. */
  String type(Row row) {
    return typeKey != null
        ? Dictionaries.parse(row.cell(DICTIONARY)).getOrDefault(typeKey, "")
        : typeColumn < 0 ? "" : row.cell(typeColumn);
  }

  double weight(Records row) throws BadInput {
    return weightColumn < 0
        ? 1
        : weight(row.bytes(), row.from(weightColumn), row.to(weightColumn), row.line());
  }

  double weight(Row row) throws BadInput {
    byte[] bytes = weightColumn < 0 ? null : row.cell(weightColumn).getBytes(UTF_8);
    return bytes == null ? 1 : weight(bytes, 0, bytes.length, row.line());
  }

  /** Returns the last weight as the file has it, even if it is not valid; or NaN. */
  double given() {
    return given;
  }

  /** Returns the sum of the weights so far. */
  double sum() {
    return sum;
  }

  void addNotes() {
    String unit = amounts.unit();
    if (unit != null && weights.areKept()) {
      sink.note(
          unit.equals("%")
              ? "Weights are percentages, so 12% is 0.12."
              : "Weights are in " + Shown.quote(unit) + ".");
    }
  }

  private double weight(byte[] bytes, int from, int to, long line) throws BadInput {
    if (weightKey != null) {
      String text = Dictionaries.parse(new String(bytes, from, to - from, UTF_8)).get(weightKey);
      given = text == null ? Double.NaN : Numbers.parse(text);
      return weights.parse(text, line);
    }
    if (optional && from == to) {
      given = Double.NaN;
      return weights.parse(null, line);
    }
    double value = amounts.parse(bytes, from, to);
    given = value;
    sum += Double.isNaN(value) ? 0 : value;
    return weights.accept(value)
        ? value
        : weights.reject(new String(bytes, from, to - from, UTF_8), value, line);
  }
}
