package dev.gyre.cli.commands;

import dev.gyre.cli.options.GraphInput;
import dev.gyre.graph.Digraph;
import dev.gyre.io.GraphFile;
import dev.gyre.io.Json;
import dev.gyre.io.WeightUse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    description = "Count what a graph holds, and say how its file was read.",
    footer = {"%nExample:", "  gyre info payments.csv --json"})
public final class InfoCommand extends GyreCommand {
  @Option(names = "--json", description = "Print the counts as JSON.")
  boolean json;

  @Mixin GraphInput input = new GraphInput();

  @Override
  protected void run() throws IOException {
    GraphFile file = input.read(streams(), settings(), WeightUse.UNUSED, false);
    Map<String, Object> fields = counts(file);
    fields.put("components", file.graph().componentCount());
    file.notes().forEach(this::note);
    if (json) {
      Map<String, @Nullable String> columns = new LinkedHashMap<>();
      for (String role : List.of("source", "target", "weight", "type")) {
        columns.put(role, file.columns().get(role));
      }
      fields.put("columns", columns);
      fields.put("bipartite", file.isBipartite());
      fields.put("notes", file.notes());
      fields.put("formatVersion", 1);
      Json.write(fields, out());
    } else {
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        String words = field.getKey().replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
        print(String.format(Locale.ROOT, "%-14s %s\n", words, field.getValue()));
      }
    }
  }

  /** Returns what is known of a graph without searching it. */
  static Map<String, Object> counts(GraphFile file) {
    Digraph graph = file.graph();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", file.format().key());
    fields.put("vertices", graph.vertexCount());
    fields.put("arcs", graph.arcCount());
    fields.put("selfLoops", graph.selfLoops());
    fields.put("repeatedArcs", graph.repeatedArcs());
    fields.put("mutualPairs", graph.mutualPairs());
    fields.put("isolated", graph.isolatedCount());
    fields.put("weighted", file.hasWeights());
    return fields;
  }
}
