package dev.gyre.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads node-link JSON as NetworkX, d3, Cytoscape.js, vis.js, Graphology and the JSON Graph Format
 * write it, and bare links in an array or one a line.
 */
public final class JsonReader {
  private final JsonParser json;
  private final GraphSink sink;
  private final NodeIds ids;
  private final Links links = new Links();
  private @Nullable Boolean directed;
  private int nodeLists;
  private int linkLists;

  public JsonReader(InputStream text, GraphSink sink) throws IOException {
    this.json = JsonText.parser(text);
    this.sink = sink;
    this.ids = new NodeIds(sink);
  }

  public void read() throws IOException {
    try {
      while (json.nextToken() != null) {
        root();
      }
    } catch (JsonProcessingException e) {
      throw JsonText.failure(e, line());
    }
    if (linkLists == 0 && links.size() == 0) {
      throw new BadInput(
          "the JSON has no list called links or edges; export the graph in node-link form");
    }
    int[] vertices = ids.resolve();
    links.forEach(
        Boolean.FALSE.equals(directed),
        (source, target, weight, undirected) ->
            sink.arc(vertices[source], vertices[target], weight, undirected));
    if (directed == null) {
      sink.note("The graph does not say whether it is directed, and was read as directed.");
    }
  }

  private void root() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      countLinkList();
      elements();
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      int lists = nodeLists + linkLists;
      JsonItem item = graph();
      if (lists == nodeLists + linkLists && (item.source != null || links.size() > 0)) {
        link(item);
      }
    } else {
      throw new BadInput(line(), "a JSON graph is an object or an array; check the file's format");
    }
  }

  /** Reads an object that holds a graph or is a link, and returns its other fields. */
  private JsonItem graph() throws IOException {
    JsonItem rest = new JsonItem(json, sink);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken token = json.nextToken();
      String key = name.toLowerCase(Locale.ROOT);
      boolean array = token == JsonToken.START_ARRAY;
      if (token.isStructStart() && (key.equals("nodes") || key.equals("vertices"))) {
        nodes();
      } else if (token.isStructStart() && key.matches("links|edges|arcs")) {
        linkList();
      } else if (token.isStructStart() && key.matches("graphs?|elements|data|network|options")) {
        wrapper(key, array);
      } else if (token.isScalarValue() && (key.equals("directed") || key.equals("type"))) {
        String value = json.getText().toLowerCase(Locale.ROOT);
        boolean yes =
            value.equals("directed") || (key.equals("directed") && value.matches("true|1"));
        boolean no =
            value.equals("undirected") || (key.equals("directed") && value.matches("false|0"));
        // The outermost says it; NetworkX keeps a user's own attributes under "graph".
        if ((yes || no) && (directed == null || json.getParsingContext().getNestingDepth() == 1)) {
          directed = yes;
        }
        rest.kind = no ? Links.UNDIRECTED : Links.DIRECTED;
      } else {
        rest.readField(name);
      }
    }
    return rest;
  }

  private void wrapper(String key, boolean array) throws IOException {
    if (!array) {
      graph();
    } else if (key.equals("elements")) {
      countLinkList();
      elements();
    } else {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (json.currentToken() == JsonToken.START_OBJECT) {
          graph();
        } else {
          json.skipChildren();
        }
      }
    }
  }

  private void nodes() throws IOException {
    if (++nodeLists > 1) {
      throw BadInput.secondGraph(line());
    }
    boolean keyed = json.currentToken() == JsonToken.START_OBJECT;
    while (!json.nextToken().isStructEnd()) {
      JsonItem.Id id = keyed ? new JsonItem.Id(json.currentName(), false) : null;
      JsonToken token = keyed ? json.nextToken() : json.currentToken();
      JsonItem node = new JsonItem(json, sink);
      if (token == JsonToken.START_OBJECT) {
        node.readObject();
      } else {
        node.id = node.readId();
      }
      node.id = keyed ? id : node.id;
      node(node);
    }
  }

  private void linkList() throws IOException {
    countLinkList();
    boolean keyed = json.currentToken() == JsonToken.START_OBJECT;
    while (!json.nextToken().isStructEnd()) {
      if (keyed) {
        json.nextToken();
      }
      link(item());
    }
  }

  /** Reads an array in which nodes and links may be mixed. */
  private void elements() throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      JsonItem item = item();
      if (item.source == null && item.target == null && item.id != null) {
        node(item);
      } else {
        link(item);
      }
    }
  }

  private JsonItem item() throws IOException {
    JsonItem item = new JsonItem(json, sink);
    JsonToken token = json.currentToken();
    return token == JsonToken.START_OBJECT
        ? item.readObject()
        : token == JsonToken.START_ARRAY ? item.readArray() : item;
  }

  private void node(JsonItem node) throws BadInput {
    ids.node(
        node.id == null ? null : node.id.text(),
        node.id != null && node.id.number(),
        node.label.value(),
        node.line);
  }

  private void link(JsonItem link) throws BadInput {
    if (link.source == null || link.target == null) {
      throw new BadInput(
          link.line, "link " + (links.size() + 1) + " lacks its source or its target; complete it");
    }
    int source = ids.end(link.source.text(), link.source.number(), link.line);
    int target = ids.end(link.target.text(), link.target.number(), link.line);
    links.add(source, target, sink.weight(link.weight.value(), link.line), link.kind);
  }

  private void countLinkList() throws BadInput {
    if (++linkLists > 1 && links.size() > 0) {
      throw BadInput.secondGraph(line());
    }
  }

  private long line() {
    return json.currentLocation().getLineNr();
  }
}
