package dev.gyre.io.format.json;

import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Lists;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import dev.gyre.io.table.columns.ArcColumns;
import dev.gyre.io.table.columns.Directions;
import dev.gyre.io.table.columns.SampledColumns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the links of a JSON file. Those with the keys of a graph format are read at once; others
 * wait until there are enough to choose their ends as among the columns of a table.
 */
final class LinkRecords {
  // A whole pair wins over a single word: "source" may say where a link from and to was found.
  private static final List<ArcFields> PAIRS =
      List.of(
          new ArcFields("source", "target"),
          new ArcFields("Source", "Target"),
          new ArcFields("from", "to"),
          new ArcFields("src", "dst"),
          new ArcFields("_from", "_to"),
          new ArcFields("startNode", "endNode"),
          new ArcFields("outV", "inV"));
  private static final ArcFields NEO4J = new ArcFields("start", "end");

  private final Network network;
  private final NodeIds ids;
  private final Hints hints;
  private final List<JsonValue> undecided = new ArrayList<>();
  private List<String> places = List.of("source", "target", "weight");
  private @Nullable ArcFields chosen;
  private final Map<String, Boolean> orienting = new HashMap<>();
  private long count;
  private long missingEnds;

  LinkRecords(Network network, NodeIds ids, Hints hints) {
    this.network = network;
    this.ids = ids;
    this.hints = hints;
  }

  /** Returns the keys of an object's ends if they are those of a graph format, or else null. */
  static @Nullable ArcFields plainEnds(JsonValue object) {
    for (ArcFields pair : PAIRS) {
      if (object.keys.contains(pair.source()) && object.keys.contains(pair.target())) {
        return isPeriod(object, pair) ? null : pair;
      }
    }
    for (ArcFields pair : PAIRS) {
      String source = object.keyLike(pair.source());
      String target = source == null ? null : object.keyLike(pair.target());
      if (source != null && target != null) {
        return isPeriod(object, new ArcFields(source, target))
            ? null
            : new ArcFields(source, target);
      }
    }
    JsonValue start = object.get(NEO4J.source());
    return start != null && start.get("id") != null && object.get(NEO4J.target()) != null
        ? NEO4J
        : null;
  }

  /** Names the places of links that are arrays. */
  void namePlaces(List<String> names) {
    places = names.isEmpty() ? places : names;
  }

  /** Returns whether a record has the ends that the user named, or those of a graph format. */
  boolean hasEnds(JsonValue record) {
    return record.isArray()
        || plainEnds(record) != null
        || (hints.source() != null && record.keyLike(hints.source()) != null);
  }

  long count() {
    return count + undecided.size();
  }

  void add(JsonValue value) throws IOException {
    if (count() == 0 && isHeader(value)) {
      namePlaces(value.items.stream().map(JsonValue::text).toList());
      return;
    }
    JsonValue link = value.isArray() ? withKeys(value) : value;
    boolean named = hints.source() != null || hints.target() != null;
    ArcFields fields = chosen != null || named || !undecided.isEmpty() ? chosen : plainEnds(link);
    if (fields != null || count > 0) {
      add(link, fields);
    } else if (undecided.add(link) && undecided.size() == Sample.ROWS) {
      decide();
    }
  }

  /** Reads the links that still wait. */
  void finish() throws IOException {
    if (!undecided.isEmpty()) {
      decide();
    }
    if (missingEnds > 0) {
      network.note(
          "Read no arc from " + Shown.count(missingEnds, "record") + " with null for an end.");
    }
  }

  /** Adds a link of which one end is known from its place in the file. */
  void add(int source, JsonValue link, long line) throws BadInput {
    String field = link.isObject() ? NeighbourLists.nameField(link, null) : null;
    field = field == null && link.get("id") != null ? "id" : field;
    int target = ids.end(field == null ? link : link.items.get(link.keys.indexOf(field)), line);
    if (target < 0) {
      throw lacksAnEnd(line);
    }
    add(link, new ArcFields("", field == null ? "" : field), source, target, line);
  }

  private void add(JsonValue link, @Nullable ArcFields fields) throws BadInput {
    JsonValue from = fields == null ? null : link.get(fields.source());
    JsonValue to = fields == null ? null : link.get(fields.target());
    if (fields == null || from == null || to == null) {
      throw lacksAnEnd(link.line);
    }
    if (count == 0) {
      network.locateEnds(fields.source(), fields.target());
    }
    List<JsonValue> sources = ends(link, fields.source(), from);
    List<JsonValue> targets = ends(link, fields.target(), to);
    Lists.requireOneEnd(sources.size(), targets.size(), link.line);
    boolean listed = !sources.equals(List.of(from)) || !targets.equals(List.of(to));
    int place = 0;
    for (JsonValue source : sources) {
      for (JsonValue target : targets) {
        add(
            listed ? item(link, place++, sources.size() * targets.size()) : link,
            fields,
            source,
            target);
      }
    }
  }

