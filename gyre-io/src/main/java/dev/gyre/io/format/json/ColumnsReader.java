package dev.gyre.io.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.io.contents.AttributeColumn;
import dev.gyre.io.contents.AttributeTable;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads links that stand in parallel columns: lists, or objects by row as pandas writes them. The
 * columns are held, compactly, until the last has come.
 */
final class ColumnsReader {
  private static final List<String> UNNAMED = List.of("source", "target");

  private final JsonParser json;
  private final List<AttributeColumn> columns = new ArrayList<>();
  private final DigraphBuilder rowKeys = Digraph.builder();
  private int rows;
  private int next;

  private ColumnsReader(JsonParser json) {
    this.json = json;
  }

  /**
   * Reads the columns, of which the first or its key is the current token, and returns their rows.
   */
  static RecordRows.Feed read(JsonParser json) throws IOException {
    ColumnsReader reader = new ColumnsReader(json);
    for (; !json.currentToken().isStructEnd(); json.nextToken()) {
      reader.column();
    }
    return () -> reader.next < reader.rows ? reader.link(reader.next++) : null;
  }

  /** Returns whether the first key of an object of links is that of a column, and not of a link. */
  static boolean startsAt(JsonParser json) throws IOException {
    return json.currentToken() == JsonToken.FIELD_NAME
        && json.currentName().matches("(?i)source|from|src|target|to|dst");
  }

  private void column() throws IOException {
    boolean keyed = json.currentToken() == JsonToken.FIELD_NAME;
    if (columns.size() == (keyed ? AttributeTable.MOST : UNNAMED.size())) {
      throw new BadInput(
          JsonText.line(json), "there are too many columns; export the links as records");
    }
    AttributeColumn column =
        new AttributeColumn(keyed ? json.currentName() : UNNAMED.get(columns.size()));
    JsonToken start = keyed ? json.nextToken() : json.currentToken();
    if (start.isScalarValue()) {
      return;
    }
    int length = 0;
    for (; !json.nextToken().isStructEnd(); length++) {
      int row = start == JsonToken.START_OBJECT ? rowKeys.vertex(json.currentName()) : length;
      if (start == JsonToken.START_OBJECT) {
        json.nextToken();
      }
      JsonValue value = JsonValue.read(json);
      if (!value.isNull()) {
        column.set(row, value.text(), value.type());
      }
    }
    if (!columns.isEmpty() && (length != rows || rowKeys.vertexCount() > rows)) {
      throw new BadInput(
          JsonText.line(json),
          "the column "
              + Shown.quote(column.name())
              + " does not have the "
              + rows
              + " rows of the first; complete it");
    }
    if (start == JsonToken.START_OBJECT && rowKeys.vertexCount() < length) {
      throw new BadInput(
          JsonText.line(json), "two rows have one key; reset the data frame's index");
    }
    rows = length;
    columns.add(column);
  }

  private JsonValue link(int row) {
    JsonValue link = JsonValue.object(0);
    for (AttributeColumn column : columns) {
      String text = column.get(row);
      JsonToken token =
          text == null
              ? JsonToken.VALUE_NULL
              : switch (column.type()) {
                case BOOLEAN -> text.equals("true") ? JsonToken.VALUE_TRUE : JsonToken.VALUE_FALSE;
                case INTEGER -> JsonToken.VALUE_NUMBER_INT;
                case REAL -> JsonToken.VALUE_NUMBER_FLOAT;
                case TEXT -> JsonToken.VALUE_STRING;
              };
      link.put(column.name(), new JsonValue(token, text == null ? "null" : text, 0));
    }
    return link;
  }
}
