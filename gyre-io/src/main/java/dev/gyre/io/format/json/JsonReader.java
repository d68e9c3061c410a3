package dev.gyre.io.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.RowSource;
import dev.gyre.io.format.json.JsonShape.Kind;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a graph from JSON or JSON Lines, in whichever {@link JsonShape} it has. */
public final class JsonReader {
  private final JsonShape shape;
  private final JsonParser json;
  private final Network network;
  private final DocumentReader document;
  private final Hints hints;
  private final RowSource.ArcReader tables;
  private boolean tabular;

  public JsonReader(Lookahead text, Hints hints, Network network, RowSource.ArcReader tables)
      throws IOException {
    this.hints = hints;
    this.tables = tables;
    this.shape = new JsonShape(JsonSample.of(text), hints);
    this.json = JsonText.parser(text);
    this.network = network;
    this.document = new DocumentReader(json, hints, network);
    document.links.namePlaces(shape.columns);
    if ((shape.kind == Kind.DICTIONARY || shape.kind == Kind.CX)
        && (hints.source() != null || hints.target() != null)) {
      throw new BadInput(
          "--source and --target choose keys, which this JSON's arcs do not have; leave them out, and use --reverse to turn the arcs");
    }
  }

  public void read() throws IOException {
    try {
      for (int roots = 0; json.nextToken() != null; roots++) {
        if (json.currentToken().isScalarValue()) {
          throw new BadInput(
              line(), "a JSON graph is an object or an array; check the file's format");
        } else if (shape.linesOfRecords && shape.kind == Kind.LINKS) {
          links(() -> json.currentToken() == null ? null : nextLink(), shape.mixed);
        } else if (shape.linesOfRecords) {
          record(null);
        } else if (roots > 0 && shape.kind != Kind.DOCUMENT) {
          throw BadInput.secondGraph(line());
        } else {
          descend(0);
        }
      }
    } catch (JsonProcessingException e) {
      throw JsonText.failure(e, line());
    }
    if (tabular) {
      return;
    }
    switch (shape.kind) {
      case DOCUMENT, LINKS, COLUMNS -> document.finish(shape.kind != Kind.DOCUMENT);
      case LISTS -> {
        network.note(lists().describe());
        network.finish();
      }
      case DICTIONARY, CX -> network.finish();
    }
  }

  /** Follows the shape's path from the current value, and reads what is at its end. */
  private void descend(int depth) throws IOException {
    if (depth == shape.path.size()) {
      content();
      return;
    }
    boolean found = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      boolean structure = json.nextToken().isStructStart();
      boolean last = depth + 1 == shape.path.size();
      if (!found
          && key.equals(shape.path.get(depth))
          && (last ? structure : json.isExpectedStartObjectToken())) {
        found = true;
        descend(depth + 1);
      } else if (structure && !JsonShape.isAside(key) && !key.equals("columns")) {
        throw new BadInput(
            line(),
            "the arcs were taken to be under "
                + Shown.quote(shape.path.get(depth))
                + ", but "
                + Shown.quote(key)
                + " holds data too; keep one, or call them nodes and links");
      } else {
        json.skipChildren();
      }
    }
  }

  private void content() throws IOException {
    switch (shape.kind) {
      case DOCUMENT -> document.graph();
      case CX -> new CxReader(json, network).read();
      case LINKS, COLUMNS -> {
        json.nextToken();
        if (shape.kind == Kind.COLUMNS || ColumnsReader.startsAt(json)) {
          links(ColumnsReader.read(json), false);
        } else {
          links(() -> json.currentToken().isStructEnd() ? null : nextLink(), shape.mixed);
        }
      }
      case DICTIONARY -> DictionaryReader.read(json, network);
      case LISTS -> {
        boolean keyed = json.currentToken() == JsonToken.START_OBJECT;
        while (!json.nextToken().isStructEnd()) {
          String key = keyed ? json.currentName() : null;
          if (keyed) {
            json.nextToken();
          }
          record(key);
        }
      }
    }
  }

  private void record(@Nullable String key) throws IOException {
    long line = line();
    lists().read(JsonValue.read(json), key, network, line);
  }

  /** Returns the record at the current token or key, and moves past it. */
  private JsonValue nextLink() throws IOException {
    if (json.currentToken() == JsonToken.FIELD_NAME) {
      json.nextToken();
    }
    JsonValue link = JsonValue.read(json).flat();
    json.nextToken();
    return link;
  }

  /**
   * Reads records as a table if they are one, and else as links, among which there may be nodes.
   */
  private void links(RecordRows.Feed feed, boolean mixed) throws IOException {
    RecordRows rows = new RecordRows(feed, shape.columns, hints);
    tabular = rows.isTable() && !shape.opensWithNodes;
    if (tabular) {
      tables.read(rows, rows.hints());
      return;
    }
    for (JsonValue record = rows.nextRecord(); record != null; record = rows.nextRecord()) {
      document.record(record, mixed, record.line > 0 ? record.line : line());
    }
  }

  private NeighbourLists lists() {
    return Objects.requireNonNull(shape.lists);
  }

  private long line() {
    return JsonText.line(json);
  }
}
