package dev.gyre.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.cli.options.GraphInput;
import dev.gyre.cli.options.KnownOptions;
import dev.gyre.cli.options.KnownOptions.Known;
import dev.gyre.cli.options.LabelInput;
import dev.gyre.cli.options.MethodOptions;
import dev.gyre.cli.options.Outputs;
import dev.gyre.cli.options.RunOptions;
import dev.gyre.cli.terminal.InputAccount;
import dev.gyre.cli.terminal.Screen;
import dev.gyre.cli.terminal.TerminalSummary;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Summary;
import dev.gyre.io.ClusterTable;
import dev.gyre.io.GraphFile;
import dev.gyre.io.Json;
import dev.gyre.io.Labels;
import dev.gyre.io.OutputFile;
import dev.gyre.io.OutputFormat;
import dev.gyre.report.Report;
import dev.gyre.run.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "cluster",
    description = {
      "Find the groups of a graph.",
      "Prints each vertex with its cluster and confidence, and a summary on stderr. Clusters are"
          + " numbered along the flow; a vertex with no arc has cluster -1."
    },
    footer = {
      "%nExamples:",
      "  gyre cluster payments.csv -o groups.csv --report groups.html",
      "  gyre cluster payments.csv --vertices firms.csv --levels --start last-week.csv",
      "  gyre cluster edges.tsv -k 3 --method cnbt --truth labels.tsv"
    })
public final class ClusterCommand extends GyreCommand {
  @Mixin MethodOptions method = new MethodOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the table here. The extension picks tsv, csv, json or parquet; graphml or gexf gives the graph back with it.")
  Path tablePath = GraphInput.STANDARD;

  @Option(
      names = "--levels",
      description = "Add the coarser groupings as columns level1, level2, ... from the coarsest.")
  boolean levels;

  @Option(
      names = "--typed-ids",
      description = "In Parquet output, write ids that are all integers as integers.")
  boolean typedIds;

  @Option(
      names = "--memberships",
      paramLabel = "FILE",
      description = "Write a table of each vertex's likely clusters and their probabilities.")
  @Nullable Path membershipsPath;

  @Option(names = "--summary", paramLabel = "FILE.json", description = "Write the summary as JSON.")
  @Nullable Path summaryPath;

  @Option(
      names = "--sparse-summary",
      description = "Leave the dense tables flow and expectedFlow out of the summary.")
  boolean sparseSummary;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page that shows the result.")
  @Nullable Path reportPath;

  @Option(
      names = "--truth",
      paramLabel = "LABELS",
      description = "Score the result against a table of vertices and their known classes.")
  @Nullable Path truthPath;

  @Mixin KnownOptions knowledge = new KnownOptions();
  @Mixin RunOptions run = new RunOptions();
  @Mixin GraphInput input = new GraphInput();

  private final List<String> notes = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Truth(int[] codes, List<String> classes) {}

