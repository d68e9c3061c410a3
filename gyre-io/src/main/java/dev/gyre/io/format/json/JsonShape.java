package dev.gyre.io.format.json;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.columns.ArcNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a JSON file holds its graph, as its start shows. */
final class JsonShape {
  enum Kind {
    /** An object with lists of nodes and links. */
    DOCUMENT,
    /** Cytoscape's array of aspects. */
    CX,
    /** Links, perhaps among nodes: in an array, under keys of their own, or one a line. */
    LINKS,
    /** Records that each list their neighbours. */
    LISTS,
    /** An object from each vertex to its successors. */
    DICTIONARY,
    /** Links as parallel columns. */
    COLUMNS
  }

  private static final Set<String> WRAPPERS =
      Set.of(
          "graph",
          "data",
          "network",
          "adjacency",
          "result",
          "results",
          "edge_index",
          "packages",
          "modules");
  private static final Set<String> ASIDES =
      Set.of("schema", "meta", "metadata", "summary", "index");
  // Longer than any link written as an array: two ends and a weight.
  private static final int LONG_ARRAY = 4;

  /** The keys that lead to the value that holds the graph. */
  final List<String> path = new ArrayList<>();

  final Kind kind;

  /** Whether each value at the top of the file is a record. */
  final boolean linesOfRecords;

  /** The names of the places in links that are arrays, where pandas has split them off. */
  List<String> columns = List.of();

  @Nullable NeighbourLists lists;

  /** Whether a record without the usual keys of a link is a node. */
  boolean mixed;

  /** Whether the first records may be nodes, with the links still to come. */
  boolean opensWithNodes;

  private final JsonSample sample;
  private final Hints hints;

  JsonShape(JsonSample sample, Hints hints) throws BadInput {
    this.sample = sample;
    this.hints = hints;
    List<JsonValue> roots = sample.roots.items;
    JsonValue first = roots.isEmpty() ? sample.roots : roots.get(0);
    linesOfRecords =
        !first.isScalar()
            && (roots.size() > 1
                ? isRecord(first)
                : first.isObject() && isOnlyRecord(first.flat()));
    kind = linesOfRecords ? ofRecords(roots, List.of()) : of(first);
  }

  /** Returns whether a key is for remarks about the data beside it. */
  static boolean isAside(String key) {
    return ASIDES.contains(key);
  }

  private static boolean isRecord(JsonValue value) {
    return value.isObject()
        ? !DocumentReader.holdsGraph(value) || NeighbourLists.isRoot(value)
        : !value.items.isEmpty() && value.items.get(0).isScalar();
  }

  private boolean isOnlyRecord(JsonValue value) {
    ArcFields ends = LinkRecords.plainEnds(value);
    return !DocumentReader.holdsGraph(value)
        && ((ends != null && value.items.get(value.keys.indexOf(ends.source())).isName())
            || (NeighbourLists.isRoot(value) && !value.keys.contains("columns")));
  }

  private Kind of(JsonValue value) throws BadInput {
    if (value.isArray()) {
      return ofArray(value);
    }
    if (value.isScalar() || value.items.isEmpty()) {
      return Kind.DOCUMENT;
    }
    JsonValue names = value.get("columns");
    JsonValue data = value.get("data");
    if (names != null && names.isArray() && data != null && !data.hasOnlyScalars()) {
      columns = names.items.stream().map(JsonValue::text).toList();
      path.add("data");
      return Kind.LINKS;
    }
    String inner = wrapped(value);
    if (inner != null) {
      path.add(inner);
      return of(value.items.get(value.keys.indexOf(inner)));
    }
    return DocumentReader.holdsGraph(value) ? Kind.DOCUMENT : ofObject(value);
  }

  /** Returns the key of the one value in an object that could be a graph, or null. */
  private @Nullable String wrapped(JsonValue object) {
    List<Integer> inner = new ArrayList<>();
    for (int i = 0; i < object.keys.size(); i++) {
      JsonValue item = object.items.get(i);
      if (!item.isScalar() && !isAside(object.keys.get(i))) {
        inner.add(i);
      }
    }
    if (inner.size() != 1 || object.get("directed") != null) {
      return null;
    }
    String key = object.keys.get(inner.get(0));
    JsonValue value = object.items.get(inner.get(0));
    if (DocumentReader.holdsGraph(object)) {
      // Nodes that list their neighbours are the graph only if no links follow.
      boolean listed =
          value.isArray() && NeighbourLists.in(flat(value.items), List.of(), hints) != null;
      return sample.isComplete() && listed && DocumentReader.isNodeList(key) ? key : null;
    }
    boolean records = value.isArray() && !value.hasOnlyScalars();
    boolean named = WRAPPERS.contains(key.toLowerCase(Locale.ROOT)) && !value.hasOnlyScalars();
    return records || named || DocumentReader.holdsGraph(value) ? key : null;
  }

