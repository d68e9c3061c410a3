package dev.gyre.io.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.table.cells.Sample;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.IdentityHashMap;

/** The start of a JSON file as a tree, with only the first items of each array and object. */
final class JsonSample {
  private static final int FIRST_BYTES = 1 << 18;
  private static final int MOST_BYTES = 1 << 24;
  private static final int MOST_VALUES = 100_000;
  private static final int ENOUGH_ITEMS = 20;

  /** An array of the values at the top of the file, of which JSON Lines has many. */
  final JsonValue roots = new JsonValue(JsonToken.START_ARRAY, "", 1);

  private final IdentityHashMap<JsonValue, Long> lengths = new IdentityHashMap<>();
  private boolean complete;
  private boolean faulty;
  private int values;

  private JsonSample(byte[] head) throws IOException {
    JsonParser json = JsonText.parser(new ByteArrayInputStream(head));
    try {
      while (json.nextToken() != null && roots.items.size() < Sample.ROWS) {
        add(roots, json);
      }
      complete = json.currentToken() == null;
    } catch (JsonProcessingException e) {
      // The sample ends where it was cut. Any other fault is for the reader to report.
      faulty = json.currentLocation().getCharOffset() < head.length / 4;
    }
  }

  /** Looks ahead until the shape shows, which one long first value may put off. */
  static JsonSample of(Lookahead text) throws IOException {
    for (int bytes = FIRST_BYTES; ; bytes *= 4) {
      byte[] head = text.peek(bytes);
      JsonSample sample = new JsonSample(head);
      sample.complete &= head.length < bytes;
      if (head.length < bytes || bytes == MOST_BYTES || sample.faulty || sample.isEnough()) {
        return sample;
      }
    }
  }

  /** Returns whether the sample reaches the end of the file. */
  boolean isComplete() {
    return complete;
  }

  /** Returns how many items a value has in the file, or -1 if the sample ends inside it. */
  long length(JsonValue value) {
    return lengths.getOrDefault(value, -1L);
  }

  private boolean isEnough() {
    return roots.items.size() > 1
        || values >= MOST_VALUES
        || roots.items.stream()
            .anyMatch(root -> root.items.size() >= ENOUGH_ITEMS || DocumentReader.holdsGraph(root));
  }

  private void add(JsonValue parent, JsonParser json) throws IOException {
    JsonValue value = JsonValue.start(json);
    if (parent.isObject()) {
      parent.keys.add(json.currentName());
    }
    parent.items.add(value);
    values++;
    if (value.isScalar()) {
      return;
    }
    long length = 0;
    for (; !json.nextToken().isStructEnd(); length++) {
      if (value.isObject()) {
        json.nextToken();
      }
      // The keys at the top say most, and are kept whatever came before them.
      boolean room = values < MOST_VALUES || json.getParsingContext().getNestingDepth() <= 2;
      if (length < Sample.ROWS && room) {
        add(value, json);
      } else {
        json.skipChildren();
      }
    }
    lengths.put(value, length);
  }
}
