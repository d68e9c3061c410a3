package dev.gyre.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RowTest {
  private static final Measurement PEER = new Measurement(10, 1200, 0.63, "a");

  @Test
  void aRowShowsTheRatiosAndNamesEveryMiss() {
    assertThat(row("sparse").format(new Measurement(0.8, 300, 0.63, "b"), PEER))
        .contains("| 12.50× |", "| 0.25 |")
        .endsWith("| 10×, share 0.33: met |");
    assertThat(row("sparse").format(new Measurement(1.1, 401, 0.62, "b"), PEER))
        .endsWith("(speed, memory, lower ARI) |");
    assertThat(row("auto").format(new Measurement(4, 2000, 0.74, "b"), PEER)).endsWith("(ARI) |");
  }

  @Test
  void twoThreadsMustGiveTheBytesOfOne() {
    assertThat(row("threads").format(new Measurement(5, 1200, 0.63, "a"), PEER)).endsWith("met |");
    assertThat(row("threads").format(new Measurement(5, 1200, 0.63, "b"), PEER))
        .endsWith("(other bytes) |");
  }

  @Test
  void theMedianIgnoresAnOutlier() {
    List<Measurement> runs =
        List.of(new Measurement(90, 1, 0.5, "a"), PEER, new Measurement(9, 1100, 0, ""));
    assertThat(Measurement.median(runs)).isEqualTo(new Measurement(10, 1100, 0.5, "a"));
  }

  private static Row row(String name) {
    return Row.all().stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
  }
}