  private Kind ofArray(JsonValue array) throws BadInput {
    List<JsonValue> items = array.items;
    if (CxReader.fits(items)) {
      return Kind.CX;
    }
    if (!items.isEmpty() && items.get(0).isObject() && !isRecord(items.get(0))) {
      return Kind.DOCUMENT;
    }
    long width = items.isEmpty() ? 0 : sample.length(items.get(0));
    if (width >= LONG_ARRAY && areParallel(items, true)) {
      if (width == sample.length(array)
          && items.get(0).items.stream().allMatch(JsonValue::isNumber)) {
        throw new BadInput(
            "the JSON is a square array of numbers, which may be a matrix or links; save it as CSV");
      }
      if (items.size() == 2) {
        return Kind.COLUMNS;
      }
    }
    return ofRecords(items, List.of());
  }

  private Kind ofObject(JsonValue object) {
    List<JsonValue> values = object.items.stream().filter(item -> !item.isNull()).toList();
    Set<String> inner = new HashSet<>();
    for (JsonValue value : values) {
      inner.addAll(
          value.isObject()
              ? value.keys
              : (value.isArray() ? value.items : List.of(value))
                  .stream().map(JsonValue::text).toList());
    }
    long shared = object.keys.stream().filter(inner::contains).count();
    if (values.stream().allMatch(JsonValue::isScalar)) {
      return shared > 0 ? Kind.DICTIONARY : Kind.DOCUMENT;
    }
    List<JsonValue> parallel = values.stream().filter(JsonValue::isArray).toList();
    if (parallel.size() > 1
        && parallel.size() < values.size()
        && values.stream().noneMatch(JsonValue::isObject)
        && shared == 0
        && areParallel(parallel, true)
        && ArcNames.areCertain(object.keys)) {
      // Beside the columns stand facts such as the number of vertices.
      return Kind.COLUMNS;
    }
    boolean arrays = values.stream().allMatch(JsonValue::isArray);
    if (!arrays && !values.stream().allMatch(JsonValue::isObject)) {
      return Kind.DOCUMENT;
    }
    boolean named = hints.source() != null || LinkRecords.plainEnds(object) != null;
    boolean indexed = arrays || inner.stream().allMatch(key -> Numbers.whole(key) >= 0);
    if (named && arrays && shared == 0) {
      return Kind.COLUMNS;
    }
    // Columns are few, long and alike; and no column is named in another, as vertices are.
    if (areParallel(values, arrays)
        && (named
            ? shared < inner.size()
            : indexed && shared == 0 && values.get(0).items.size() > values.size())
        && (values.size() > 1 || sample.length(values.get(0)) < 0)) {
      return Kind.COLUMNS;
    }
    if (arrays) {
      return Kind.DICTIONARY;
    }
    if (shared < inner.size()
        && ofRecords(values, object.keys) == Kind.LISTS
        && lists != null
        && !object.keys.contains(lists.firstField())) {
      return Kind.LISTS;
    }
    JsonValue first = values.get(0).flat();
    boolean texts =
        first.items.stream().anyMatch(item -> item.type() == ValueType.TEXT && item.isScalar());
    boolean alike = values.stream().allMatch(value -> value.keys.equals(values.get(0).keys));
    return shared == 0
            && (texts || alike || LinkRecords.plainEnds(first) != null)
            && first.keys.size() > 1
        ? Kind.LINKS
        : Kind.DICTIONARY;
  }

  private boolean areParallel(List<JsonValue> values, boolean arrays) {
    JsonValue first = values.get(0);
    return values.stream()
        .allMatch(
            value ->
                value.isArray() == arrays
                    && value.hasOnlyScalars()
                    && (sample.length(value) < 0
                        || (sample.length(value) == sample.length(first)
                            && value.keys.equals(first.keys))));
  }

  private Kind ofRecords(List<JsonValue> values, List<String> keys) {
    List<JsonValue> records = flat(values);
    boolean links = records.stream().anyMatch(record -> LinkRecords.plainEnds(record) != null);
    boolean weighted =
        keys.isEmpty()
            && !records.isEmpty()
            && (records.stream().allMatch(RecordRows::listsWeights)
                || RecordRows.areParallel(records));
    lists =
        weighted || (links && hints.target() == null && !NeighbourLists.listsTargets(records))
            ? null
            : NeighbourLists.in(records, keys, hints);
    JsonValue first = records.isEmpty() ? sample.roots : records.get(0);
    // So many nodes may come first that the sample has no link.
    boolean identified = NodeIds.idKey(first) != null && !ArcNames.areCertain(first.keys);
    mixed =
        keys.isEmpty()
            && (links
                || first.textOf("type").matches("(?i)node|vertex")
                || (identified && (records.size() == Sample.ROWS || !sample.isComplete())));
    opensWithNodes = mixed && !links && !weighted && hints.source() == null;
    return lists == null ? Kind.LINKS : Kind.LISTS;
  }

  private static List<JsonValue> flat(List<JsonValue> values) {
    return values.stream().map(JsonValue::flat).toList();
  }
}
