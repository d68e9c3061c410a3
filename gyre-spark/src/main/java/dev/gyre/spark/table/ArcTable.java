package dev.gyre.spark.table;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.is_valid_utf8;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;

import dev.gyre.columns.ColumnRoles;
import dev.gyre.flow.Flows;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns of a user's DataFrame that hold the arcs. */
public final class ArcTable {
  /** The cell of a {@link #rows row} that holds the code of its fault, or null. */
  public static final int FAULT = 2;

  /** The cell that holds its weight. */
  public static final int WEIGHT = 3;

  /** The cell that holds its type, which is empty where it has none. */
  public static final int TYPE = 4;

  private static final List<DataType> INTEGERS =
      List.of(ByteType, ShortType, IntegerType, LongType);
  private static final String NAME_THEM = "name the columns of sources and of targets";

  /** Why a row is no arc. */
  public enum Fault {
    NO_ID(0),
    NOT_TEXT(1),
    NO_WEIGHT(2),
    TYPE_NOT_TEXT(3);

    public final int code;

    Fault(int code) {
      this.code = code;
    }
  }

  /**
   * What is to be read of each arc besides its ends.
   *
   * @param weight the column of weights, or null
   * @param type the column of types, or null
   * @param countRepeats whether, without weights, an arc weighs its number of rows
   */
  public record Values(@Nullable String weight, @Nullable String type, boolean countRepeats) {}

  private final String columns;
  private final @Nullable String weight;
  private final @Nullable String type;
  private final boolean countsRows;
  private final DataType idType;

  /** The columns src, dst, weight and type. */
  private final Dataset<Row> arcs;

  public ArcTable(Dataset<?> table, String sourceName, String targetName, Values values) {
    if (table.isStreaming()) {
      throw new IllegalArgumentException("the arcs are a stream: pass a table that has an end");
    }
    StructType schema = table.schema();
    idType = idType(schema, sourceName, targetName);
    String source = Columns.field(schema, sourceName, NAME_THEM).name();
    String target = Columns.field(schema, targetName, NAME_THEM).name();
    columns = "\"" + source + "\" or \"" + target + "\"";
    weight = values.weight == null ? null : weightColumn(schema, values.weight);
    type = values.type == null ? null : typeColumn(schema, values.type);
    countsRows = values.countRepeats && weight == null;
    arcs =
        table.select(
            Columns.of(table, source).cast(keyType()).as("src"),
            Columns.of(table, target).cast(keyType()).as("dst"),
            (weight == null ? lit(1.0) : Columns.of(table, weight).try_cast(DataTypes.DoubleType))
                .as("weight"),
            (type == null ? lit("") : asText(table, type)).as("type"));
  }

  /** A column of strings keeps its collation. */
  private static Column asText(Dataset<?> table, String name) {
    Column column = Columns.of(table, name);
    return table.schema().apply(name).dataType() instanceof StringType
        ? column
        : column.cast(DataTypes.StringType);
  }

  /** The type of both columns of ids, or the wider one. Throws if they cannot hold arcs. */
  public static DataType idType(StructType schema, String sourceName, String targetName) {
    StructField source = Columns.field(schema, sourceName, NAME_THEM);
    StructField target = Columns.field(schema, targetName, NAME_THEM);
    if (source.name().equals(target.name())) {
      throw new IllegalArgumentException(
          "sources and targets are both the column \"" + source.name() + "\": name two columns");
    }
    int first = INTEGERS.indexOf(source.dataType());
    int second = INTEGERS.indexOf(target.dataType());
    if (first >= 0 && second >= 0) {
      return INTEGERS.get(Math.max(first, second));
    }
    if (source.dataType() instanceof StringType one
        && target.dataType() instanceof StringType other
        && one.collationId() == other.collationId()) {
      return isPlain(one) ? DataTypes.StringType : one;
    }
    throw new IllegalArgumentException(
        "the column \"%s\" is %s and \"%s\" is %s: cast both to one string type or both to integer types"
            .formatted(
                source.name(),
                source.dataType().simpleString(),
                target.name(),
                target.dataType().simpleString()));
  }

  /** The name of the column of weights. Throws if it cannot hold any. */
  public static String weightColumn(StructType schema, String name) {
    StructField field = Columns.field(schema, name, "name the column of weights");
    if (!(field.dataType() instanceof NumericType || field.dataType() instanceof StringType)) {
      throw new IllegalArgumentException(
          "the column \"%s\" is %s: cast the weights to numbers"
              .formatted(field.name(), field.dataType().simpleString()));
    }
    return field.name();
  }

