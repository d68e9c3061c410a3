package dev.gyre.cli.commands;

import static dev.gyre.cli.options.ResultOptions.fields;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.blockmodel.Linearisation;
import dev.gyre.cli.options.AlphaOptions;
import dev.gyre.cli.options.GraphInput;
import dev.gyre.cli.options.Outputs;
import dev.gyre.cli.options.ReaderOptions;
import dev.gyre.cli.options.ResultOptions;
import dev.gyre.cli.options.RunOptions;
import dev.gyre.cli.options.TransitionOptions;
import dev.gyre.cli.terminal.Table;
import dev.gyre.graph.Digraph;
import dev.gyre.io.GraphFile;
import dev.gyre.io.OutputFile;
import dev.gyre.io.OutputFormat;
import dev.gyre.matrix.Alpha;
import dev.gyre.report.Report;
import dev.gyre.run.Settings;
import dev.gyre.spectrum.Eigenpairs;
import dev.gyre.spectrum.Eigenvalue;
import dev.gyre.spectrum.Spectra;
import dev.gyre.spectrum.Spectrum;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "spectrum",
    description = "Give eigenvalues of the complex non-backtracking matrix, or of a matrix T.",
    footer = {
      "%nExamples:",
      "  gyre spectrum edges.tsv -R 3 --count 6 --report spectrum.html",
      "  gyre spectrum --t1 5,0.9"
    })
public final class SpectrumCommand extends GyreCommand {
  private static final int DEFAULT_COUNT = 6;

  @Parameters(arity = "0..1", paramLabel = "GRAPH", description = "A graph's file, or - for stdin.")
  @Nullable Path graphPath;

  @Mixin AlphaOptions alpha = new AlphaOptions();

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many eigenvalues, by descending real part (default 6).")
  @Nullable Integer count;

  @Option(names = "--all", description = "All 2n eigenvalues of a small graph.")
  boolean all;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Plot them on a web page.")
  @Nullable Path report;

  @Option(names = "--vectors", paramLabel = "FILE", description = "Write the out- and in-vectors.")
  @Nullable Path vectors;

  @Option(
      names = "--edge-vectors",
      paramLabel = "FILE",
      description = "Write the eigenvectors of B-alpha itself.")
  @Nullable Path edgeVectors;

  @Mixin TransitionOptions transition = new TransitionOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin RunOptions run = new RunOptions();
  @Mixin ReaderOptions reader = new ReaderOptions();

  @Override
  protected void run() throws IOException {
    GraphInput input = new GraphInput();
    input.options = reader;
    if (transition.given()) {
      ofTransition(input);
    } else if (graphPath == null) {
      throw usage("name a GRAPH, or a matrix T by --t1, --t2 or --t");
    } else {
      input.path = graphPath;
      ofGraph(input);
    }
  }

  private void ofTransition(GraphInput input) throws IOException {
    if (all
        || alpha.given()
        || Stream.of(graphPath, count, report, vectors, edgeVectors).anyMatch(Objects::nonNull)) {
      throw usage("the spectrum of T takes no graph, and of the other options only --json and -o");
    }
    double[][] t = transition.matrix(this);
    Outputs outputs = result.prepare(this, input);
    List<Map<String, Object>> rows =
        Linearisation.eigenvalues(t).stream()
            .map(mu -> fields("re", mu.re(), "im", mu.im(), "abs", mu.abs()))
            .toList();
    result.add(outputs, fields("eigenvalues", rows), List.of(Table.of(rows, "re", "im", "abs")));
    outputs.write();
  }

  private void ofGraph(GraphInput input) throws IOException {
    if (count != null && (all || count < 1)) {
      throw usage(all ? "give --count or --all, not both" : "--count must be at least 1");
    }
    Alpha value = alpha.alpha(this);
    Settings settings = run.settings(this);
    Outputs outputs = result.prepare(this, input);
    OutputFile reportFile = outputs.reserveExtra("--report", report);
    OutputFile vectorFile = outputs.reserveExtra("--vectors", vectors);
    OutputFile edgeFile = outputs.reserveExtra("--edge-vectors", edgeVectors);
    OutputFormat vectorFormat = Outputs.tableFormat(this, vectorFile);
    OutputFormat edgeFormat = Outputs.tableFormat(this, edgeFile);
    GraphFile file = input.readPairs(streams(), settings);
    file.notes().forEach(this::note);
    Digraph graph = file.graph();

    int wanted = all ? Integer.MAX_VALUE : Objects.requireNonNullElse(count, DEFAULT_COUNT);
    Eigenpairs pairs = Spectra.eigenpairs(graph, value, wanted, settings);
    Spectrum spectrum = pairs.spectrum();
    if (reportFile != null) {
      Report page = Report.of(spectrum).withTitle(input.name()).withCommand(typedCommand());
      String html = page.withSettings(settings).html();
      outputs.add(reportFile, out -> out.write(html.getBytes(UTF_8)));
    }
    if (vectorFile != null) {
      outputs.add(vectorFile, out -> SpectrumTables.vectors(graph, pairs).write(vectorFormat, out));
    }
    if (edgeFile != null) {
      Table table = SpectrumTables.edgeVectors(graph, pairs, this::note);
      outputs.add(edgeFile, out -> table.write(edgeFormat, out));
    }
    Map<String, Object> fields = alpha.fields(this);
    fields.put("bulkRadius", spectrum.bulkRadius());
    fields.put("strength", spectrum.strength());
    fields.put("edgesLessVertices", graph.edgeCount() - graph.vertexCount());
    fields.put("products", spectrum.products());
    result.add(outputs, fields, List.of(SpectrumTables.eigenvalues(spectrum, fields)));
    outputs.write();
    summarise(spectrum);
  }

  private void summarise(Spectrum spectrum) {
    note(
        String.format(
            Locale.ROOT,
            "At %s the bulk has radius %.4f and the strength is %.4f; noise gives about 1.",
            alpha.describe(this),
            spectrum.bulkRadius(),
            spectrum.strength()));
    if (spectrum.bulkRadius() <= 1) {
      note("The graph has too few cycles for a bulk, so the strength says nothing of structure.");
    }
    int size = spectrum.eigenvalues().size();
    long open = size - spectrum.eigenvalues().stream().filter(Eigenvalue::converged).count();
    if (open > 0) {
      note(open + " of " + size + " did not converge, as is usual in the bulk; see the residuals.");
    }
  }
}
