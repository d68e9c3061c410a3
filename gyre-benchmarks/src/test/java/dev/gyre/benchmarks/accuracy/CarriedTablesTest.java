package dev.gyre.benchmarks.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.benchmarks.accuracy.SizesTable.Amount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarriedTablesTest {
  @TempDir Path folder;

  @Test
  void theBestRivalHasTheHighestSumAmongFinishedRunsThatAreNoProbes() throws IOException {
    Files.createDirectory(folder.resolve("reference"));
    String table =
        """
        graph,carries,method,cpu_seconds,k,arc_bits,carried_bits,ari
        trade,weights,nested,>99,,,,
        trade,weights,gyre-1.1.0,1,4,0.5,0.125,
        trade,weights,leiden,1,4,0.25,0.5,
        trade,weights,probe-blind,1,4,1,1,
        """;
    Files.writeString(folder.resolve(CarriedGraphs.SCORES), table.replace(',', '\t'));

    assertThat(CarriedGraphs.read(folder, List.of()))
        .map(entry -> entry.rival() + " " + entry.bits())
        .containsExactly("leiden 0.75");
  }

  @Test
  void shufflingKeepsThePairsAndTheValues() {
    List<String> rows = IntStream.range(10, 30).mapToObj(u -> u + "\t99\t" + u).toList();

    List<String> shuffled = CarriedTables.shuffleLastColumn(rows, new Random(1));

    assertThat(shuffled).isNotEqualTo(rows);
    assertThat(shuffled.stream().map(row -> row.substring(0, 6) + row.substring(0, 2)))
        .containsExactlyElementsOf(rows);
    assertThat(shuffled.stream().map(row -> row.substring(6) + row.substring(2)))
        .containsExactlyInAnyOrderElementsOf(rows);
  }

  @Test
  void poissonCountsOfMeanOneAreZeroWithTheChanceOneOverE() {
    Random random = new Random(1);
    long zeros =
        DoubleStream.generate(() -> Amount.POISSON.draw(0.5, random))
            .limit(10_000)
            .filter(count -> count == 0)
            .count();

    assertThat(zeros).isBetween(3530L, 3830L);
  }
}
