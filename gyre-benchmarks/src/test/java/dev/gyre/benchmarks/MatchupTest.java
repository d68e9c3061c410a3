package dev.gyre.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MatchupTest {
  private static final Measurement PEER = run(10, 1200, 0.63, 1);

  @Test
  void aRowShowsTheRatiosAndNamesEveryMiss() {
    assertThat(row("sparse").format(run(0.8, 300, 0.63, 2), PEER))
        .contains("| 12.50× |", "| 0.25 |")
        .endsWith("| 10×, share 0.33: met |");
    assertThat(row("sparse").format(run(1.1, 401, 0.62, 2), PEER))
        .endsWith("(speed, memory, lower ARI) |");
    assertThat(row("auto").format(run(4, 2000, 0.74, 2), PEER)).endsWith("(ARI) |");
  }

  @Test
  void twoThreadsMustGiveTheBytesOfOne() {
    assertThat(row("threads").format(run(5, 1200, 0.63, 1), PEER)).endsWith("met |");
    assertThat(row("threads").format(run(5, 1200, 0.63, 2), PEER)).endsWith("(other bytes) |");
  }

  @Test
  void theSequentialShareFollowsAmdahlsLaw() {
    // Of ten seconds, two are sequential and eight are halved.
    assertThat(row("threads-3").format(run(6, 1200, 0.63, 1), PEER)).contains("| 0.20 | 1.7×");
    assertThat(row("sparse").sequentialShare(run(6, 1200, 0.63, 1), PEER)).isNaN();
  }

  @Test
  void aChosenKMustBeThePlantedOne() {
    Measurement four = new Measurement(new Cost(5, 9, 300, false), new Grade(4, 0.75, 1));
    assertThat(row("choose").format(four, PEER)).endsWith("(K) |");
  }

  @Test
  void tenTimesTheVerticesCostMoreButNotThirteenTimesAsMuch() {
    assertThat(row("scale-3").format(run(120, 9000, 0.63, 2), PEER)).endsWith("met |");
    assertThat(row("scale-3").format(run(140, 9000, 0.63, 2), PEER)).endsWith("(speed) |");
    assertThat(row("scale-3").format(run(9, 9000, 0.63, 2), PEER)).endsWith("is slower) |");
    assertThat(Matchup.all().stream().filter(Matchup::isTenMillion).map(Matchup::name))
        .containsExactly("large-3", "large-100", "large-cnbt");
  }

  @Test
  void theMedianIgnoresAnOutlier() {
    List<Cost> runs =
        List.of(
            new Cost(90, 1, 1, false), new Cost(10, 2, 1200, false), new Cost(9, 3, 1100, false));
    assertThat(Cost.median(runs)).isEqualTo(new Cost(10, 2, 1100, false));
  }

  private static Measurement run(double seconds, double megabytes, double ari, long digest) {
    return new Measurement(new Cost(seconds, seconds, megabytes, false), new Grade(3, ari, digest));
  }

  private static Matchup row(String name) {
    return Matchup.all().stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
  }
}
