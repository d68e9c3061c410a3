package dev.gyre.io.format;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.columns.ArcColumns;
import dev.gyre.io.table.columns.SampledColumns;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names of the fields that make a record an arc. The weight is null if none was found. */
public record ArcFields(String source, String target, @Nullable String weight) {
  /** The number of records to choose from. */
  public static final int SAMPLE = 300;

  /** Chooses among named fields by their first values, as among the columns of a table. */
  public static ArcFields choose(
      List<String> names, List<List<String>> sample, Hints hints, Network network) throws BadInput {
    ArcColumns columns = new ArcColumns(SampledColumns.of(names, sample), hints);
    ArcFields fields =
        new ArcFields(
            names.get(columns.source()),
            names.get(columns.target()),
            columns.weight() < 0 ? null : names.get(columns.weight()));
    network.use(columns, names);
    network.note("A" + columns.describe(true).substring(1) + ".");
    return fields;
  }

  public boolean contains(String field) {
    return field.equals(source) || field.equals(target) || field.equals(weight);
  }

  /** Returns whether a field is called as those are that give a record's direction. */
  public static boolean mayOrient(String field) {
    return field.matches("(?i)(un)?directed|type|direction");
  }

  /** Returns what a field says of its record's direction, or else what was known before. */
  public static Orientation orientation(String field, String value, Orientation known) {
    return switch (field.toLowerCase(Locale.ROOT)) {
      case "directed", "undirected" ->
          value.equals("true") || value.equals("false")
              ? Orientation.of(value.equals("true") == field.equalsIgnoreCase("directed"))
              : known;
      case "type", "direction" ->
          switch (value.toLowerCase(Locale.ROOT)) {
            case "directed" -> Orientation.DIRECTED;
            case "undirected", "mutual" -> Orientation.UNDIRECTED;
            default -> known;
          };
      default -> known;
    };
  }

  /** Notes the records that gave no arc because they hold null for an end. */
  public static void noteMissingEnds(long count, Network network) {
    if (count > 0) {
      network.note("Read no arc from " + Shown.count(count, "record") + " with null for an end.");
    }
  }
}
