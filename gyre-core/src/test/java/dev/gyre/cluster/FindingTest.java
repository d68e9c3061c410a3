package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.matrix.Alpha;
import dev.gyre.matrix.Complex;
import dev.gyre.spectrum.Eigenvalue;
import dev.gyre.spectrum.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FindingTest {
  private static final Evidence SURE = Evidence.of("test", true);
  private static final long[][] COMMUNITIES = {{50, 10}, {10, 30}};

  private static String finding(long[][] arcs, Evidence evidence) {
    long[] sizes = new long[arcs.length];
    Arrays.fill(sizes, 10);
    return Summary.of(sizes, arcs, evidence).finding();
  }

  @Test
  void communitiesGiveTheShareOfArcsInside() {
    assertThat(finding(COMMUNITIES, SURE))
        .isEqualTo(
            "The graph has 2 groups that are communities: 80% of arcs stay inside."
                + " They stand out from noise.");
  }

  @Test
  void aLongCycleIsShortened() {
    long[][] arcs = new long[7][7];
    for (int a = 0; a < 7; a++) {
      arcs[a][(a + 1) % 7] = 30;
      arcs[(a + 1) % 7][a] = 10;
    }
    assertThat(finding(arcs, SURE)).contains("in a cycle, 0 → 1 → … → 6 → 0. The net flow is 50%");
  }

  @Test
  void theEvidenceIsQuotedAndOnlyStructureStandsOut() {
    Fit fit = new Fit(1234.4, 56, 9, true, List.of(), false);
    assertThat(finding(COMMUNITIES, SURE.withFit(fit)))
        .endsWith("from noise: they save 17.0 bits per arc.");
    Fit faint = new Fit(56.25, 56, 9, true, List.of(), false);
    assertThat(finding(COMMUNITIES, SURE.withFit(faint))).endsWith("save 0.0036 bits per arc.");
    Fit poor = new Fit(50, 56, 9, true, List.of(), false);
    assertThat(finding(COMMUNITIES, Evidence.of("test", false).withFit(poor)))
        .endsWith("rely on them. They take more bits to describe than they save.");
    Spectrum spectrum =
        new Spectrum(Alpha.root(2), List.of(new Eigenvalue(new Complex(3, 4), 0, true)), 4, 0);
    assertThat(finding(COMMUNITIES, Evidence.of("test", false).withSpectrum(spectrum)))
        .endsWith("rely on them. The leading eigenvalue is 1.25 times the radius of the bulk.");
  }

  @Test
  void groupsThatDegreesExplainSaySoFirst() {
    assertThat(finding(COMMUNITIES, SURE.withBeyondDegrees(false)))
        .startsWith("These 2 groups only sort vertices by their degrees.")
        .doesNotContain("stand out");
  }

  @Test
  void pairsAloneAreSaidToHaveNoGroups() {
    int[] sources = IntStream.range(0, 50).map(pair -> 2 * pair).toArray();
    Digraph pairs = Digraph.of(100, sources, Arrays.stream(sources).map(u -> u + 1).toArray());
    Summary summary = new Auto().cluster(pairs).summary();
    assertThat(summary.finding()).startsWith("No groups were found.").contains("single pairs");
    assertThat(summary.choiceOfK()).isEqualTo("K = 1.");
  }

  @Test
  void oneGroupIsAFindingOnlyAfterASearch() {
    long[][] one = {{9}};
    Evidence none = Evidence.of("test", false);
    List<Fit.Candidate> tried = List.of(new Fit.Candidate(1, 0), new Fit.Candidate(2, -8));
    assertThat(finding(one, none.withFit(new Fit(0, 0, 9, true, tried, false))))
        .startsWith("No groups were found");
    assertThat(finding(one, none)).startsWith("All vertices are in one group");
    assertThat(finding(new long[0][], none)).contains("no arcs");
  }
}
