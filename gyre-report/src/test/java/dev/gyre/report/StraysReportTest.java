package dev.gyre.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Auto;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.report.page.Browser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StraysReportTest {
  @RegisterExtension static Browser browser = new Browser();

  /** A cycle of five groups of eight, beside separate pairs. */
  private static String page(int pairs) {
    DigraphBuilder graph = Digraph.builder();
    for (int u = 0; u < 40; u++) {
      for (int v = (u + 1) % 5; v < 40; v += 5) {
        graph.addArc("v" + u, "v" + v);
      }
    }
    for (int i = 0; i < pairs; i++) {
      graph.addArc("p" + i, "q" + i);
    }
    return Report.of(new Auto().cluster(graph.build())).html();
  }

  @Test
  void straysAreNamedAndLeaveTheFlowFigureAsItWas() throws IOException {
    browser.open(page(0));
    List<String> arrows = browser.attributes(".arrow", "aria-label");
    List<String> discs = browser.attributes(".cluster", "transform");

    browser.open(page(1000));

    assertThat(browser.attributes(".arrow", "aria-label")).hasSize(5).isEqualTo(arrows);
    assertThat(browser.attributes(".cluster", "transform")).hasSize(5).isEqualTo(discs);
    assertThat(browser.find("header").getText())
        .contains("2,000 in cluster 5", "Bits per arc", "independent runs");
    assertThat(browser.find("body").getText())
        .contains(
            "This leaves out cluster 5, the strays.", "K = 6 with the strays", "a cycle of 5");
    assertThat(browser.attributes(".points circle", "r")).hasSize(40);
    assertThat(browser.problems()).isEmpty();
    assertThat(browser.layoutFaults()).isEmpty();
  }
}
