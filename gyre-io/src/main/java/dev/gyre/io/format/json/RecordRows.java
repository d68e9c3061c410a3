package dev.gyre.io.format.json;

import dev.gyre.columns.ColumnName;
import dev.gyre.columns.ColumnRoles;
import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.RowSource;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.FileWeights;
import dev.gyre.io.source.Hints;
import dev.gyre.io.table.cells.Lists;
import dev.gyre.io.table.cells.Sample;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JSON records that are the rows of a table: they have the same keys, and nothing nested but lists.
 */
final class RecordRows implements RowSource {
  /** Gives the records of a file in turn, and then null. */
  interface Feed {
    @Nullable JsonValue next() throws IOException;
  }

  private final Feed feed;
  private final Hints hints;
  private final Deque<JsonValue> first = new ArrayDeque<>();
  private final List<JsonValue> sample;
  private final List<String> keys;
  private final List<String> names;
  private int[] lines = new int[16];
  private int count;
  private boolean ended;

  /** Takes the names of the places in records that are arrays, or none. */
  RecordRows(Feed feed, List<String> places, Hints hints) throws IOException {
    this.feed = feed;
    this.hints = hints;
    while (first.size() < Sample.ROWS && !ended) {
      Optional.ofNullable(fetch()).ifPresent(first::add);
    }
    sample = List.copyOf(first);
    JsonValue record = sample.isEmpty() ? JsonValue.object(0) : sample.get(0);
    keys = record.keys;
    names =
        record.isObject()
            ? keys
            : places.isEmpty() ? Collections.nCopies(record.items.size(), "") : places;
  }

  /**
   * Returns whether the first records are a table, and not links of a graph format or its nodes.
   */
  boolean isTable() {
    if (sample.isEmpty() || names.size() < 2 || LinkRecords.isHeader(sample.get(0))) {
      return false;
    }
    Set<String> expected = Set.copyOf(keys);
    for (JsonValue record : sample) {
      if (record.items.size() != names.size()
          || record.keys.size() != expected.size()
          || !expected.containsAll(record.keys)) {
        return false;
      }
      for (int column = 0; column < names.size(); column++) {
        JsonValue value = value(record, column);
        boolean list =
            value != null && value.hasOnlyScalars() && isList(record, names.get(column), value);
        if (value == null || !(value.isScalar() || list)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Under a singular key an array is one vertex, as NetworkX writes a tuple, unless it is weighed.
   */
  static boolean isList(JsonValue record, String key, JsonValue value) {
    return value.isArray() && (key.endsWith("s") || listsWeights(record));
  }

  /** Returns whether a record has a list that is called as weights are. */
  static boolean listsWeights(JsonValue record) {
    return IntStream.range(0, record.keys.size())
        .anyMatch(
            i ->
                record.items.get(i).isArray()
                    && ColumnRoles.namesAmount(ColumnName.of(record.keys.get(i))));
  }

  /**
   * Returns whether records are just a name, a list and a number for each of its items. The lengths
   * must vary, since a vertex with two neighbours may as well have two coordinates.
   */
  static boolean areParallel(List<JsonValue> records) {
    Set<Integer> lengths = new HashSet<>();
    for (JsonValue record : records) {
      List<JsonValue> lists =
          IntStream.range(0, record.keys.size())
              .filter(i -> isList(record, record.keys.get(i), record.items.get(i)))
              .mapToObj(record.items::get)
              .filter(JsonValue::hasOnlyScalars)
              .toList();
      if (record.keys.size() != 3
          || lists.size() != 2
          || lists.get(0).items.size() != lists.get(1).items.size()
          || lists.stream().noneMatch(list -> list.items.stream().allMatch(JsonValue::isNumber))) {
        return false;
      }
      lengths.add(lists.get(0).items.size());
    }
    return lengths.size() > 1;
  }

  /**
   * Returns the user's hints, with the ends if the keys or places of a graph format settle them.
   */
  Hints hints() {
    if (hints.source() != null || hints.target() != null) {
      return hints;
    }
    if (names.get(0).isEmpty() && keys.isEmpty()) {
      return hints.withEnds("1", "2");
    }
    ArcFields ends = LinkRecords.plainEnds(sample.get(0));
    return ends == null ? hints : hints.withEnds(ends.source(), ends.target());
  }

  /** Returns the next record as it is, or null. */
  @Nullable JsonValue nextRecord() throws IOException {
    return first.isEmpty() ? fetch() : first.remove();
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public ValueType type(int column) {
    return values(column).map(JsonValue::type).reduce(ValueType::or).orElse(ValueType.TEXT);
  }

  @Override
  public boolean isList(int column) {
    return values(column).anyMatch(JsonValue::isArray);
  }

  @Override
  public @Nullable List<String> next() throws IOException {
    JsonValue record = nextRecord();
    if (record == null) {
      return null;
    }
    if (record.isScalar()) {
      throw new BadInput(record.line, "a link is no object or array; complete it").inText();
    }
    lines = count < lines.length ? lines : Arrays.copyOf(lines, count + count / 2);
    lines[count++] = (int) record.line;
    List<String> cells = new ArrayList<>(names.size());
    for (int column = 0; column < names.size(); column++) {
      JsonValue value = value(record, column);
      // A link that has no weight weighs 1, as in a graph format.
      boolean weight = value == null && FileWeights.usualRank(names.get(column)) > 0;
      cells.add(
          weight
              ? "1"
              : value == null
                  ? ""
                  : value.isArray()
                      ? Lists.join(value.items.stream().map(RecordRows::cell).toList())
                      : cell(value));
    }
    return cells;
  }

  @Override
  public long line(long row) {
    return row > 0 && row <= count ? lines[(int) row - 1] : 0;
  }

  @Override
  public boolean hasOptionalFields() {
    return true;
  }

  private static String cell(JsonValue value) {
    return Objects.requireNonNullElse(value.vertexName(), "");
  }

  private Stream<JsonValue> values(int column) {
    return sample.stream()
        .map(record -> value(record, column))
        .filter(value -> value != null && !value.isNull());
  }

  private @Nullable JsonValue value(JsonValue record, int column) {
    boolean inPlace =
        column < record.items.size()
            && (record.isArray() || record.keys.get(column).equals(names.get(column)));
    return inPlace ? record.items.get(column) : record.get(names.get(column));
  }

  private @Nullable JsonValue fetch() throws IOException {
    JsonValue record = ended ? null : feed.next();
    ended = record == null;
    return record;
  }
}
