package dev.gyre.io.format.json;

import dev.gyre.io.format.Network;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.table.columns.ArcColumns;
import dev.gyre.io.table.columns.SampledColumns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of the fields that make a record an arc. The weight is null if none was found. */
record ArcFields(String source, String target, @Nullable String weight) {
  /** The number of records to choose from. */
  static final int SAMPLE = 300;

  /** Chooses among named fields by their first values, as among the columns of a table. */
  static ArcFields choose(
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
}
