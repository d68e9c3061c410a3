package dev.gyre.io.format.json;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.NameChoice;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Records that each name a vertex and list its neighbours, as packages list what they need. */
final class NeighbourLists {
  private static final Pattern OUT =
      Pattern.compile(
          "dependencies|depends(on)?|deps|requires|needs|imports|includes|uses|calls|callees|children"
              + "|successors|next|targets?|to|dst|(out)?links|linksto|(out)?edges|neighbou?rs|adjacent"
              + "|adj|connections|friends|follows|following|references|refs|cites|out|outgoing|downstream");
  private static final Pattern IN =
      Pattern.compile(
          ".+edby|dependents|parents|predecessors|followers|callers|in|inlinks|incoming|upstream");
  private static final List<String> IDENTITIES =
      List.of("id", "key", "name", "label", "source", "from", "src", "node", "url", "title");

  /** The field that names a record, or null if its key does. */
  private final @Nullable String identity;

  private final List<String> fields;
  private final boolean backward;

  private NeighbourLists(@Nullable String identity, List<String> fields) {
    this.identity = identity;
    this.fields = fields;
    this.backward = is(IN, fields.get(0));
  }

  /** Returns whether an object names a vertex and lists others, as the root of a tree does. */
  static boolean isRoot(JsonValue object) {
    boolean named = false;
    boolean lists = false;
    for (int i = 0; i < object.keys.size(); i++) {
      JsonValue item = object.items.get(i);
      named |= item.isName() && IDENTITIES.contains(object.keys.get(i));
      lists |= !item.isScalar() && is(OUT, object.keys.get(i));
    }
    return named && lists && object.keys.stream().noneMatch(DocumentReader::isNodeList);
  }

  /** Returns whether links have one source and a list of targets, which is no tuple of NetworkX. */
  static boolean listsTargets(List<JsonValue> records) {
    return records.stream()
        .allMatch(
            record -> {
              ArcFields ends = LinkRecords.plainEnds(record);
              return ends != null
                  && record.items.get(record.keys.indexOf(ends.source())).isScalar()
                  && record.items.get(record.keys.indexOf(ends.target())).isArray();
            });
  }

  /**
   * Finds the lists of neighbours among the first records, by their names or else by how many of
   * their items name records. Returns null if there are none.
   *
   * @param keys the key of each record, if they have keys
   */
  static @Nullable NeighbourLists in(List<JsonValue> records, List<String> keys, Hints hints) {
    Map<String, Set<String>> scalars = new LinkedHashMap<>();
    Map<String, Set<String>> lists = new LinkedHashMap<>();
    for (JsonValue record : records) {
      for (int i = 0; i < Math.min(record.keys.size(), Sample.ROWS); i++) {
        String key = record.keys.get(i);
        JsonValue value = record.items.get(i);
        if (value.isName() && scalars.size() < Sample.ROWS) {
          scalars.computeIfAbsent(key, k -> new HashSet<>()).add(value.text());
        } else if (value.isArray() || (value.isObject() && is(OUT, key))) {
          Set<String> named = lists.computeIfAbsent(key, k -> new HashSet<>());
          named.addAll(value.keys);
          value.items.forEach(
              item -> named.add(item.isObject() ? nameOf(item.flat(), null) : item.text()));
        }
      }
    }
    Set<String> listed = new HashSet<>();
    lists.values().forEach(listed::addAll);
    String identity = keys.isEmpty() ? identity(scalars, listed, hints.source()) : null;
    Set<String> names = identity == null ? new HashSet<>(keys) : scalars.get(identity);
    if (names == null || names.isEmpty()) {
      return null;
    }
    List<String> chosen = fields(lists, names, hints.target());
    return chosen.isEmpty() ? null : new NeighbourLists(identity, chosen);
  }

  String firstField() {
    return fields.get(0);
  }

  /** Returns what is read as an arc, for a note. */
  String describe() {
    String record = "each record" + (identity == null ? "" : "'s " + Shown.quote(identity));
    String listed = "what it lists under " + Shown.list(fields);
    return "Arcs run from "
        + (backward ? listed + " to " + record : record + " to " + listed)
        + ".";
  }

