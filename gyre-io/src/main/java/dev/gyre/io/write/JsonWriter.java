package dev.gyre.io.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.gyre.graph.Digraph;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Writes graphs and tables of vertices as JSON. Keys may be added; none may change or go. */
public final class JsonWriter {
  private static final int FORMAT_VERSION = 1;

  private JsonWriter() {}

  /**
   * Returns a generator that leaves its stream open, and never completes what a failure cut off.
   */
  public static JsonGenerator generator(OutputStream out) throws IOException {
    return JsonFactory.builder()
        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
        .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
        .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
        .build()
        .createGenerator(out);
  }

  /** Writes the rows of the table as objects. */
  public static void vertices(Attributed result, int[] clusters, OutputStream out)
      throws IOException {
    try (JsonGenerator json = start(out)) {
      json.writeArrayFieldStart("vertices");
      for (int u = 0; u < clusters.length; u++) {
        json.writeStartObject();
        json.writeStringField("vertex", result.graph().name(u));
        json.writeNumberField("cluster", clusters[u]);
        if (result.confidence(u) >= 0) {
          json.writeNumberField("confidence", result.confidence(u));
        } else {
          json.writeNullField("confidence");
        }
        for (Map.Entry<String, int[]> column : result.further().entrySet()) {
          json.writeNumberField(column.getKey(), column.getValue()[u]);
        }
        json.writeEndObject();
      }
      end(json);
    }
  }

  /** Writes the node-link form that NetworkX and d3 read. */
  public static void nodeLink(Digraph graph, OutputStream out) throws IOException {
    try (JsonGenerator json = start(out)) {
      json.writeBooleanField("directed", true);
      json.writeBooleanField("multigraph", graph.isSigned() || !graph.types().isEmpty());
      json.writeArrayFieldStart("nodes");
      for (int u = 0; u < graph.vertexCount(); u++) {
        json.writeStartObject();
        json.writeNumberField("id", u);
        json.writeStringField("label", graph.name(u));
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("links");
      Attributed.of(graph)
          .forEachArc(
              (source, target, weight, type) -> {
                json.writeStartObject();
                json.writeNumberField("source", source);
                json.writeNumberField("target", target);
                if (graph.isWeighted()) {
                  json.writeNumberField("weight", weight);
                }
                if (!type.isEmpty()) {
                  json.writeStringField("relation", type);
                }
                json.writeEndObject();
              });
      end(json);
    }
  }

  static JsonGenerator start(OutputStream out) throws IOException {
    JsonGenerator json = generator(out);
    json.writeStartObject();
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    return json;
  }

  static void end(JsonGenerator json) throws IOException {
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
  }
}
