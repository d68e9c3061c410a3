package dev.gyre.io.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import dev.gyre.io.table.LabelTable;
import java.io.IOException;
import java.io.InputStream;

/** Reads the JSON form of the table that Gyre writes. Keys that it does not know are skipped. */
public final class JsonLabels {
  private JsonLabels() {}

  public static void read(InputStream text, LabelTable.Listener listener) throws IOException {
    JsonParser json = JsonText.parser(text);
    long rows = 0;
    try {
      boolean object = json.nextToken() == JsonToken.START_OBJECT;
      while (object && json.nextToken() == JsonToken.FIELD_NAME) {
        boolean table = json.currentName().equals("vertices");
        if (json.nextToken() == JsonToken.START_ARRAY && table) {
          for (; json.nextToken() != JsonToken.END_ARRAY; rows++) {
            row(json, listener);
          }
        }
        json.skipChildren();
      }
    } catch (JsonProcessingException e) {
      throw JsonText.failure(e, line(json));
    }
    if (rows == 0) {
      throw notATable(json);
    }
  }

  private static void row(JsonParser json, LabelTable.Listener listener) throws IOException {
    String vertex = null;
    String cluster = null;
    boolean object = json.currentToken() == JsonToken.START_OBJECT;
    while (object && json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      vertex = key.equals("vertex") ? json.getValueAsString() : vertex;
      cluster = key.equals("cluster") ? json.getValueAsString("") : cluster;
      json.skipChildren();
    }
    if (vertex == null || cluster == null) {
      throw notATable(json);
    }
    Limits.checkName(vertex.length(), line(json));
    listener.row(vertex, cluster, line(json));
  }

  private static BadInput notATable(JsonParser json) {
    return new BadInput(
        line(json),
        "labels in JSON need a list called vertices, each with a vertex and a cluster; write them as TSV or CSV");
  }

  private static long line(JsonParser json) {
    return json.currentLocation().getLineNr();
  }
}
