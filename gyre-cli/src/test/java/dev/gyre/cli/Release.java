package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.provider.Arguments;

/** The record of each release, and plain readers of its files that do not use Gyre's readers. */
enum Release {
  V1_0_0,
  V1_1_0;

  Path file(String name) {
    String version = name().substring(1).replace('_', '.');
    return Launch.ROOT.resolve("compatibility").resolve(version).resolve(name);
  }

  /** Pairs every release with each of the cases, as the arguments of a test. */
  static Stream<Arguments> eachWith(String... cases) {
    return Stream.of(values()).flatMap(release -> release.with(cases));
  }

  Stream<Arguments> with(String... cases) {
    return Stream.of(cases).map(name -> Arguments.of(this, name));
  }

  static String text(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      boolean packed = file.toString().endsWith(".gz");
      return new String((packed ? new GZIPInputStream(in) : in).readAllBytes(), UTF_8);
    }
  }

  /** Returns each value of a JSON text under its pointer, such as {@code /flow/0/1}. */
  static Map<String, Object> values(String json) throws IOException {
    Map<String, Object> values = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue() || token == JsonToken.END_ARRAY) {
          Object value =
              token.isNumeric()
                  ? parser.getDoubleValue()
                  : token.isBoolean()
                      ? parser.getBooleanValue()
                      : token == JsonToken.VALUE_STRING ? parser.getText() : token;
          values.put(parser.getParsingContext().pathAsPointer().toString(), value);
        }
      }
    }
    return values;
  }
}
