package dev.gyre.io.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.io.format.NameChoice;
import dev.gyre.io.format.Network;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads nodes and links as NetworkX, d3, Cytoscape.js, vis.js, Graphology, Kumu, Neo4j and the JSON
 * Graph Format write them.
 */
final class DocumentReader {
  private static final Set<String> LINK_LISTS =
      Set.of("links", "edges", "arcs", "connections", "relationships", "rels", "linkdataarray");
  private static final Set<String> WRAPPERS =
      Set.of("graph", "graphs", "elements", "data", "network", "options");

  final LinkRecords links;
  private final JsonParser json;
  private final Network network;
  private final NodeIds ids;
  private @Nullable Boolean directed;
  private int nodeLists;
  private int linkLists;
  private int adjacencyRows;
  private boolean listsBothEnds;

  DocumentReader(JsonParser json, Hints hints, Network network) {
    this.json = json;
    this.network = network;
    this.ids = new NodeIds(network);
    this.links = new LinkRecords(network, ids, hints);
  }

  static boolean isNodeList(String key) {
    return key.equalsIgnoreCase("nodes")
        || key.equalsIgnoreCase("vertices")
        || key.equalsIgnoreCase("nodeDataArray");
  }

  /** Returns whether an object has a list of nodes or links, and not just vertices called so. */
  static boolean holdsGraph(JsonValue object) {
    boolean namesAlone = false;
    boolean others = false;
    for (int i = 0; i < object.keys.size(); i++) {
      String key = object.keys.get(i).toLowerCase(Locale.ROOT);
      JsonValue value = object.items.get(i);
      boolean list = !value.isScalar() && (isNodeList(key) || LINK_LISTS.contains(key));
      boolean inside =
          WRAPPERS.contains(key)
              && (holdsGraph(value) || value.items.stream().anyMatch(DocumentReader::holdsGraph));
      if (inside || ((list || key.equals("elements")) && !value.hasOnlyScalars())) {
        return true;
      }
      namesAlone |= list && (isNodeList(key) || value.items.isEmpty());
      others |= !list && value.isArray();
    }
    return namesAlone && (!others || object.get("directed") != null);
  }

