package dev.gyre.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuidesTest {
  @Test
  void kindsRunFromTheCommonestAndGapsAndLoneValuesShareKindZero() {
    assertThat(Guides.kinds(new int[] {0, 0, 3, 3, 3, -1, -1, -1, -1, 1}))
        .containsExactly(2, 2, 1, 1, 1, 0, 0, 0, 0, 0);
  }

  @Test
  void trustIsTheShareOfAGuidesEntropyThatTheClustersExplain() {
    int[] groups = Samples.labels(2000, 2);
    // The clusters tell all of the first, one of the second's two bits, and none of the third.
    List<int[]> guides = List.of(groups, Samples.labels(2000, 4), Samples.labels(2000, 5));
    Observation seen = Observation.of(Samples.clear(2, 1000, 0), Observation.Options.PLAIN, guides);
    Partition fit = Samples.partition(Units.of(seen), groups);

    assertThat(
            IntStream.range(0, 3)
                .mapToDouble(g -> Guides.trust(fit.tally(), fit.priors(), g))
                .toArray())
        .containsExactly(new double[] {1, 0.5, 0}, within(0.02));
  }
}
