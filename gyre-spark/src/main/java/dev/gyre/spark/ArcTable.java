package dev.gyre.spark;

import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/** The two columns of a user's DataFrame that hold the arcs. */
final class ArcTable {

  /** Rows are packed this many at a time, which bounds a task's memory whatever its input. */
  private static final int CHUNK = 1 << 19;

  private static final List<DataType> INTEGERS =
      List.of(ByteType, ShortType, IntegerType, LongType);

  private final StructField source;
  private final StructField target;
  private final DataType idType;
  private final JavaRDD<Row> rows;

  /** The keys of some arcs' sources and targets in turn, and the rows that lacked either. */
  static final class Chunk implements Serializable {
    final long[] ends;
    final int nulls;

    Chunk(long[] ends, int nulls) {
      this.ends = ends;
      this.nulls = nulls;
    }
  }

  ArcTable(Dataset<?> table, String sourceName, String targetName) {
    if (table.isStreaming()) {
      throw new IllegalArgumentException("the arcs are a stream: pass a table that has an end");
    }
    source = column(table, sourceName);
    target = column(table, targetName);
    if (source.name().equals(target.name())) {
      throw new IllegalArgumentException(
          "sources and targets are both the column \"" + source.name() + "\": name two columns");
    }
    int first = INTEGERS.indexOf(source.dataType());
    int second = INTEGERS.indexOf(target.dataType());
    if (source.dataType() instanceof StringType && target.dataType() instanceof StringType) {
      idType = DataTypes.StringType;
    } else if (first >= 0 && second >= 0) {
      idType = INTEGERS.get(Math.max(first, second));
    } else {
      throw new IllegalArgumentException(
          "the column \"%s\" is %s and \"%s\" is %s: cast both to string or both to an integer type"
              .formatted(
                  source.name(),
                  source.dataType().simpleString(),
                  target.name(),
                  target.dataType().simpleString()));
    }
    DataType read = hasNames() ? idType : LongType;
    rows =
        table
            .select(table.col(quote(source)).cast(read), table.col(quote(target)).cast(read))
            .javaRDD();
  }

  /** Matches as Spark does by default, without regard to case. */
  private static StructField column(Dataset<?> table, String name) {
    List<StructField> found =
        Arrays.stream(table.schema().fields())
            .filter(field -> field.name().equalsIgnoreCase(name))
            .toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "%s \"%s\" among %s: name the columns of sources and of targets"
              .formatted(
                  found.isEmpty() ? "there is no column" : "several columns are called",
                  name,
                  Arrays.toString(table.columns())));
    }
    return found.get(0);
  }

  private static String quote(StructField field) {
    return "`" + field.name().replace("`", "``") + "`";
  }

  /** The type of both columns, or the wider one. */
  DataType idType() {
    return idType;
  }

  boolean hasNames() {
    return idType instanceof StringType;
  }

  IllegalArgumentException nullIds(long count) {
    return new IllegalArgumentException(
        "%d %s no id in the column \"%s\" or \"%s\": fill them in, or drop those rows"
            .formatted(count, count == 1 ? "row has" : "rows have", source.name(), target.name()));
  }

  /** Reads the arcs as keys; names take theirs from {@code naming}. */
  JavaRDD<Chunk> keys(Naming naming) {
    boolean named = hasNames();
    return chunks(
        rows,
        rest -> {
          long[] ends = new long[1024];
          int size = 0;
          int nulls = 0;
          while (size < 2 * CHUNK && nulls < CHUNK && rest.hasNext()) {
            Row row = rest.next();
            if (row.isNullAt(0) || row.isNullAt(1)) {
              nulls++;
              continue;
            }
            ends = size < ends.length ? ends : Arrays.copyOf(ends, 2 * size);
            for (int end = 0; end < 2; end++) {
              ends[size++] = named ? naming.key(row.getString(end)) : Keys.ofId(row.getLong(end));
            }
          }
          return new Chunk(Arrays.copyOf(ends, size), nulls);
        });
  }

  /** Reads the names again, each once in a chunk. */
  JavaRDD<String[]> names() {
    return chunks(
        rows,
        rest -> {
          Set<String> names = new HashSet<>();
          while (names.size() < CHUNK && rest.hasNext()) {
            Row row = rest.next();
            names.add(row.getString(0));
            names.add(row.getString(1));
          }
          return names.stream().filter(Objects::nonNull).toArray(String[]::new);
        });
  }

  private static <T> JavaRDD<T> chunks(JavaRDD<Row> rows, Blocks.Step<Iterator<Row>, T> next) {
    return rows.mapPartitions(
        rest ->
            new Iterator<T>() {
              @Override
              public boolean hasNext() {
                return rest.hasNext();
              }

              @Override
              public T next() {
                return next.apply(rest);
              }
            });
  }
}
