package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumCommandTest {
  @TempDir Path folder;

  @Test
  void eigenvaluesOfTheAppendixCountItsTriangles() {
    Run run = Appendix.gyre("spectrum", "--all").succeeded();
    List<List<String>> rows = run.rows().subList(1, run.rows().size());
    // tr B³ is the sum of i^r n_(3,r), and the two eigenvalues that are left out cancel.
    double trace = 0;
    for (List<String> row : rows) {
      double re = Double.parseDouble(row.get(1));
      double im = Double.parseDouble(row.get(2));
      trace += re * re * re - 3 * re * im * im;
      assertThat(Double.parseDouble(row.get(4))).isLessThan(1e-9);
    }
    assertThat(rows).hasSize(8);
    assertThat(trace).isCloseTo(6, within(1e-9));
    assertThat(run.err()).contains("radius 1.2649", "strength");
  }

  @Test
  void vectorsAndPageAreWrittenBesideTheJson() throws IOException {
    Path vectors = folder.resolve("vectors.tsv");
    Path edges = folder.resolve("edges.csv");
    Path page = folder.resolve("page.html");
    Run run =
        Appendix.gyre(
            "spectrum",
            "--count",
            1,
            "--json",
            "--vectors",
            vectors,
            "--edge-vectors",
            edges,
            "--report",
            page);
    assertThat(run.succeeded().out()).contains("\"bulkRadius\": 1.2649", "\"converged\": true");
    assertThat(page).content().containsIgnoringCase("<!doctype html>");
    // The edges that reach v1 are the sixth and the seventh.
    List<String> g = Files.readAllLines(edges);
    assertThat(cell(Files.readAllLines(vectors).get(1), 4))
        .isCloseTo(cell(g.get(6), 4) + cell(g.get(7), 4), within(1e-9))
        .isNotCloseTo(0, within(1e-3));
  }

  @Test
  void spectrumOfTNeedsNoGraph() {
    List<String> rows = Run.gyre("spectrum", "--t2", "4,3,1").succeeded().out().lines().toList();
    assertThat(rows).hasSize(5);
    assertThat(cell(rows.get(1), 0)).isCloseTo(6, within(1e-12));
    assertThat(cell(rows.get(4), 2)).isCloseTo(2, within(1e-12));
  }

  @Test
  void badRequestsNameTheirCause() {
    Run.gyre("spectrum").failed(2, "GRAPH");
    Appendix.gyre("spectrum", "--count", 0).failed(2, "at least 1");
    Appendix.gyre("spectrum", "--t1", "3,0.9").failed(2, "no graph");
    Appendix.gyre("spectrum", "--vectors", folder.resolve("v.json")).failed(2, ".csv");
    Run.piped(Appendix.ring(5000), "spectrum", "-", "--all").failed(1, "limited to", "leading");
  }

  private static double cell(String line, int column) {
    return Double.parseDouble(line.split("[,\t]")[column]);
  }
}
