package dev.gyre.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_replace;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;

/** A table in Parquet or CSV files. */
final class TableFiles {

  private static final Pattern CSV = Pattern.compile("(?is).*\\.[ct]sv(\\.\\w{2,6})?/?");
  private static final Pattern TSV = Pattern.compile("(?is).*\\.tsv(\\.\\w{2,6})?/?");

  /** The start of a name that a spreadsheet would run; a negative number is harmless. */
  private static final String FORMULA = "^(?!-[1-9]\\d*\\z)(?=[ '\\n]*[=+\\-@\\t\\r])";

  private final String path;
  private final boolean csv;

  TableFiles(String path, Optional<String> format) {
    this.path = path;
    boolean named = CSV.matcher(path).matches() && !path.endsWith(".parquet");
    String chosen = format.orElse(named ? "csv" : "parquet");
    if (!chosen.equals("csv") && !chosen.equals("parquet")) {
      throw new IllegalArgumentException("a format is parquet or csv, not \"" + chosen + "\"");
    }
    csv = chosen.equals("csv");
  }

  String path() {
    return path;
  }

  boolean isCsv() {
    return csv;
  }

  private String delimiter() {
    return TSV.matcher(path).matches() ? "\t" : ",";
  }

  /** Ids in CSV stay text, so 007 is not 7. */
  Dataset<Row> read(SparkSession session, boolean header, Optional<String> delimiter) {
    if (!csv) {
      return session.read().parquet(path);
    }
    return session
        .read()
        .option("header", header)
        .option("sep", delimiter.orElse(delimiter()))
        .option("escape", "\"")
        .option("ignoreLeadingWhiteSpace", true)
        .option("ignoreTrailingWhiteSpace", true)
        .option("mode", "FAILFAST")
        // Otherwise a file with its columns in another order would be read backwards.
        .option("enforceSchema", false)
        .csv(path);
  }

  /** Writes the assignments; CSV as {@code gyre cluster} does. */
  void write(Dataset<Row> assignments) {
    if (!csv) {
      assignments.write().parquet(path);
      return;
    }
    Dataset<Row> cells =
        assignments.withColumn(
            "confidence", col("confidence").cast(DataTypes.createDecimalType(5, 4)));
    if (delimiter().equals(",")
        && assignments.schema().apply("vertex").dataType().equals(DataTypes.StringType)) {
      cells = cells.withColumn("vertex", regexp_replace(col("vertex"), FORMULA, "'"));
    }
    cells
        .write()
        .option("header", true)
        .option("sep", delimiter())
        .option("escape", "\"")
        .option("ignoreLeadingWhiteSpace", false)
        .option("ignoreTrailingWhiteSpace", false)
        .csv(path);
  }
}
