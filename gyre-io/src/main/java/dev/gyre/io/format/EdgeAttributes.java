package dev.gyre.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.columns.ColumnName;
import dev.gyre.columns.ColumnRoles;
import dev.gyre.io.contents.AttributeColumn;
import dev.gyre.io.contents.AttributeTable;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.columns.Directions;
import dev.gyre.io.table.columns.SampledColumns;
import dev.gyre.io.table.columns.TypeColumn;
import dev.gyre.io.table.columns.WeightColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the attributes that weigh and type the edges of a file, by the rules for a table's columns.
 * The first edges choose the weight; after them only attributes that may be needed are wanted.
 */
final class EdgeAttributes {

  private final GraphSink sink;
  private final AttributeTable attributes;
  private final boolean mustGuess;
  private final Map<String, Boolean> typeNames = new HashMap<>();
  private @Nullable String type;
  private @Nullable SampledColumns sample;
  private @Nullable String amount;
  private @Nullable Amounts amounts;
  private long edges;

  EdgeAttributes(GraphSink sink, AttributeTable attributes) {
    this.sink = sink;
    this.attributes = attributes;
    mustGuess = sink.hints().weighted() && sink.hints().weight() == null;
    type = sink.hints().type();
  }

  /** Takes the name of the attribute that the user gave by its number. */
  void nameType(String name) {
    type = name;
  }

  /** Counts an edge whose attributes have been stored. */
  void count() {
    if (++edges == Sample.ROWS) {
      sample();
    }
  }

  /** Returns whether an attribute that is not called the weight has to be stored. */
  boolean wants(String name) {
    return mustGuess || sample == null || name.equals(amount) || mayType(name);
  }

  /** Returns the attribute of weights in a file that calls none so, or null. */
  @Nullable AttributeColumn weights() throws BadInput {
    SampledColumns first = sample();
    if (sink.weights().arePresent() || sink.hints().weight() != null) {
      return null;
    }
    List<String> numeric =
        attributes.all().stream()
            .filter(attribute -> mustGuess && attribute.type().isNumber())
            .map(AttributeColumn::name)
            .filter(name -> mayWeigh(ColumnName.of(name)))
            .toList();
    if (numeric.size() > 1 && amount == null) {
      throw new BadInput(
          "the edges have several attributes of numbers ("
              + Shown.list(numeric)
              + "); choose the weights with --weight");
    }
    String name = numeric.size() == 1 ? numeric.get(0) : amount;
    if (name == null) {
      WeightColumn.ofAttributes(first).describeTo(sink.weights());
      return null;
    }
    sink.weights().locate(name, name);
    sink.note("The weights are the attribute " + Shown.quote(name) + ".");
    AttributeColumn column = attributes.find(name);
    if (column != null && !column.type().isNumber()) {
      amounts = new Amounts(firstValues(List.of(column)).rows(), 0, 1, Dialect.TABS);
    }
    return column;
  }

  /** Returns a value of {@link #weights} as a plain number, if it is an amount such as $1,200. */
  @Nullable String plain(@Nullable String value) {
    if (value == null || amounts == null) {
      return value;
    }
    byte[] bytes = value.getBytes(UTF_8);
    double number = amounts.parse(bytes, 0, bytes.length);
    return Double.isFinite(number) ? Double.toString(number) : value;
  }

  /** Returns the attribute of types, or null. */
  @Nullable AttributeColumn types() throws BadInput {
    List<AttributeColumn> candidates =
        attributes.all().stream()
            .filter(a -> mayType(a.name()) && sink.weights().rank(a.name()) == 0)
            .toList();
    SampledColumns values = firstValues(candidates);
    int column =
        type != null
            ? Values.indexOf(values.names(), type)
            : TypeColumn.among(values, values.all());
    if (column < 0 && type != null) {
      List<String> names = attributes.all().stream().map(AttributeColumn::name).toList();
      throw new BadInput(
          "--type "
              + Shown.quote(type)
              + " is not an attribute of the edges; "
              + (names.isEmpty() ? "leave it out" : "they have " + Shown.list(names)));
    }
    if (column < 0) {
      return null;
    }
    sink.types().locate(values.name(column), values.name(column));
    return candidates.get(column);
  }

  private static boolean mayWeigh(ColumnName name) {
    return !ColumnRoles.datesOrIdentifies(name) && !ColumnRoles.isLayout(name);
  }

  private boolean mayType(String name) {
    if (type != null || !sink.hints().types()) {
      return name.equalsIgnoreCase(type);
    }
    if (typeNames.size() > AttributeTable.MOST) {
      typeNames.clear();
    }
    return typeNames.computeIfAbsent(name, key -> ColumnRoles.typeRank(ColumnName.of(key)) > 0);
  }

  private SampledColumns sample() {
    if (sample == null) {
      sample =
          firstValues(
              attributes.all().stream()
                  .filter(
                      a ->
                          !ColumnRoles.isAddedByTools(ColumnName.of(a.name()))
                              && !Directions.isName(a.name())
                              && !a.name().equalsIgnoreCase(type))
                  .limit(Sample.COLUMNS)
                  .toList());
      WeightColumn choice = WeightColumn.ofAttributes(sample);
      amount =
          choice.isTaken() && Amounts.share(sample.rows(), choice.column()) > 0
              ? sample.name(choice.column())
              : null;
    }
    return sample;
  }

  /** Returns the first values of each attribute, whichever edges have them. */
  private static SampledColumns firstValues(List<AttributeColumn> columns) {
    List<Map<String, String>> rows = new ArrayList<>(List.of(new LinkedHashMap<>()));
    for (AttributeColumn column : columns) {
      rows.get(0).put(column.name(), "");
      int[] owners = column.rows();
      for (int i = 0; i < Math.min(Sample.ROWS, owners.length); i++) {
        if (i == rows.size()) {
          rows.add(new LinkedHashMap<>());
        }
        rows.get(i).put(column.name(), Objects.requireNonNullElse(column.own(owners[i]), ""));
      }
    }
    return SampledColumns.ofRecords(rows);
  }
}
