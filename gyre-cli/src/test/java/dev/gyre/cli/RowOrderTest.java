package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The groups are faint, so that confidence would show any difference between two searches. */
class RowOrderTest {
  private static final int VERTICES = 150;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--no-weighted --no-types",
        "--no-types",
        "--type kind",
        "--type kind --guide team,age",
        "--no-weighted --no-types --guide team -k 4",
        "--bipartite --type kind"
      })
  void shuffledRowsGiveTheSameClustersAndConfidence(String options) throws IOException {
    Random random = new Random(1);
    List<String> arcs = new ArrayList<>();
    List<String> vertices = new ArrayList<>();
    for (int u = 0; u < VERTICES; u++) {
      int team = random.nextInt(3) > 0 ? u % 3 : random.nextInt(5);
      vertices.add("v" + u + ",team " + team + "," + (20 + u % 3 * 5 + 20 * random.nextDouble()));
      for (int i = 0; i < 6; i++) {
        int step = random.nextInt(4) > 0 ? 1 : random.nextInt(3);
        int v = 3 * random.nextInt(VERTICES / 3) + (u + step) % 3;
        String kind = List.of("sale", "loan", "gift").get(random.nextBoolean() ? u % 3 : i % 3);
        arcs.add("v" + u + ",v" + v + "," + (1 + step + random.nextInt(40) / 10.0) + "," + kind);
      }
    }
    List<String> first = cluster(arcs, vertices, options);
    Collections.shuffle(arcs, random);
    Collections.shuffle(vertices, random);

    assertThat(cluster(arcs, vertices, options)).isEqualTo(first);
    assertThat(first.stream().map(row -> row.split("\t")[1]).distinct()).hasSizeGreaterThan(3);
  }

  private List<String> cluster(List<String> arcs, List<String> vertices, String options)
      throws IOException {
    List<Object> words = new ArrayList<>(List.of(options.split(" ")));
    words.addAll(0, List.of("cluster", write("arcs.csv", "source,target,weight,kind", arcs)));
    if (options.contains("--guide")) {
      words.addAll(List.of("--vertices", write("vertices.csv", "id,team,age", vertices)));
    }
    return Run.gyre(words.toArray()).succeeded().out().lines().sorted().toList();
  }

  private Path write(String name, String header, List<String> rows) throws IOException {
    return Files.writeString(folder.resolve(name), header + "\n" + String.join("\n", rows) + "\n");
  }
}
