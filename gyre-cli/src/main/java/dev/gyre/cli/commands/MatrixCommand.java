package dev.gyre.cli.commands;

import dev.gyre.blockmodel.Linearisation;
import dev.gyre.cli.options.AlphaOptions;
import dev.gyre.cli.options.GraphInput;
import dev.gyre.cli.options.Outputs;
import dev.gyre.cli.options.TransitionOptions;
import dev.gyre.cli.terminal.Table;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.Direction;
import dev.gyre.io.GraphFile;
import dev.gyre.io.OutputFile;
import dev.gyre.io.OutputFormat;
import dev.gyre.io.SparseMatrices;
import dev.gyre.matrix.Alpha;
import dev.gyre.matrix.DirectedEdges;
import dev.gyre.matrix.Matrices;
import dev.gyre.matrix.SparseMatrix;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "matrix",
    description = "Write one of the paper's matrices as Matrix Market.",
    footer = {"%nExample:", "  gyre matrix edges.tsv --of B-alpha -R 3 -o b.mtx --index rows.csv"})
public final class MatrixCommand extends GyreCommand {
  private static final long MAX_ENTRIES = 50_000_000;

  @Option(
      names = "--of",
      paramLabel = "NAME",
      description = "A, A-alpha, D, B, Lambda, B-alpha (default), 2n, TB or TB-directed.")
  NamedMatrix name = NamedMatrix.B_ALPHA;

  @Option(
      names = "--part",
      paramLabel = "KIND",
      description = "Only the 0-1 part of A-alpha or B-alpha for arcs out, in or mutual.")
  @Nullable Direction part;

  @Mixin AlphaOptions alpha = new AlphaOptions();
  @Mixin TransitionOptions transition = new TransitionOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the matrix to a file.")
  @Nullable Path output;

  @Option(
      names = "--index",
      paramLabel = "FILE",
      description = "List the rows' vertices or edges in a .tsv or .csv file, not in comments.")
  @Nullable Path index;

  @Mixin GraphInput input = new GraphInput();

  @Override
  protected void run() throws IOException {
    if (part != null && !name.hasParts()) {
      throw usage(name + " has no parts; --part goes with --of A-alpha or B-alpha");
    }
    if (transition.given() && !name.usesT()) {
      throw usage(name + " does not depend on T; add --of TB or --of TB-directed");
    }
    Alpha value = alpha.alpha(this);
    double[][] t = name.usesT() ? transition.matrix(this) : new double[0][];
    Outputs outputs = new Outputs(this, input);
    OutputFile matrixFile = outputs.reserve(output);
    OutputFile indexFile = outputs.reserveExtra("--index", index);
    OutputFormat indexFormat = Outputs.tableFormat(this, indexFile);

    GraphFile file = input.readPairs(streams(), settings());
    file.notes().forEach(this::note);
    DirectedEdges edges = DirectedEdges.of(file.graph());
    SparseMatrix matrix = matrix(edges, value, t);
    requireWritable(matrix);

    boolean complex = name.usesAlpha() && part == null;
    Stream<String> title =
        Stream.of(
            (part == null ? "" : "the " + part.name().toLowerCase(Locale.ROOT) + " part of ")
                + name
                + (complex ? " at " + alpha.describe(this) : ""));
    Table rows = name.index(edges, matrix.size());
    Stream<String> comments = indexFile == null ? Stream.concat(title, lines(rows)) : title;
    outputs.add(matrixFile, out -> SparseMatrices.write(matrix, complex, comments, out));
    if (indexFile != null) {
      outputs.add(indexFile, out -> rows.write(indexFormat, out));
    }
    outputs.write();
  }

  private SparseMatrix matrix(DirectedEdges edges, Alpha value, double[][] t) {
    Digraph graph = edges.graph();
    if (part != null) {
      return name == NamedMatrix.A || name == NamedMatrix.A_ALPHA
          ? Matrices.adjacency(graph, part)
          : Matrices.nonBacktracking(edges, part);
    }
    return switch (name) {
      case A -> Matrices.adjacency(graph);
      case A_ALPHA -> Matrices.hermitianAdjacency(graph, value);
      case D -> Matrices.degree(graph);
      case B -> Matrices.nonBacktracking(edges);
      case LAMBDA -> Matrices.edgeTypes(edges, value);
      case B_ALPHA -> Matrices.complexNonBacktracking(edges, value);
      case REDUCED -> Matrices.reduced(graph, value);
      case TB -> Linearisation.kronecker(t, edges);
      case TB_DIRECTED -> Linearisation.directed(t, edges);
    };
  }

  // Only B can outgrow the input that is already in memory.
  private void requireWritable(SparseMatrix matrix) {
    boolean fromB = name == NamedMatrix.B || name == NamedMatrix.B_ALPHA || name.usesT();
    if (fromB && matrix.nonZeros() > MAX_ENTRIES) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s has %,d entries, and the limit is %,d; --of 2n is far smaller and has the"
                  + " eigenvalues of B-alpha, except some that are 1 or -1",
              name,
              matrix.nonZeros(),
              MAX_ENTRIES));
    }
  }

  private static Stream<String> lines(Table table) {
    return table
        .withHeader()
        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(" | ")));
  }
}