  /** Reads a record with those inside it, and returns its vertex. */
  int read(JsonValue value, @Nullable String key, Network network, long line) throws BadInput {
    JsonValue record = value.flat();
    String name = key != null ? key : nameOf(record, identity);
    if (name.isEmpty()) {
      throw new BadInput(
          line,
          "the record has no "
              + Shown.quote(identity == null ? "name" : identity)
              + "; complete it");
    }
    int vertex = network.vertex(name, line);
    for (int i = 0; i < record.keys.size(); i++) {
      String field = record.keys.get(i);
      JsonValue item = record.items.get(i);
      if (fields.contains(field)) {
        neighbours(vertex, field, item, network, line);
      } else if (!field.equals(identity)) {
        // What the lists call a vertex is its name, unless that is only an id.
        boolean renames = NameChoice.isName(field) && !item.text().equals(name) && !isId();
        network.describe(
            vertex, renames ? "record " + field : field, item.attribute(), item.type(), line);
      }
    }
    return vertex;
  }

  private boolean isId() {
    return identity == null || !NameChoice.isName(identity);
  }

  private void neighbours(int vertex, String field, JsonValue list, Network network, long line)
      throws BadInput {
    List<JsonValue> items = list.isScalar() ? List.of(list) : list.items;
    for (int i = 0; i < items.size(); i++) {
      JsonValue item = items.get(i).flat();
      String key = list.isObject() ? list.keys.get(i) : null;
      if (item.isNull() && key == null) {
        continue;
      }
      Network.Edge edge = network.edge(line);
      int other;
      if (item.keys.stream().anyMatch(fields::contains)
          || (item.isObject() && field.equals("children"))) {
        other = read(item, key, network, line);
      } else {
        other = DictionaryReader.successor(key, item, identity, edge, network, line);
      }
      edge.put("relation", fields.size() > 1 ? field : null, ValueType.TEXT)
          .add(backward ? other : vertex, backward ? vertex : other, Orientation.DIRECTED);
    }
  }

  /** Returns the field that names an object inside a list, or null. */
  static @Nullable String nameField(JsonValue object, @Nullable String preferred) {
    for (String word :
        Arrays.asList(
            "target", "to", "resolved", preferred, "id", "key", "name", "label", "node")) {
      JsonValue value = word == null ? null : object.get(word);
      if (value != null && value.isName()) {
        return word;
      }
    }
    return null;
  }

  private static String nameOf(JsonValue object, @Nullable String identity) {
    String field =
        identity != null && object.get(identity) != null ? identity : nameField(object, null);
    return field == null ? "" : object.textOf(field);
  }

  private static @Nullable String identity(
      Map<String, Set<String>> scalars, Set<String> listed, @Nullable String given) {
    if (given != null) {
      return given;
    }
    List<String> candidates = new ArrayList<>(IDENTITIES);
    candidates.retainAll(scalars.keySet());
    candidates.addAll(scalars.keySet());
    String best = null;
    long most = -1;
    for (String field : candidates) {
      long shared = scalars.getOrDefault(field, Set.of()).stream().filter(listed::contains).count();
      if (shared > most) {
        best = field;
        most = shared;
      }
    }
    return best;
  }

  private static List<String> fields(
      Map<String, Set<String>> lists, Set<String> names, @Nullable String given) {
    if (given != null) {
      return lists.containsKey(given) ? List.of(given) : List.of();
    }
    // A file that has both directions says everything twice.
    for (Pattern words : List.of(OUT, IN)) {
      List<String> known = lists.keySet().stream().filter(field -> is(words, field)).toList();
      if (!known.isEmpty()) {
        return known;
      }
    }
    List<String> naming = new ArrayList<>();
    lists.forEach(
        (field, items) -> {
          if (2 * items.stream().filter(names::contains).count() > items.size()) {
            naming.add(field);
          }
        });
    return naming.size() == 1 ? naming : List.of();
  }

  private static boolean is(Pattern words, String field) {
    return words.matcher(field.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")).matches();
  }
}
