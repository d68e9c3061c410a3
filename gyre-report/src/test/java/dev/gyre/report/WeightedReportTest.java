package dev.gyre.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Evidence;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.report.page.Browser;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WeightedReportTest {
  @RegisterExtension static Browser browser = new Browser();

  /** Two groups of five, in which every pair has an arc, and one vertex with an arc of weight 0. */
  private static Digraph table() {
    DigraphBuilder table = Digraph.builder().nameWeights("<b>tons");
    IntStream.rangeClosed(0, 10).forEach(u -> table.vertex("id" + u));
    for (int u = 0; u < 10; u++) {
      for (int v = 0; v < 10; v++) {
        table.addTypedArc(u, v, table.type(u < v ? "up" : "down"), u / 5 == v / 5 ? 50 : -0.1);
      }
    }
    return table.addTypedArc(0, 10, 0, 0).build();
  }

  private static Clustering known() {
    int[] labels = IntStream.rangeClosed(0, 10).map(u -> u / 5).toArray();
    return Clustering.of(
        table(), labels, Evidence.of("planted", true).withWeights(true).withTypes(true));
  }

  @Test
  void flowsAreDrawnByTheirAbsoluteWeightUnderTheUsersUnit() throws IOException {
    browser.open(Report.of(known()).html());

    assertThat(browser.find("header").getText())
        .contains("2 groups that are communities", "2,005 absolute <b>tons");
    assertThat(browser.attributes(".arrow", "aria-label"))
        .anyMatch(tip -> tip.contains("1,000 absolute <b>tons observed, 501 expected"))
        .anyMatch(tip -> tip.contains("2.5 absolute <b>tons observed"));
    assertThat(browser.problems()).isEmpty();
    assertThat(browser.layoutFaults()).isEmpty();
  }

  @Test
  void aVertexIsShownByItsNameAndFoundByItsIdToo() {
    List<String> names = IntStream.rangeClosed(0, 10).mapToObj(u -> "Port " + u).toList();
    browser.open(Report.of(new Auto().withK(2).cluster(table())).withNames(names).html());

    browser.find("input[type=search]").sendKeys("id10");

    assertThat(browser.find(".card").getText()).contains("Port 10", "id10", "no cluster");
    assertThat(browser.problems()).isEmpty();
  }
}
