package dev.gyre.io.format.lines;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Lookahead;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Cytoscape's lines of a vertex, a kind of interaction and its targets. If the file has tabs
 * they alone separate, and otherwise spaces do.
 */
public final class SifReader {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)\"?(source|from|participant_a|node_?[1a])\"?(\\W)\\W*+(interaction|relation)");

  private SifReader() {}

  public static void read(Lookahead text, Hints hints, Network network) throws IOException {
    String separators = separators(Lines.sample(text), hints);
    Splitter splitter = new Splitter(separators, hints.quotes() ? "\"" : "");
    Lines lines = new Lines(text);
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (Lines.isComment(line)) {
        continue;
      }
      if (network.vertexCount() == 0 && HEADER.matcher(line).lookingAt()) {
        network.note("Skipped line " + lines.number() + " as a header.");
        continue;
      }
      if (hints.delimiter() == null && !separators.equals("\t") && line.indexOf('\t') >= 0) {
        throw lines.fault(
            "the first tab comes late, and with tabs spaces are part of names; give --delimiter tab or space");
      }
      List<String> fields = splitter.split(line);
      long filled = fields.stream().filter(field -> !field.isEmpty()).count();
      if (filled > 0 && (fields.get(0).isEmpty() || (filled == 2 && !fields.get(1).isEmpty()))) {
        throw lines.fault("the line lacks its source or its target; complete it");
      }
      if (filled > 0) {
        interactions(fields, lines.number(), network);
      }
    }
    network.note("Arcs run from the first name on a line to each of its targets.");
    network.finish();
  }

  private static void interactions(List<String> fields, long line, Network network)
      throws IOException {
    int source = network.end(true, fields.get(0), line);
    for (int i = 2; i < fields.size(); i++) {
      if (!fields.get(i).isEmpty()) {
        network
            .edge(line)
            .put("interaction", fields.get(1), ValueType.TEXT)
            .add(source, network.end(false, fields.get(i), line), Orientation.DIRECTED);
      }
    }
  }

  private static String separators(List<String> sample, Hints hints) {
    Character given = hints.delimiter();
    if (given != null) {
      return given == ' ' ? Splitter.BLANKS : given.toString();
    }
    List<String> rows = sample.stream().filter(line -> !Lines.isComment(line)).toList();
    if (rows.stream().anyMatch(row -> row.indexOf('\t') >= 0)) {
      return "\t";
    }
    Matcher header = HEADER.matcher(rows.isEmpty() ? "" : rows.get(0));
    if (header.lookingAt()) {
      return header.group(2).equals(" ") ? Splitter.BLANKS : header.group(2);
    }
    // A spreadsheet saves with its own separator. Spaces lose only where they make no sense.
    for (String separators : List.of(Splitter.BLANKS, ";", ",")) {
      Splitter splitter = new Splitter(separators, "\"");
      int[] sizes = rows.stream().mapToInt(row -> splitter.split(row).size()).toArray();
      if (Arrays.stream(sizes).allMatch(size -> size != 2)
          && Arrays.stream(sizes).anyMatch(size -> size > 2)) {
        return separators;
      }
    }
    return Splitter.BLANKS;
  }
}
