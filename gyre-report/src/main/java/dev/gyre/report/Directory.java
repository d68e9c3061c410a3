package dev.gyre.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/**
 * The names of the vertices that have no row in the table, so that a search still finds their
 * clusters. A line holds a cluster's names, each before a tab, and a last line those with none. The
 * text is deflated, and the page unpacks it at the first search.
 */
final class Directory {
  private Directory() {}

  /** Returns nothing if every vertex is listed, or the rest do not fit in so many bytes. */
  static Optional<String> of(FlowPlaces places, DegreeOrder order, int[] listed, long room) {
    int n = places.graph().vertexCount();
    if (listed.length == n) {
      return Optional.empty();
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Writer text = new OutputStreamWriter(new DeflaterOutputStream(packed), UTF_8)) {
      for (int c = 0; c <= places.k(); c++) {
        // In the file's order neighbouring names are alike, and pack well.
        IntStream vertices =
            c < places.k()
                ? Arrays.stream(order.of(c)).sorted()
                : IntStream.range(0, n).filter(u -> places.of(u) < 0);
        for (int u : vertices.filter(u -> Arrays.binarySearch(listed, u) < 0).toArray()) {
          text.append(entry(places.name(u)));
          if (places.hasOtherNames()) {
            text.append(entry(places.graph().name(u)));
          }
          if (4L * packed.size() / 3 > room) {
            return Optional.empty();
          }
        }
        text.append('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Optional.of(Base64.getEncoder().encodeToString(packed.toByteArray()));
  }

  private static String entry(String name) {
    return Words.shorten(name).replace('\t', '\ufffd').replace('\n', '\ufffd') + '\t';
  }
}
