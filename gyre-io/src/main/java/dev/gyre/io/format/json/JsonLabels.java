package dev.gyre.io.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.io.format.RowText;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.table.LabelTable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the JSON form of the table that Gyre writes. Keys that it does not know are skipped. */
public final class JsonLabels {
  private JsonLabels() {}

  /** Returns whether JSON is such a table or an attempt at one, and not a graph. */
  public static boolean fits(Lookahead text) throws IOException {
    List<JsonValue> roots = JsonSample.of(text).roots.items;
    JsonValue rows = roots.isEmpty() ? null : roots.get(0).get("vertices");
    return rows != null
        ? rows.items.isEmpty() || rows.items.get(0).get("vertex") != null
        : roots.size() < 2
            && roots.stream()
                .noneMatch(root -> DocumentReader.holdsGraph(root) || CxReader.fits(root.items));
  }

  /** Reads Gyre's own table, or else an array of records as any other table of labels. */
  public static void read(
      InputStream text, Hints hints, LabelTable.Listener listener, List<String> notes)
      throws IOException {
    String column = hints.target() == null ? "cluster" : hints.target();
    JsonParser json = JsonText.parser(text);
    long rows = 0;
    try {
      boolean object = json.nextToken() == JsonToken.START_OBJECT;
      if (json.isExpectedStartArrayToken() && json.nextToken() == JsonToken.START_OBJECT) {
        RecordRows records = new RecordRows(() -> nextRecord(json), List.of(), hints);
        RowText.table(records, hints).readLabels(listener, notes);
        return;
      }
      while (object && json.nextToken() == JsonToken.FIELD_NAME) {
        boolean table = json.currentName().equals("vertices");
        if (json.nextToken() == JsonToken.START_ARRAY && table) {
          for (; json.nextToken() != JsonToken.END_ARRAY; rows++) {
            row(json, column, listener);
          }
        }
        json.skipChildren();
      }
    } catch (JsonProcessingException e) {
      throw JsonText.failure(e, JsonText.line(json));
    }
    if (rows == 0) {
      throw notATable(json);
    }
  }

  private static @Nullable JsonValue nextRecord(JsonParser json) throws IOException {
    if (json.currentToken() == null || json.currentToken().isStructEnd()) {
      return null;
    }
    JsonValue record = JsonValue.read(json).flat();
    json.nextToken();
    return record;
  }

  private static void row(JsonParser json, String column, LabelTable.Listener listener)
      throws IOException {
    JsonValue row = JsonValue.read(json);
    JsonValue vertex = row.get("vertex");
    if (vertex == null || !vertex.isScalar() || vertex.isNull() || row.get(column) == null) {
      throw notATable(json);
    }
    long line = JsonText.line(json);
    listener.row(GraphSink.checked(vertex.text(), line), row.textOf(column), line);
  }

  private static BadInput notATable(JsonParser json) {
    return new BadInput(
        JsonText.line(json),
        "labels in JSON need a list called vertices, each with a vertex and a cluster; write them as TSV or CSV");
  }
}
