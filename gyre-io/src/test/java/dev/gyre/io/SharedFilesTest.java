package dev.gyre.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.Direction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that other tools wrote, with the counts that other tools read from them. */
class SharedFilesTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("gyre.shared", ""), "data", "formats");

  @BeforeEach
  void needsTheSharedFiles() {
    assumeTrue(Files.isDirectory(FOLDER), "the shared sample files are absent: " + FOLDER);
  }

  @Test
  void everyFileGivesItsCountsByNameAndByContentAlone() throws IOException {
    List<String> rows = Files.readAllLines(FOLDER.resolve("expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t");
      Path file = FOLDER.resolve(cells[0]);
      for (Digraph graph :
          List.of(
              Graphs.read(file), Reads.read(Files.readAllBytes(file), Reads.DEFAULTS).graph())) {
        assertThat(graph.vertexCount() + " " + graph.arcCount())
            .as(cells[0])
            .isEqualTo(cells[1] + " " + cells[2]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "celegansneural.gml, 1, 51",
    "lesmis-1.1.gexf, Napoleon, Myriel",
    "arcslist-GraphList.net, a, d",
    "matrix-GraphMat.net, a, d",
    "GD01_b.mtx, 7, 1",
    "unix.gv, 5th Edition, 6th Edition",
    "records.gv, a, b",
    "p2p-Gnutella08.txt, 3, 703",
    "out.foodweb-baydry, 1, 2",
    "gephi-directed-edges.csv, A, D",
    "gephi-matrix.csv, D, B",
    "d3-energy.json, Coal imports, Coal",
    "yed-login.graphml, Start, v_ClientNotRunning"
  })
  void anArcPointsTheWayItsFileSays(String file, String source, String target) throws IOException {
    Digraph graph = Graphs.read(FOLDER.resolve(file));
    List<String> names = Reads.names(graph).stream().map(name -> name.split("\n")[0]).toList();
    int entry = graph.entry(names.indexOf(source), names.indexOf(target));
    assertThat(graph.direction(entry)).isEqualTo(Direction.OUT);
  }
}
