package dev.gyre.spark.numbering;

import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.table.ArcTable;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;

/** Reads the rows of an {@link ArcTable} in chunks, which bounds a task's memory. */
record ArcRows(ArcTable table) {
  static final int CHUNK = 1 << 19;

  /** Reads the arcs as keys; names take theirs from {@code naming}. */
  JavaRDD<Chunk> keys(Naming naming) {
    boolean named = table.hasNames();
    boolean weighted = table.hasWeights();
    boolean typed = table.hasTypes();
    return chunks(
        table.rows(),
        rest -> {
          LongStream.Builder ends = LongStream.builder();
          DoubleStream.Builder weights = DoubleStream.builder();
          IntStream.Builder types = IntStream.builder();
          Map<String, Integer> numbers = new LinkedHashMap<>();
          long[] faults = new long[ArcTable.Fault.values().length];
          for (int count = 0; count < CHUNK && rest.hasNext(); count++) {
            Row row = rest.next();
            if (!row.isNullAt(ArcTable.FAULT)) {
              faults[row.getInt(ArcTable.FAULT)]++;
              continue;
            }
            ends.add(naming.key(row, 0, named)).add(naming.key(row, 1, named));
            if (weighted) {
              weights.add(row.getDouble(ArcTable.WEIGHT));
            }
            if (typed) {
              types.add(
                  numbers.computeIfAbsent(row.getString(ArcTable.TYPE), name -> numbers.size()));
            }
          }
          return new Chunk(
              ends.build().toArray(),
              weights.build().toArray(),
              types.build().toArray(),
              numbers.keySet().toArray(String[]::new),
              faults);
        });
  }

  /** Reads the names again, each once in a chunk. */
  JavaRDD<String[]> names() {
    return chunks(
        table.rows(),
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

  static <T> JavaRDD<T> chunks(JavaRDD<Row> rows, Blocks.Step<Iterator<Row>, T> next) {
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