  /** Reads the object that holds a graph, or an array of such. */
  void graph() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        graph();
      }
    }
    boolean object = json.currentToken() == JsonToken.START_OBJECT;
    while (object && json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      String key = name.toLowerCase(Locale.ROOT);
      JsonToken token = json.nextToken();
      if (token.isScalarValue()) {
        scalar(name, JsonValue.read(json));
      } else if (isNodeList(key)) {
        nodes();
      } else if (LINK_LISTS.contains(key)) {
        linkList(false);
      } else if (key.equals("adjacency")) {
        adjacency();
      } else if (key.equals("elements") && token == JsonToken.START_ARRAY) {
        linkList(true);
      } else if (WRAPPERS.contains(key)) {
        graph();
      } else {
        json.skipChildren();
      }
    }
  }

  /** Reads an array or an object of links, among which there may be nodes. */
  private void linkList(boolean mixed) throws IOException {
    // Kumu's elements are its nodes, and may follow its links.
    if (++linkLists > 1 && links.count() > 0 && (!mixed || network.vertexCount() > 0)) {
      throw BadInput.secondGraph(line());
    }
    boolean keyed = json.currentToken() == JsonToken.START_OBJECT;
    for (boolean first = true; !json.nextToken().isStructEnd(); first = false) {
      String key = keyed ? json.currentName() : null;
      if (first && ColumnsReader.startsAt(json)) {
        RecordRows.Feed rows = ColumnsReader.read(json);
        for (JsonValue row = rows.next(); row != null; row = rows.next()) {
          links.add(row);
        }
        return;
      }
      JsonToken token = keyed ? json.nextToken() : json.currentToken();
      if (key != null && token == JsonToken.START_ARRAY && ids.isNode(key)) {
        successors(ids.end(new JsonValue(JsonToken.VALUE_STRING, key, 0), line()));
      } else {
        long line = line();
        record(JsonValue.read(json).flat(), mixed, line);
      }
    }
  }

  /** Reads a link, or if they are mixed perhaps a node. */
  void record(JsonValue record, boolean mixed, long line) throws IOException {
    if (record.isScalar()) {
      throw new BadInput(
          line, "link " + (links.count() + 1) + " is no object or array; complete it");
    }
    if (mixed && !links.hasEnds(record) && !isCalledLink(record)) {
      ids.node(record, null, line);
    } else {
      links.add(record);
    }
  }

  void finish(boolean bare) throws IOException {
    links.finish();
    if (links.count() == 0 && (bare ? network.vertexCount() > 0 : linkLists == 0)) {
      throw new BadInput(
          "the JSON has no list called links or edges; export the graph in node-link form, or name the keys of its arcs with --source and --target");
    }
    if (adjacencyRows > network.vertexCount()) {
      throw new BadInput("the adjacency has more lists than there are nodes; add those nodes");
    }
    if (directed == null) {
      network.note("The graph does not say whether it is directed, and was read as directed.");
    }
    network.finish(listsBothEnds || !Boolean.FALSE.equals(directed), ids.resolve());
  }

  private void scalar(String name, JsonValue value) {
    String text = value.text().toLowerCase(Locale.ROOT);
    boolean flag = name.equalsIgnoreCase("directed");
    boolean says = flag || name.equalsIgnoreCase("type");
    boolean yes = says && (text.equals("directed") || (flag && text.matches("true|1")));
    boolean no = says && (text.equals("undirected") || (flag && text.matches("false|0")));
    // The outermost says it; NetworkX keeps a user's own attributes under "graph".
    if ((yes || no) && (directed == null || json.getParsingContext().getNestingDepth() == 1)) {
      directed = yes;
    } else if (!name.matches("multigraph|formatVersion")) {
      network.describeGraph(name, value.attribute(), value.type());
    }
  }

  private void nodes() throws IOException {
    if (++nodeLists > 1) {
      throw BadInput.secondGraph(line());
    }
    boolean keyed = json.currentToken() == JsonToken.START_OBJECT;
    while (!json.nextToken().isStructEnd()) {
      String key = keyed ? json.currentName() : null;
      if (keyed) {
        json.nextToken();
      }
      long line = line();
      ids.node(JsonValue.read(json).flat(), key, line);
    }
  }

  /** Reads NetworkX's list of successors for each node in turn, or lists under their nodes' ids. */
  private void adjacency() throws IOException {
    if (links.count() > 0) {
      json.skipChildren();
      return;
    }
    linkLists++;
    boolean keyed = json.currentToken() == JsonToken.START_OBJECT;
    while (!json.nextToken().isStructEnd()) {
      int source =
          keyed
              ? ids.end(new JsonValue(JsonToken.VALUE_STRING, json.currentName(), 0), line())
              : NodeIds.place(adjacencyRows++);
      if ((keyed ? json.nextToken() : json.currentToken()) != JsonToken.START_ARRAY) {
        throw new BadInput(line(), "the adjacency needs a list for each node; correct it");
      }
      successors(source);
    }
    // It lists an undirected edge at both its ends.
    listsBothEnds = true;
  }

  private void successors(int source) throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      long line = line();
      JsonValue successor = JsonValue.read(json);
      if (successor.isNumber() && source < 0) {
        throw new BadInput(
            line,
            "the adjacency holds bare numbers, which may be a matrix or places; write each as {\"id\": ...}");
      }
      links.add(source, successor.flat(), line);
    }
  }

  private static boolean isCalledLink(JsonValue record) {
    return record.textOf("type").matches("(?i)edge|link|relationship")
        || record.textOf("group").equals("edges")
        || (NodeIds.idKey(record) == null && record.keys.stream().noneMatch(NameChoice::isName));
  }

  private long line() {
    return JsonText.line(json);
  }
}