  private static List<JsonValue> ends(JsonValue link, String key, JsonValue value) {
    return RecordRows.isList(link, key, value) ? value.items : List.of(value);
  }

  /** Returns a link with only one item of each list that is as long as its list of ends. */
  private static JsonValue item(JsonValue link, int place, int length) {
    JsonValue one = JsonValue.object(link.line);
    for (int i = 0; i < link.keys.size(); i++) {
      JsonValue value = link.items.get(i);
      boolean parallel = value.isArray() && value.items.size() == length;
      one.put(link.keys.get(i), parallel ? value.items.get(place) : value);
    }
    return one;
  }

  private void add(JsonValue link, ArcFields fields, JsonValue from, JsonValue to) throws BadInput {
    int source = ids.end(from, link.line);
    int target = ids.end(to, link.line);
    if (source >= 0 && target >= 0) {
      add(link, fields, source, target, link.line);
    } else if ((source < 0 ? from : to).isScalar()) {
      count++;
      missingEnds++;
    } else {
      throw lacksAnEnd(link.line);
    }
  }

  private void add(JsonValue link, ArcFields fields, int source, int target, long line)
      throws BadInput {
    network.holdEdges();
    Network.Edge edge = network.edge(line);
    Orientation orientation = Orientation.DEFAULT;
    boolean back = false;
    for (int i = 0; i < link.keys.size(); i++) {
      String key = link.keys.get(i);
      JsonValue value = link.items.get(i);
      if (key.equals(fields.source()) || key.equals(fields.target()) || value.isNull()) {
        continue;
      }
      if (value.isScalar() && mayOrient(key)) {
        Directions.Way way = Directions.ofField(key, value.text());
        orientation = way == null ? orientation : Orientation.of(way != Directions.Way.BOTH);
        back |= way == Directions.Way.BACKWARD;
      }
      if (key.equals("id")) {
        edge.id(value.text());
      } else if (value.isScalar() || network.wantsOfEdges(key)) {
        edge.put(key, value.text(), value.type());
      }
    }
    edge.add(back ? target : source, back ? source : target, orientation);
    count++;
  }

  private boolean mayOrient(String key) {
    if (orienting.size() > Sample.ROWS) {
      orienting.clear();
    }
    return orienting.computeIfAbsent(key, Directions::isName);
  }

  private void decide() throws IOException {
    Set<String> names = new LinkedHashSet<>();
    undecided.forEach(link -> names.addAll(link.keys));

    if (names.size() < 2) {
      throw lacksAnEnd(undecided.get(0).line);
    }
    List<String> columns = names.stream().limit(Sample.ROWS).toList();
    List<List<String>> sample =
        undecided.stream().map(link -> columns.stream().map(link::textOf).toList()).toList();
    ArcColumns roles = new ArcColumns(SampledColumns.of(columns, sample), hints);
    chosen = new ArcFields(columns.get(roles.source()), columns.get(roles.target()));
    network.nameRoles(roles, columns);
    network.note("A" + roles.describe(false).substring(1) + ".");
    List<JsonValue> links = List.copyOf(undecided);
    undecided.clear();
    for (JsonValue link : links) {
      add(link, chosen);
    }
  }

  /** Returns a link that is an array as an object. Its attributes may follow its ends. */
  private JsonValue withKeys(JsonValue array) {
    JsonValue link = JsonValue.object(array.line);
    for (int place = 0; place < array.items.size(); place++) {
      JsonValue item = array.items.get(place);
      link.put(
          place > 1 && item.isObject()
              ? "data"
              : place < places.size() ? places.get(place) : "item " + (place + 1),
          item);
    }
    return link.flat();
  }

  private BadInput lacksAnEnd(long line) {
    return new BadInput(
        line, "link " + (count + 1) + " lacks its source or its target; complete it");
  }

  static boolean isHeader(JsonValue value) {
    if (!value.isArray() || !value.hasOnlyScalars()) {
      return false;
    }
    JsonValue names = JsonValue.object(value.line);
    value.items.forEach(item -> names.put(item.text(), item));
    return plainEnds(names) != null;
  }

  private static boolean isPeriod(JsonValue object, ArcFields pair) {
    // Two dates with nothing else could only be the ends.
    return pair.source().equalsIgnoreCase("from")
        && object.keys.size() >= 4
        && Values.isDate(object.textOf(pair.source()));
  }
}
