package dev.gyre.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Limits;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The fields of a JSON object that matter if it is a node or a link. */
final class JsonItem {
  /** An id as text, and whether it was written as a number. */
  record Id(String text, boolean number) {}

  private final JsonParser json;
  private final GraphSink sink;
  private int sourceRank;
  private int targetRank;
  private @Nullable Id from;

  final long line;
  final Ranked label = new Ranked();
  final Ranked weight = new Ranked();
  @Nullable Id id;
  @Nullable Id source;
  @Nullable Id target;
  byte kind = Links.DEFAULT;

  JsonItem(JsonParser json, GraphSink sink) {
    this.json = json;
    this.sink = sink;
    this.line = json.currentTokenLocation().getLineNr();
  }

  /** Reads the fields of the object that has just started. */
  JsonItem readObject() throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      readField(name);
    }
    return this;
  }

  /** Reads a link that is an array of its source, its target and perhaps a weight or attributes. */
  JsonItem readArray() throws IOException {
    for (int place = 0; json.nextToken() != JsonToken.END_ARRAY; place++) {
      boolean object = json.currentToken() == JsonToken.START_OBJECT;
      readField(
          place == 0
              ? "source"
              : place == 1 ? "target" : object ? "data" : place == 2 ? "weight" : "");
    }
    return this;
  }

  /** Uses up the current value. */
  void readField(String name) throws IOException {
    JsonToken token = json.currentToken();
    String key = name.toLowerCase(Locale.ROOT);
    if (token.isScalarValue()
        && token != JsonToken.VALUE_NULL
        && sink.weightRank(name) + Ranked.labelRank(name) > 0) {
      weight.offer(json.getText(), sink.weightRank(name));
      label.offer(json.getText(), Ranked.labelRank(name));
    }
    // "source" may say where a link from and to was found.
    int rank = key.equals("source") || key.equals("target") ? 2 : 1;
    switch (key) {
      case "id" -> id = readId();
      case "key" -> {
        Id found = readId();
        id = id == null ? found : id;
      }
      case "source", "from", "src" -> {
        Id found = readId();
        source = rank > sourceRank ? found : source;
        from = rank == 1 ? found : from;
        sourceRank = Math.max(rank, sourceRank);
      }
      case "target", "to", "dst" -> {
        Id found = readId();
        target = rank > targetRank ? found : target;
        targetRank = Math.max(rank, targetRank);
      }
      case "directed", "undirected" -> {
        if (token.isBoolean()) {
          kind =
              (token == JsonToken.VALUE_TRUE) == key.equals("directed")
                  ? Links.DIRECTED
                  : Links.UNDIRECTED;
        }
        json.skipChildren();
      }
      case "data", "attributes", "metadata" -> readDetails();
      default -> json.skipChildren();
    }
    source = targetRank == 1 && from != null ? from : source;
  }

  /** Cytoscape.js keeps everything under "data"; others keep labels and weights in there. */
  private void readDetails() throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      json.skipChildren();
      return;
    }
    JsonItem details = new JsonItem(json, sink).readObject();
    id = id != null ? id : details.id;
    source = source != null ? source : details.source;
    target = target != null ? target : details.target;
    label.offer(details.label.value(), 2);
    weight.offer(details.weight.value(), 1);
  }

  /** An id is a scalar, an array as NetworkX writes a tuple, or the node itself as d3 leaves it. */
  @Nullable Id readId() throws IOException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT) {
      JsonItem node = new JsonItem(json, sink).readObject();
      String name = node.label.value();
      return node.id != null || name == null ? node.id : new Id(name, false);
    }
    if (token != JsonToken.START_ARRAY) {
      return token == JsonToken.VALUE_NULL ? null : new Id(json.getText(), token.isNumeric());
    }
    StringBuilder tuple = new StringBuilder("(");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Id part = readId();
      tuple.append(tuple.length() > 1 ? ", " : "").append(part == null ? "null" : part.text());
      Limits.checkName(tuple.length(), line);
    }
    return new Id(tuple + ")", false);
  }
}
