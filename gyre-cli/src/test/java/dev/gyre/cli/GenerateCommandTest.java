package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
  // Oriented has p n (n - 1) / 2 arcs; sparse at K = 3 has 2cn / 3; hubs has 9 times that.
  @ParameterizedTest
  @CsvSource({
    "oriented -n 1000 -p 0.02, 9990, 4",
    "sparse, 10000, 4",
    "sparse -n 600 -c 20 --epsilon 2 --eta 3, 8000, 4",
    "hubs, 9000, 40"
  })
  void aModelHasTheArcsThatItsParametersPredict(String model, int arcs, int percent) {
    assertThat(generate(model).succeeded().rows().size())
        .isCloseTo(arcs, withinPercentage(percent));
  }

  @Test
  void aRowOfRatesIsTheSourcesClass(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("labels.tsv");
    Run run =
        Run.gyre(
            "generate", "blocks", "--sizes", "30,10", "--rates", "0, 40; 0, 0", "--labels", file);
    Map<String, String> labels =
        Files.readAllLines(file).stream()
            .map(line -> line.split("\t"))
            .collect(Collectors.toMap(row -> row[0], row -> row[1]));
    assertThat(run.succeeded().rows())
        .hasSize(300)
        .allMatch(arc -> labels.get(arc.get(0)).equals("0") && labels.get(arc.get(1)).equals("1"));
  }

  @Test
  void theSeedAloneDecidesTheGraph() {
    assertThat(generate("sparse -n 90"))
        .isEqualTo(generate("sparse -n 90 --seed 0"))
        .isNotEqualTo(generate("sparse -n 90 --seed 1"));
  }

  @Test
  void itSaysWhetherTheGroupsCanBeFound() {
    assertThat(generate("sparse -n 300").err()).contains("Detectable");
    assertThat(generate("sparse -n 300 --epsilon 1 --eta 1").err()).contains("Not detectable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ring | oriented, sparse, hubs, blocks",
        "sparse -p 0.1 | but not -p",
        "oriented -p 2 | from 0 to 1",
        "blocks | needs --sizes and --rates",
        "blocks --sizes 5,x --rates 1 | whole numbers",
        "blocks --sizes 5,5 --rates 1,2 | 2 rows"
      })
  void aParameterThatCannotApplyIsBadUsage(String options, String words) {
    generate(options).failed(2, words);
  }

  private static Run generate(String options) {
    return Run.gyre((Object[]) ("generate " + options).split(" "));
  }
}
