package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InfoCommandTest {
  private static final String GRAPH = "a b\nb a\nb c\nb c\nb c\nd d\ne f\n";

  @Test
  void itCountsWhatWasKeptAndDropped() {
    assertThat(Run.piped(GRAPH, "info", "-", "--json").succeeded().out())
        .contains("\"vertices\": 6,", "\"arcs\": 4,", "\"selfLoops\": 1,", "\"repeatedArcs\": 2,")
        .contains("\"mutualPairs\": 1,", "\"isolated\": 1,", "\"components\": 3,")
        .contains("\"weighted\": false");
  }

  @Test
  void withoutJsonItPrintsOneCountALine() {
    assertThat(Run.piped(GRAPH.replace("\n", " 2\n"), "info", "-").succeeded().out())
        .contains("\nself loops     1\n", "\nweighted       true\n");
  }
}
