package dev.gyre.benchmarks;

import static dev.gyre.benchmarks.Contender.GYRE;
import static dev.gyre.benchmarks.Contender.LEIDEN;
import static dev.gyre.benchmarks.Contender.RELEASE_1_0;
import static dev.gyre.benchmarks.Contender.RELEASE_1_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RivalTargetTest {
  private static final Outcome RELEASE = outcome(12, 500, 3, 0.75, 1);

  @Test
  void aMillionVerticesAreJudgedOnSpeedKAriAndMemory() {
    assertThat(verdicts("hubs-1000000", 0, outcome(4, 500, 3, 0.746, 1), RELEASE_1_1, RELEASE))
        .containsExactly("met", "met", "met", "met");
    assertThat(verdicts("hubs-1000000", 0, outcome(4.1, 501, 4, 0.744, 1), RELEASE_1_1, RELEASE))
        .containsExactly("**missed**", "**missed**", "**missed**", "**missed**");
  }

  @Test
  void aGivenKIsTimedAgainstTheFirstRelease() {
    Outcome slower = outcome(13, 500, 3, 0.75, 1);
    assertThat(verdicts("sparse-1000000", 3, slower, RELEASE_1_0, RELEASE))
        .containsExactly("**missed**");
    assertThat(verdicts("sparse-1000000", 3, slower, RELEASE_1_1, RELEASE))
        .containsExactly("not measured");
  }

  @Test
  void aRivalThatWasCutOffCanProveATargetButNotAMiss() {
    Outcome stopped = Outcome.unscored(new Cost(6, 6, 300, true));
    assertThat(verdicts("challenge-50k", 0, outcome(5, 1, 1, 1, 1), LEIDEN, stopped))
        .startsWith("met");
    assertThat(verdicts("challenge-50k", 0, outcome(7, 1, 1, 1, 1), LEIDEN, stopped))
        .startsWith("unknown: raise --limit");
  }

  @Test
  void smallGraphsCountOnlyInTheMeanOfTheBits() {
    Race small = byBits(5000, 0.5);
    Race large = byBits(5001, 1.25);
    assertThat(RivalTarget.of(small)).noneMatch(target -> target.figure().startsWith("bits"));
    assertThat(RivalTarget.of(large)).anyMatch(target -> target.figure().startsWith("bits"));
    assertThat(RivalTarget.ofAll(List.of(small, large)))
        .extracting(RivalTarget::measured)
        .containsExactly(0.875);
  }

  private static Race byBits(long arcs, double bits) {
    Outcome ours = outcome(1, 1, 3, 0, bits);
    return new Race("mine.csv", arcs, 0, true, Map.of(GYRE, ours, RELEASE_1_1, RELEASE));
  }

  private static Outcome outcome(double seconds, double megabytes, int k, double ari, double bits) {
    return new Outcome(new Cost(seconds, seconds, megabytes, false), k, ari, bits);
  }

  private static List<String> verdicts(
      String graph, int k, Outcome ours, Contender rival, Outcome theirs) {
    Race race = new Race(graph, 100_000, k, false, Map.of(GYRE, ours, rival, theirs));
    return RivalTarget.of(race).stream().map(RivalTarget::verdict).toList();
  }
}
