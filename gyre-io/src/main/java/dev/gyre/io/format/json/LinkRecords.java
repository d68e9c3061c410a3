package dev.gyre.io.format.json;

import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.columns.Directions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes the links of a JSON file. Those with the keys of a graph format are read at once; others
 * wait until there are enough to choose their ends as among the columns of a table.
 */
final class LinkRecords {
  // A whole pair wins over a single word: "source" may say where a link from and to was found.
  private static final List<ArcFields> PAIRS =
      List.of(
          pair("source", "target"),
          pair("Source", "Target"),
          pair("from", "to"),
          pair("src", "dst"),
          pair("_from", "_to"),
          pair("startNode", "endNode"),
          pair("outV", "inV"));
  private static final ArcFields NEO4J = pair("start", "end");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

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
        return isPeriod(object, pair(source, target)) ? null : pair(source, target);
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
    } else if (undecided.add(link) && undecided.size() == ArcFields.SAMPLE) {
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
    add(link, pair("", field == null ? "" : field), source, target, line);
  }

  private void add(JsonValue link, @Nullable ArcFields fields) throws BadInput {
    JsonValue from = fields == null ? null : link.get(fields.source());
    JsonValue to = fields == null ? null : link.get(fields.target());
    if (fields == null || from == null || to == null) {
      throw lacksAnEnd(link.line);
    }
    if (count == 0 && chosen == null) {
      network.locateEnds(fields.source(), fields.target());
    }
    List<JsonValue> sources = ends(fields.source(), from);
    List<JsonValue> targets = ends(fields.target(), to);
    if (sources.size() > 1 && targets.size() > 1) {
      throw new BadInput(
          link.line, "the link has several sources and several targets; write one for each arc");
    }
    for (JsonValue source : sources) {
      for (JsonValue target : targets) {
        add(link, fields, source, target);
      }
    }
  }

  /** Under a singular key an array is one vertex, as NetworkX writes a tuple. */
  private static List<JsonValue> ends(String key, JsonValue value) {
    return value.isArray() && key.endsWith("s") ? value.items : List.of(value);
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
      edge.offerWeight(key.equals(fields.weight()) ? value.text() : null);
    }
    edge.add(back ? target : source, back ? source : target, orientation);
    count++;
  }

  private boolean mayOrient(String key) {
    if (orienting.size() > ArcFields.SAMPLE) {
      orienting.clear();
    }
    return orienting.computeIfAbsent(key, Directions::isName);
  }

  private void decide() throws IOException {
    Set<String> names = new LinkedHashSet<>();
    undecided.forEach(link -> names.addAll(link.keys));
    if (hints.source() == null && isPeriod(undecided.get(0), pair("from", "to"))) {
      names.removeAll(List.of("from", "to"));
    }
    if (names.size() < 2) {
      throw lacksAnEnd(undecided.get(0).line);
    }
    List<String> columns = names.stream().limit(ArcFields.SAMPLE).toList();
    List<List<String>> sample =
        undecided.stream().map(link -> columns.stream().map(link::textOf).toList()).toList();
    chosen = ArcFields.choose(columns, sample, hints, network);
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
        && DATE.matcher(object.textOf(pair.source())).lookingAt();
  }

  private static ArcFields pair(String source, String target) {
    return new ArcFields(source, target, null);
  }
}
