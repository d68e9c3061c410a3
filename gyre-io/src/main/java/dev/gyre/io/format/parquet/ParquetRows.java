package dev.gyre.io.format.parquet;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.RowSource;
import dev.gyre.io.format.parquet.ParquetParts.Part;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Lists;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/** The rows of every part of a Parquet table in turn. The first part names the columns. */
public final class ParquetRows implements RowSource, Closeable {
  private static final int SHORT_VALUE = 64;

  private final Iterator<Part> parts;
  private final Set<String> stored = new LinkedHashSet<>();
  private final List<String> header;
  private final BitSet lists = new BitSet();
  private final BitSet skipped = new BitSet();
  private String[] cells = new String[0];
  private final List<ValueType> types = new ArrayList<>();
  private final List<Chunk> chunks = new ArrayList<>();
  private Part part;
  private ParquetFile file;
  private Iterator<RowGroup> groups = List.<RowGroup>of().iterator();
  private long rowsInGroup;

  /**
   * Takes whether the index of a data frame comes first, where pandas shows it and not stores it.
   */
  public ParquetRows(ParquetParts table, boolean indexFirst) throws IOException {
    parts = table.all.iterator();
    part = parts.next();
    file = new ParquetFile(part.file());
    guarded(this::readIndex);
    List<String> index = indexFirst ? file.frameIndex() : List.of();
    List<Leaf> leaves = new ArrayList<>(file.leaves);
    leaves.sort(Comparator.comparing(leaf -> !index.contains(leaf.name)));
    for (Leaf leaf : leaves) {
      addColumn(leaf.name, leaf.type(), leaf.descriptor.getMaxRepetitionLevel() > 0);
    }
    part.partition().keySet().forEach(name -> addColumn(name, ValueType.UNDECLARED, false));
    header =
        stored.stream()
            .map(name -> indexFirst && name.matches("__index_level_\\d+__") ? "" : name)
            .toList();
  }

  @Override
  public List<String> names() {
    return header;
  }

  @Override
  public ValueType type(int column) {
    return types.get(column);
  }

  @Override
  public boolean isList(int column) {
    return lists.get(column);
  }

  @Override
  public void needOnly(Set<Integer> columns) {
    for (int column = 0; column < stored.size(); column++) {
      skipped.set(column, !columns.contains(column));
    }
  }

  @Override
  public @Nullable List<String> next() throws IOException {
    return guarded(this::readRow) ? Arrays.asList(cells) : null;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void addColumn(String name, ValueType type, boolean list) {
    if (stored.add(name)) {
      lists.set(types.size(), list);
      types.add(type);
    }
  }

  private boolean readIndex() throws IOException {
    file.readIndex();
    groups = file.groups().iterator();
    return true;
  }

  private boolean readRow() throws IOException {
    while (rowsInGroup == 0) {
      if (groups.hasNext()) {
        startGroup(groups.next());
      } else if (parts.hasNext()) {
        file.close();
        part = parts.next();
        file = new ParquetFile(part.file());
        readIndex();
      } else {
        return false;
      }
    }
    rowsInGroup--;
    cells = new String[chunks.size()];
    for (int column = 0; column < cells.length; column++) {
      cells[column] = skipped.get(column) ? "" : chunks.get(column).read();
    }
    return true;
  }

  private void startGroup(RowGroup group) throws IOException {
    rowsInGroup = group.getNum_rows();
    chunks.clear();
    Map<String, Integer> own = new HashMap<>();
    for (int at = 0; at < file.leaves.size(); at++) {
      own.putIfAbsent(file.leaves.get(at).name, at);
    }
    for (String name : rowsInGroup > 0 ? stored : Set.<String>of()) {
      int at = own.getOrDefault(name, -1);
      if (skipped.get(chunks.size())) {
        chunks.add(new Chunk(""));
        continue;
      }
      if (at < 0 && !part.partition().containsKey(name)) {
        throw new BadInput(
            "it lacks the column "
                + Shown.quote(name)
                + " of the first part; keep one table in a folder");
      }
      chunks.add(
          at < 0
              ? new Chunk(part.partition().getOrDefault(name, ""))
              : new Chunk(file.leaves.get(at), group.getColumns().get(at).getMeta_data()));
    }
  }

  private interface Step {
    boolean run() throws IOException;
  }

  /**
   * Puts the library's failures into words. It trusts the sizes and the depth that a file declares,
   * so damage also shows as an array or a recursion that Java refuses.
   */
  private boolean guarded(Step step) throws IOException {
    try {
      return step.run();
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      file.close();
      Throwable cause = e;
      while (cause.getCause() != null && !(cause instanceof BadInput)) {
        cause = cause.getCause();
      }
      if (cause instanceof FileSystemException system) {
        throw system;
      }
      String problem =
          cause instanceof BadInput
              ? String.valueOf(cause.getMessage())
              : cause instanceof OutOfMemoryError
                  ? "the Parquet data is damaged, or needs more memory; copy it again, or give Java more with -Xmx"
                  : "the Parquet data is cut short or damaged; copy or export it again";
      BadInput fault =
          new BadInput(part.name().isEmpty() ? problem : "in " + part.name() + ", " + problem);
      fault.addSuppressed(e);
      throw fault;
    }
  }

  /** One column of the current row group. */
  private final class Chunk {
    private final List<String> values = new ArrayList<>(1);
    private final @Nullable Leaf leaf;
    private final @Nullable ColumnReader reader;
    private long left;

    /** A column that a folder's name gives one value. */
    Chunk(String constant) {
      leaf = null;
      reader = null;
      values.add(constant);
    }

    Chunk(Leaf leaf, ColumnMetaData data) throws IOException {
      this.leaf = leaf;
      left = data.getNum_values();
      file.spend(left);
      reader =
          new ColumnReaderImpl(
              leaf.descriptor, new Pages(file, data), new PrimitiveConverter() {}, null);
    }

    /** Returns the next cell. */
    String read() throws IOException {
      if (reader == null || leaf == null) {
        return values.get(0);
      }
      values.clear();
      long length = 0;
      do {
        if (left-- <= 0) {
          throw new IOException("a column has too few values");
        }
        if (reader.getCurrentDefinitionLevel() == leaf.descriptor.getMaxDefinitionLevel()) {
          String text = leaf.text(reader);
          length += text.length() + 1;
          if (length > Limits.LINE) {
            throw Limits.tooLong("a value or list", 0);
          }
          // A dictionary's long value costs its length in every row that has it.
          file.spend(text.length() / SHORT_VALUE);
          values.add(text);
        } else {
          values.add("");
        }
        reader.consume();
      } while (left > 0 && reader.getCurrentRepetitionLevel() > 0);
      // An empty list is stored as one item without a value.
      boolean list = leaf.descriptor.getMaxRepetitionLevel() > 0 && !values.equals(List.of(""));
      return list ? Lists.join(values) : values.get(0);
    }
  }
}