  /** The name of the column of types. Throws if it cannot hold any. */
  public static String typeColumn(StructType schema, String name) {
    StructField field = Columns.field(schema, name, "name the column of types");
    DataType held = field.dataType();
    if (!(held instanceof StringType
        || held instanceof NumericType
        || held instanceof BooleanType)) {
      throw new IllegalArgumentException(
          "the column \"%s\" is %s: give each row one type, as a string or a number"
              .formatted(field.name(), held.simpleString()));
    }
    return field.name();
  }

  /** Throws if the column of types has so many values that it is not one. */
  public void checkTypeCount(int types) {
    if (types > ColumnRoles.MOST_TYPES) {
      throw new IllegalArgumentException(
          "the column \""
              + type
              + "\" has more than "
              + ColumnRoles.MOST_TYPES
              + " different values: name another column of types, or none");
    }
  }

  public DataType idType() {
    return idType;
  }

  /** The type that ids are compared in. */
  DataType keyType() {
    return hasNames() ? idType : LongType;
  }

  public boolean hasNames() {
    return idType instanceof StringType;
  }

  public boolean hasWeights() {
    return weight != null;
  }

  /** What the weights measure: the name of their column, unless Spark made that up. */
  public String weightUnit() {
    return weight == null || weight.isBlank() || weight.matches("_c\\d+") ? Flows.WEIGHT : weight;
  }

  public boolean hasTypes() {
    return type != null;
  }

  /** Whether an arc weighs its number of rows. */
  public boolean countsRows() {
    return countsRows;
  }

  /**
   * Each arc's source, target, {@link #FAULT}, {@link #WEIGHT} and {@link #TYPE}. Ids are strings
   * or longs.
   */
  public JavaRDD<Row> rows() {
    Column text = hasNames() ? is_valid_utf8(col("src")).and(is_valid_utf8(col("dst"))) : lit(true);
    Column fault =
        when(col("src").isNull().or(col("dst").isNull()), Fault.NO_ID.code)
            .when(not(text), Fault.NOT_TEXT.code)
            .when(
                not(
                    coalesce(
                        col("weight").between(-Double.MAX_VALUE, Double.MAX_VALUE), lit(false))),
                Fault.NO_WEIGHT.code)
            .when(not(is_valid_utf8(col("type"))), Fault.TYPE_NOT_TEXT.code);
    Dataset<Row> rows = spelled(spelled(arcs.withColumn("fault", fault), "src"), "dst");
    return spelled(rows, "type", arcs.select(col("type").as("id")))
        .select(col("src"), col("dst"), col("fault"), col("weight"), coalesce(col("type"), lit("")))
        .javaRDD();
  }

  /**
   * Gives the ids of a column that a collation takes as equal one spelling, the least in the arcs.
   * Spark does the comparing, so that it is the same as in a join with the result.
   */
  Dataset<Row> spelled(Dataset<Row> table, String column) {
    return spelled(
        table, column, arcs.select(col("src").as("id")).union(arcs.select(col("dst").as("id"))));
  }

  /** The same among any values, which are in the column id. */
  private static Dataset<Row> spelled(Dataset<Row> table, String column, Dataset<Row> values) {
    if (!(values.schema().apply("id").dataType() instanceof StringType text) || isPlain(text)) {
      return table;
    }
    Dataset<Row> spellings =
        values.groupBy("id").agg(min(col("id").cast(DataTypes.StringType)).as("spelling"));
    return table
        .join(spellings, col(column).equalTo(col("id")), "left")
        .withColumn(column, coalesce(col("spelling"), col(column).cast(DataTypes.StringType)))
        .drop("id", "spelling");
  }

  /** Whether strings are equal only if their bytes are. */
  private static boolean isPlain(StringType text) {
    return text.collationId() == ((StringType) DataTypes.StringType).collationId();
  }

  /** One id, for a message. */
  Object anyId() {
    return arcs.head().get(0);
  }

  /** Throws if any rows have the fault. */
  public void refuse(Fault fault, long rows) {
    if (rows > 0) {
      String what =
          switch (fault) {
            case NO_ID -> "no id in the column " + columns + ": fill them in, or drop those rows";
            case NOT_TEXT, TYPE_NOT_TEXT ->
                "bytes that are not UTF-8 in the column "
                    + (fault == Fault.NOT_TEXT ? columns : "\"" + type + "\"")
                    + ": decode them by their encoding first";
            case NO_WEIGHT ->
                "no finite weight in the column \"" + weight + "\": mend or drop those rows";
          };
      throw new IllegalArgumentException(rows + (rows == 1 ? " row has " : " rows have ") + what);
    }
  }
}
