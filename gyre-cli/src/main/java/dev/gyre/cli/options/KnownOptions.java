package dev.gyre.cli.options;

import dev.gyre.cli.terminal.Phrases;
import dev.gyre.cli.terminal.Streams;
import dev.gyre.cluster.Attribute;
import dev.gyre.cluster.Start;
import dev.gyre.io.GraphFile;
import dev.gyre.io.Labels;
import dev.gyre.io.ReadOptions;
import dev.gyre.io.VertexTable;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that bring in what is known of the vertices: attributes and earlier clusters. */
public final class KnownOptions {
  /** What a file holds for drawing its graph, or from an earlier result, describes no cluster. */
  private static final String UNTELLING =
      "(?i)[xyzrgb]|pos|width|height|confidence|level\\d+|(graphics|viz|position)\\W.*";

  @Option(
      names = "--vertices",
      paramLabel = "TABLE",
      description = "Describe the clusters by the columns of this table of vertices.")
  public @Nullable Path verticesPath;

  @Option(
      names = "--guide",
      paramLabel = "COLUMN",
      split = ",",
      description = "Let these attributes of the vertices help auto, as far as they fit the arcs.")
  List<String> guides = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "CLUSTERS",
      description = "Go on from an earlier result or any table of labels, and keep its numbers.")
  @Nullable Path startPath;

  /**
   * What the options gave for one graph.
   *
   * @param attributes those that describe the clusters
   * @param onlyInTable the vertices that the graph lacks
   * @param names the name to show for each vertex, or an empty list if the graph's own will do
   * @param fields what the JSON summary says of them
   */
  public record Known(
      List<Attribute> attributes,
      List<Attribute> guides,
      @Nullable Start start,
      List<String> onlyInTable,
      List<String> names,
      Map<String, Object> fields) {}

  public List<Path> paths() {
    return Stream.of(verticesPath, startPath).filter(Objects::nonNull).toList();
  }

  /** Reads the tables, and adds to the notes what was assumed and what did not match. */
  public Known read(Invocation command, GraphFile file, List<String> notes) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    Map<String, Attribute> all = new LinkedHashMap<>();
    file.vertexAttributes().forEach(attribute -> all.put(attribute.name(), attribute));
    Map<String, Attribute> telling = new LinkedHashMap<>(all);
    telling.keySet().removeIf(name -> name.matches(UNTELLING));
    List<String> onlyInTable = List.of();
    List<String> names = List.of();
    if (verticesPath != null) {
      VertexTable table = table(verticesPath, file, command.streams());
      for (Attribute attribute : table.attributes()) {
        all.put(attribute.name(), attribute);
        telling.put(attribute.name(), attribute);
      }
      onlyInTable = table.onlyInTable();
      Attribute named = NameColumn.among(table.attributes(), file.graph()).orElse(null);
      names = named == null ? names : NameColumn.names(named, file.graph());
      fields.put("vertexTable", account(table, named, file.graph().vertexCount(), notes));
    }
    Map<String, Attribute> guiding = new LinkedHashMap<>();
    for (String guide : guides) {
      String name = find(guide.strip(), all.keySet());
      guiding.put(name, all.get(name));
    }
    telling.putAll(guiding);
    Start start = null;
    if (startPath != null) {
      Labels labels = LabelInput.read(startPath, command.streams()).namedAsIn(file);
      start = labels.startFor(file.graph());
      account(labels, fields, notes);
    }
    return new Known(
        List.copyOf(telling.values()),
        List.copyOf(guiding.values()),
        start,
        onlyInTable,
        names,
        fields);
  }

  private static VertexTable table(Path path, GraphFile file, Streams streams) throws IOException {
    return path.equals(GraphInput.STANDARD)
        ? VertexTable.read(streams.in(), GraphInput.name(path), file, ReadOptions.defaults())
        : VertexTable.read(path, file, ReadOptions.defaults());
  }

  private static Map<String, Object> account(
      VertexTable table, @Nullable Attribute named, int vertices, List<String> notes) {
    List<String> sentences = new ArrayList<>(table.notes());
    if (named != null) {
      sentences.add("Names shown are from " + Shown.quote(named.name()) + ".");
    }
    if (!table.onlyInTable().isEmpty()) {
      sentences.add("Not in the graph, so in cluster -1: " + some(table.onlyInTable()) + ".");
    }
    if (!table.onlyInGraph().isEmpty()) {
      sentences.add("Without a row: " + some(table.onlyInGraph()) + ".");
    }
    if (!sentences.isEmpty()) {
      notes.add("Table of vertices: " + String.join(" ", sentences));
    }
    return ResultOptions.fields(
        "matched", vertices - table.onlyInGraph().size(),
        "onlyInTable", table.onlyInTable().size(),
        "onlyInGraph", table.onlyInGraph().size(),
        "columns", table.attributes().stream().map(Attribute::name).toList());
  }

  private static String some(List<String> names) {
    return Phrases.count(names.size(), "name")
        + (names.size() > 1 ? " such as " : ", ")
        + Shown.quote(names.get(0));
  }

  /** Labels that are no numbers get some, which the user must be told. */
  private static void account(Labels labels, Map<String, Object> fields, List<String> notes) {
    labels.notes().stream()
        .filter(
            note ->
                !note.startsWith("Vertices are in 'vertex' and labels in 'cluster'")
                    && !note.startsWith("Found "))
        .forEach(note -> notes.add("Start: " + note));
    int[] clusters = labels.clusters();
    List<String> classes = labels.classes();
    if (IntStream.range(0, clusters.length)
        .anyMatch(c -> !classes.get(c).matches(clusters[c] + "(\\.0+)?"))) {
      fields.put("startLabels", classes);
      notes.add("The start's labels are numbered from 0: " + Shown.list(classes) + ".");
    }
  }

  /** Takes a name in any case, or the place of a column that has none. */
  private static String find(String guide, Set<String> names) throws IOException {
    return Stream.concat(
            Stream.of(guide, "column " + guide).filter(names::contains),
            names.stream().filter(guide::equalsIgnoreCase))
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "--guide "
                        + Shown.quote(guide)
                        + " is no attribute of the vertices; "
                        + (names.isEmpty()
                            ? "they have none, so give a table with --vertices"
                            : "they have " + Shown.list(List.copyOf(names)))));
  }
}