  @Override
  protected void run() throws IOException {
    method.check(this);
    Settings settings = run.settings(this);
    List<Path> inputs = new ArrayList<>(knowledge.paths());
    Stream.of(input.path, truthPath).filter(Objects::nonNull).forEach(inputs::add);
    requireOneStandardInput(inputs);
    Outputs outputs = new Outputs(this, inputs);
    OutputFile tableFile = outputs.reserve(tablePath);
    OutputFile summaryFile = outputs.reserveExtra("--summary", summaryPath);
    OutputFile reportFile = outputs.reserveExtra("--report", reportPath);
    OutputFile membershipsFile = outputs.reserveExtra("--memberships", membershipsPath);
    OutputFormat membershipsFormat =
        membershipsPath == null ? OutputFormat.TSV : OutputFormat.of(membershipsPath);
    require(
        !holdsGraph(membershipsFormat),
        "--memberships writes a table; end its name in .tsv, .csv, .json or .parquet");

    OutputFormat format = OutputFormat.of(tablePath);
    GraphFile file = read(settings, holdsGraph(format));
    Known known = knowledge.read(this, file, notes);
    Truth truth = truthPath == null ? null : truth(truthPath, file);

    Clustering found =
        method.clusterer(known.start(), known.guides()).cluster(file.graph(), settings);
    Clustering clustering =
        known.attributes().isEmpty() ? found : found.describedBy(known.attributes());
    notes.addAll(InputAccount.notes(clustering));
    Optional<Comparison> agreement =
        truth == null ? Optional.empty() : Comparison.of(clustering, truth.codes());

    ClusterTable table =
        ClusterTable.of(clustering)
            .withFile(file)
            .withLevels(levels)
            .withVertices(known.onlyInTable())
            .withTypedIds(typedIds);
    noteIds(table, format == OutputFormat.PARQUET || membershipsFormat == OutputFormat.PARQUET);
    outputs.add(tableFile, out -> table.write(format, out));
    if (membershipsFile != null) {
      outputs.add(membershipsFile, out -> table.writeMemberships(membershipsFormat, out));
    }
    if (summaryPath != null) {
      Summary summary = clustering.summary();
      Map<String, Object> fields =
          new LinkedHashMap<>(sparseSummary ? summary.sparseFields() : summary.fields());
      fields.put("seed", settings.seed());
      fields.put("input", InfoCommand.counts(file));
      fields.putAll(known.fields());
      fields.put("notes", notes);
      agreement.ifPresent(scores -> fields.put("truth", scores.fields()));
      outputs.add(summaryFile, out -> Json.write(fields, out));
    }
    if (reportPath != null) {
      Report report = report(file, clustering, agreement.isPresent() ? truth : null);
      report = known.names().isEmpty() ? report : report.withNames(known.names());
      byte[] page = report.withSettings(settings).html().getBytes(UTF_8);
      outputs.add(reportFile, out -> out.write(page));
    }
    outputs.write();
    IntFunction<String> names = known.names().isEmpty() ? file.graph()::name : known.names()::get;
    TerminalSummary.lines(
            input.name() + " (" + file.format() + ")", notes, clustering, names, method.k)
        .forEach(this::note);
    agreement.ifPresent(
        scores -> Screen.wrap("Against the known classes: " + scores + ".").forEach(this::note));
  }

  private void noteIds(ClusterTable table, boolean parquet) {
    if (typedIds && !parquet) {
      notes.add("--typed-ids changes only Parquet output.");
    } else if (parquet && !typedIds && table.hasIntegerIds()) {
      notes.add("The column 'vertex' is text; --typed-ids writes these ids as integers.");
    } else if (parquet && typedIds && !table.hasIntegerIds()) {
      notes.add(
          "The column 'vertex' is text despite --typed-ids, since not all ids are plain integers.");
    }
  }

  private static boolean holdsGraph(OutputFormat format) {
    return format == OutputFormat.GRAPHML || format == OutputFormat.GEXF;
  }

  private GraphFile read(Settings settings, boolean givenBack) throws IOException {
    // A table of vertices may go by the file's ids, which only a whole reading keeps.
    boolean whole = givenBack || knowledge.verticesPath != null;
    GraphFile file = input.read(streams(), settings, method.weightUse(), whole);
    notes.addAll(file.notes());
    boolean typed = !file.graph().types().isEmpty();
    if (method.isSpectral() && (file.hasWeights() || typed)) {
      String unused = !typed ? "weights" : file.hasWeights() ? "weights and types" : "types";
      notes.add("The " + unused + " went unused; only --method auto uses them.");
    }
    if (givenBack && file.attributes().containsKey("cluster")) {
      notes.add("The file's own attribute 'cluster' is written as 'input_cluster'.");
    }
    return file;
  }

  private Truth truth(Path path, GraphFile file) throws IOException {
    Labels labels = LabelInput.read(path, streams()).namedAsIn(file);
    int[] codes = labels.codesFor(file.graph());
    if (file.graph().arcCount() > 0 && Arrays.stream(codes).allMatch(code -> code < 0)) {
      throw new IOException(
          GraphInput.name(path)
              + " labels no vertex of the graph; its first column must hold names such as '"
              + Screen.cut(file.graph().name(0), 40)
              + "'");
    }
    labels.notes().forEach(note -> notes.add("Known classes: " + note));
    return new Truth(codes, labels.classes());
  }

  private Report report(GraphFile file, Clustering clustering, @Nullable Truth truth) {
    Path name = Path.of(input.name());
    Report report =
        truth == null
            ? Report.of(clustering)
            : Report.of(clustering, truth.codes(), truth.classes());
    report =
        report
            .withTitle(Objects.requireNonNullElse(name.getFileName(), name).toString())
            .withDetail("Input", input.name() + " (" + file.format() + ")")
            .withDetail("Options", method.describe(clustering.summary().evidence()))
            .withCommand(typedCommand());
    return notes.isEmpty() ? report : report.withDetail("Notes", String.join(" ", notes));
  }
}
