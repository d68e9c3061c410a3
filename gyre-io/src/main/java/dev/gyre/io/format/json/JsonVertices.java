package dev.gyre.io.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.table.VertexColumns;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads an object for each vertex: in a list, one on each line, under {@code nodes} or {@code
 * vertices}, or under the vertex's name. What is nested in those objects is skipped.
 */
public final class JsonVertices {
  private final JsonParser json;
  private final VertexColumns table = new VertexColumns(List.of());
  private final Map<String, Integer> columns = new HashMap<>();

  private JsonVertices(JsonParser json) {
    this.json = json;
  }

  public static VertexColumns read(InputStream text) throws IOException {
    JsonVertices reader = new JsonVertices(JsonText.parser(text));
    try {
      while (reader.json.nextToken() != null) {
        reader.root();
      }
    } catch (JsonProcessingException e) {
      throw JsonText.failure(e, JsonText.line(reader.json));
    }
    if (reader.table.rows() == 0) {
      throw new BadInput("vertices in JSON need an object each; write the table as TSV or CSV");
    }
    return reader.table;
  }

  private void root() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      list();
      return;
    }
    Map<String, String> own = new LinkedHashMap<>();
    List<Map<String, String>> named = new ArrayList<>();
    boolean listed = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_ARRAY && (key.equals("nodes") || key.equals("vertices"))) {
        list();
        listed = true;
      } else if (value == JsonToken.START_OBJECT) {
        Map<String, String> fields = fields();
        fields.putIfAbsent("vertex", key);
        named.add(fields);
      } else if (value.isScalarValue()) {
        own.put(key, json.getValueAsString(""));
      }
      json.skipChildren();
    }
    if (!listed) {
      (own.isEmpty() ? named : List.of(own)).forEach(this::add);
    }
  }

  private void list() throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() == JsonToken.START_OBJECT) {
        add(fields());
      }
      json.skipChildren();
    }
  }

  private Map<String, String> fields() throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken().isScalarValue()) {
        fields.put(key, json.getValueAsString(""));
      }
      json.skipChildren();
    }
    return fields;
  }

  private void add(Map<String, String> fields) {
    for (String key : fields.keySet()) {
      if (!columns.containsKey(key) && table.admit(key)) {
        columns.put(key, table.width());
        table.addColumn(key);
      }
    }
    String[] cells = new String[table.width()];
    columns.forEach((key, column) -> cells[column] = fields.getOrDefault(key, ""));
    table.addRow(List.of(cells));
  }
}
