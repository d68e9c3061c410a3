package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Fit.Candidate;
import dev.gyre.flow.Flows;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChoiceOfKTest {
  private static final List<Candidate> TRIED =
      List.of(new Candidate(1, 0), new Candidate(2, 1500), new Candidate(3, 1200));

  /** Of three clusters in all. */
  private static String choice(boolean strays, int hubClusters, int runs) {
    Flows flows = new Flows(new long[] {5, 5, 5}, new long[][] {{9, 1, 0}, {1, 9, 0}, {0, 0, 9}});
    Evidence evidence =
        Evidence.of("auto", true)
            .withFit(new Fit(1600, 100, 9, true, TRIED, false))
            .withHubClusters(hubClusters);
    Posterior.Runs votes = new Posterior.Runs(runs, 1, new double[] {1, 1, 1});
    return new Summary(flows, strays, evidence, List.of(), votes).choiceOfK();
  }

  @Test
  void theScoreIsNotCreditedWithAnotherK() {
    assertThat(choice(false, 0, 4))
        .isEqualTo("K = 3, where the vote of the runs ended. The best score was at K = 2.");
    assertThat(choice(false, 0, 1))
        .isEqualTo("K = 3, where the search ended. The best score was at K = 2.");
  }

  @Test
  void clustersThatTheSearchDidNotSeeAreCountedApart() {
    String best =
        "; without them, K = 2, chosen for the best score (1,500)."
            + " Runners-up: K = 3 (1,200), K = 1 (0).";
    assertThat(choice(true, 0, 4)).isEqualTo("K = 3 with the strays" + best);
    assertThat(choice(false, 1, 4)).isEqualTo("K = 3 with 1 cluster set apart for hubs" + best);
  }
}
