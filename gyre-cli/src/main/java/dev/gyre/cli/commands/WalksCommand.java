package dev.gyre.cli.commands;

import static dev.gyre.cli.options.ResultOptions.fields;

import dev.gyre.cli.options.AlphaOptions;
import dev.gyre.cli.options.GraphInput;
import dev.gyre.cli.options.Outputs;
import dev.gyre.cli.options.ResultOptions;
import dev.gyre.cli.options.RunOptions;
import dev.gyre.cli.terminal.Table;
import dev.gyre.graph.Digraph;
import dev.gyre.io.GraphFile;
import dev.gyre.matrix.Alpha;
import dev.gyre.matrix.DirectedEdges;
import dev.gyre.run.Settings;
import dev.gyre.walks.CycleCounts;
import dev.gyre.walks.MixedWalk;
import dev.gyre.walks.Walks;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "walks",
    description = "Count non-backtracking walks and cycles exactly, or describe one walk.",
    footer = {
      "%nExamples:",
      "  gyre walks edges.tsv -R 3 --length 6",
      "  gyre walks edges.tsv -R 3 --length 6 --from ann",
      "  gyre walks edges.tsv -R 3 --walk ann bob cy ann"
    })
public final class WalksCommand extends GyreCommand {
  enum Count {
    CYCLES,
    P,
    Q,
    R
  }

  @Option(names = "--length", paramLabel = "L", description = "The number of steps.")
  @Nullable Integer length;

  @Option(
      names = "--of",
      paramLabel = "NAME",
      description =
          "cycles (default); P, walks between vertices; Q, walks between edges; or r, the sum of P"
              + " weighted by alpha.")
  @Nullable Count of;

  @Option(names = "--from", paramLabel = "U", description = "Only the row of P or r for vertex U.")
  @Nullable String from;

  @Option(
      names = "--after",
      arity = "2",
      paramLabel = "U V",
      hideParamSyntax = true,
      description = "Only the row of Q for the edge from U to V.")
  @Nullable List<String> after;

  @Option(
      names = "--walk",
      arity = "1..*",
      paramLabel = "V",
      description = "Describe the walk through these vertices.")
  @Nullable List<String> walk;

  @Option(
      names = "--compare",
      arity = "1..*",
      paramLabel = "V",
      description = "Also say whether --walk is equivalent to this cycle.")
  @Nullable List<String> compare;

  @Mixin AlphaOptions alpha = new AlphaOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin RunOptions run = new RunOptions();
  @Mixin GraphInput input = new GraphInput();

  @Override
  protected void run() throws IOException {
    Count count = of != null ? of : from != null ? Count.P : after != null ? Count.Q : Count.CYCLES;
    checkOptions(count);
    Alpha value = alpha.alpha(this);
    int modulus = count == Count.R ? 1 : alpha.maxRotation(this);
    Settings settings = run.settings(this);
    Outputs outputs = result.prepare(this, input);
    GraphFile file = input.readPairs(streams(), settings);
    file.notes().forEach(this::note);
    Digraph graph = file.graph();

    Map<String, Object> fields = alpha.fields(this);
    Table table;
    if (walk != null) {
      table = describe(graph, walk(graph, walk), modulus, fields);
    } else {
      int k = Objects.requireNonNull(length);
      int u = from == null ? 0 : vertex(graph, from);
      fields.put("length", k);
      table =
          switch (count) {
            case CYCLES -> WalkTables.cycles(CycleCounts.of(graph, modulus, k, settings), fields);
            case P ->
                WalkTables.overVertices(graph, u, fields)
                    .counts(
                        from == null
                            ? Walks.p(graph, modulus, k)
                            : List.of(Walks.p(graph, modulus, k, u)));
            case R ->
                WalkTables.overVertices(graph, u, fields)
                    .sums(
                        from == null
                            ? Walks.r(graph, value, k)
                            : List.of(Walks.r(graph, value, k, u)));
            case Q -> betweenEdges(DirectedEdges.of(graph), modulus, k, fields);
          };
    }
    result.add(outputs, fields, List.of(table));
    outputs.write();
  }

  private void checkOptions(Count count) {
    if (walk != null) {
      if (Stream.of(length, of, from, after).anyMatch(Objects::nonNull)) {
        throw usage("--walk describes one walk, and takes no --length, --of, --from or --after");
      }
      return;
    }
    if (compare != null) {
      throw usage("--compare needs a --walk to compare with");
    }
    int least = count == Count.CYCLES ? 1 : 0;
    if (length == null || length < least) {
      throw usage("give the number of steps, " + least + " or more, as --length L");
    }
    if ((from != null && count != Count.P && count != Count.R)
        || (after != null && count != Count.Q)) {
      throw usage("--from goes with --of P or r, and --after with --of Q");
    }
    if (after != null && after.size() != 2) {
      throw usage("give --after once");
    }
  }

  private Table betweenEdges(DirectedEdges edges, int modulus, int k, Map<String, Object> fields) {
    if (after == null) {
      return WalkTables.overEdges(edges, 0, fields).counts(Walks.q(edges, modulus, k));
    }
    List<Integer> ends = walk(edges.graph(), after).vertices();
    int e = edges.index(ends.get(0), ends.get(1));
    return WalkTables.overEdges(edges, e, fields).counts(List.of(Walks.q(edges, modulus, k, e)));
  }

  private Table describe(Digraph graph, MixedWalk given, int modulus, Map<String, Object> fields) {
    Map<String, Object> facts =
        fields(
            "length", given.length(),
            "rotation", given.rotation(modulus),
            "backtracks", given.hasBacktracking(),
            "closed", given.isClosed(),
            "tail", given.hasTail(),
            "primitive", given.isPrimitive());
    if (compare != null) {
      facts.put("equivalent", given.isEquivalentTo(walk(graph, compare)));
    }
    fields.putAll(facts);
    return new Table(List.copyOf(facts.keySet()), Stream.of(List.copyOf(facts.values())));
  }

  private MixedWalk walk(Digraph graph, List<String> names) {
    return MixedWalk.of(graph, names.stream().mapToInt(name -> vertex(graph, name)).toArray());
  }

  private int vertex(Digraph graph, String name) {
    int[] found =
        IntStream.range(0, graph.vertexCount()).filter(u -> graph.name(u).equals(name)).toArray();
    if (found.length != 1) {
      throw new IllegalArgumentException(
          "%s has %s named '%s'; %s"
              .formatted(
                  input.name(),
                  found.length == 0 ? "no vertex" : found.length + " vertices",
                  name,
                  found.length == 0
                      ? "give names as the file has them, with spaces between them"
                      : "give them different names"));
    }
    return found[0];
  }
}
