package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreCommandTest {
  private Path truth;

  @BeforeEach
  void writeTruth(@TempDir Path folder) throws IOException {
    truth = Files.writeString(folder.resolve("truth.tsv"), "a\tx\nb\tx\nc\ty\nd\ty\ne\ty\n");
  }

  @Test
  void verticesAreMatchedByNameAndThoseWithoutBothLabelsAreLeftOut() {
    // Of 6 pairs, 2 and 1 are together and 1 in both: ARI = (1 - 1/3) / (3/2 - 1/3) = 4/7.
    // The entropies are 1 and 1.5 bits and the information 1 bit: NMI = 0.8.
    String found = "vertex\tcluster\tconfidence\nd\t2\t\nb\t0\t\ne\t-1\t\nc\t1\t\na\t0\t\nz\t1\t\n";
    Run run = Run.piped(found, "score", "-", truth).succeeded();
    assertThat(run.out()).isEqualTo("ARI\t0.571429\nNMI\t0.800000\nvertices\t4\n");
    assertThat(run.err()).contains("Left out 2 vertices", "Left out 1 vertex");
    assertThat(Run.piped(found, "score", truth, "-", "--json").succeeded().out())
        .contains("\"ari\": 0.571428", "\"nmi\": 0.", "\"vertices\": 4");
  }

  @Test
  void filesWithNoVertexInCommonAreRefused() {
    Run.piped("p\t0\nq\t1\n", "score", "-", truth).failed(1, "no vertex", "same names");
  }
}
