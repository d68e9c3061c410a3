package dev.gyre.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  @TempDir Path folder;

  @Test
  void programsGetEachPairOnceUnderItsOwnNames() throws IOException {
    Path graph = Files.createDirectories(folder.resolve("carried/trade"));
    Files.writeString(graph.resolve("edges.tsv"), "7\t3\t2.5\n7\t3\t4\n3\t9\t1\n");
    Inputs inputs = new Inputs(folder, folder);

    assertThat(Files.readAllLines(inputs.pairs("trade"))).containsExactlyInAnyOrder("7\t3", "3\t9");
    assertThat(inputs.hasUnnamedTypes("trade")).isFalse();
  }

  @Test
  void aReleaseIsSkippedWhereThereIsNoHistory() throws IOException, InterruptedException {
    assertThat(Release.V1_1.launcher(folder)).isEmpty();
  }
}
