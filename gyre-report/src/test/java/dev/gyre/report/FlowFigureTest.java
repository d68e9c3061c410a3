package dev.gyre.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Pattern;
import dev.gyre.report.page.Browser;
import java.io.IOException;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowFigureTest {
  @RegisterExtension static Browser browser = new Browser();

  private record Disc(double x, double y, double r) {
    double distance(double otherX, double otherY) {
      return Math.hypot(x - otherX, y - otherY);
    }
  }

  private static List<Disc> discs() {
    List<List<Number>> boxes =
        browser.run(
            """
            return [...document.querySelectorAll("#figure-flow .cluster circle")]
              .map(c => c.getBoundingClientRect())
              .map(b => [b.x + b.width / 2, b.y + b.height / 2, b.width / 2])
            """);
    return boxes.stream()
        .map(b -> new Disc(b.get(0).doubleValue(), b.get(1).doubleValue(), b.get(2).doubleValue()))
        .toList();
  }

  @Test
  void aCycleRunsClockwiseRoundARingWithAreasBySize() {
    Clustering clustering = Samples.asPlanted(Samples.cycle(5, 40));
    browser.open(Report.of(clustering).html());

    List<Disc> discs = discs();
    double x = discs.stream().mapToDouble(Disc::x).average().orElseThrow();
    double y = discs.stream().mapToDouble(Disc::y).average().orElseThrow();
    double ring = discs.get(0).distance(x, y);
    for (int c = 0; c < 5; c++) {
      double angle = 2 * Math.PI * c / 5;
      Disc disc = discs.get(c);
      assertThat(disc.distance(x + ring * Math.sin(angle), y - ring * Math.cos(angle)))
          .isLessThan(1);
      assertThat(Math.pow(disc.r() / discs.get(0).r(), 2))
          .isCloseTo(
              (double) clustering.summary().size(c) / clustering.summary().size(0), within(0.01));
    }
  }

  @Test
  void anArrowIsAsWideAsItsArcsAndEndsAtItsTarget() {
    Clustering clustering = Samples.asPlanted(Samples.cycle(3, 40));
    browser.open(Report.of(clustering).html());

    List<Disc> discs = discs();
    double[] perArc = new double[3];
    for (int from = 0; from < 3; from++) {
      int to = (from + 1) % 3;
      String arrow = ".arrow[aria-label^='Cluster %d → cluster %d'] path".formatted(from, to);
      double width = Double.parseDouble(browser.attributes(arrow, "stroke-width").get(1));
      perArc[from] = width / clustering.summary().flow(from, to);
      List<Number> head =
          browser.run(
              "const b = document.querySelectorAll(arguments[0])[2].getBoundingClientRect();"
                  + "return [b.x + b.width / 2, b.y + b.height / 2]",
              arrow);
      assertThat(discs.get(to).distance(head.get(0).doubleValue(), head.get(1).doubleValue()))
          .isLessThan(discs.get(to).r() + 20);
    }
    assertThat(perArc).containsOnly(new double[] {perArc[0]}, within(perArc[0] / 100));
  }

  @Test
  void aHierarchyRunsDownThePageInLayers() {
    Clustering clustering =
        Samples.asPlanted(Samples.planted(9, 30, (a, b) -> b / 3 == a / 3 + 1 ? 3 : 0));
    browser.open(Report.of(clustering).html());

    List<Long> depths = discs().stream().map(disc -> Math.round(disc.y())).toList();
    assertThat(clustering.summary().pattern()).isEqualTo(Pattern.HIERARCHY);
    assertThat(depths).isSorted();
    assertThat(depths.stream().distinct())
        .containsExactly(depths.get(0), depths.get(3), depths.get(6));
  }

  @ParameterizedTest
  @CsvSource({"hierarchy,2", "two-sided,6", "cycle,40", "hierarchy,40", "communities,40"})
  void nothingOverlapsOrIsClippedOnADesktopOrAPhone(String pattern, int k) throws IOException {
    IntBinaryOperator arcs =
        switch (pattern) {
          case "cycle" -> (a, b) -> b == (a + 1) % k ? 4 : 0;
          case "hierarchy" -> (a, b) -> b == a + 1 || b == a + 4 ? 3 : 0;
          case "two-sided" -> (a, b) -> (a + b) % 2 * 2;
          default -> (a, b) -> a == b ? 5 : 0;
        };
    Clustering clustering = Samples.asPlanted(Samples.planted(k, 20, arcs));
    assertThat(clustering.summary().pattern()).hasToString(pattern);
    List<String> names =
        IntStream.range(0, k).mapToObj(c -> "a class with a long name, " + c).toList();
    String html = Report.of(clustering, clustering.clusters(), names).html();

    for (int width : new int[] {Browser.DESKTOP, Browser.PHONE}) {
      browser.open(html, width);
      List<Disc> discs = discs();
      assertThat(discs).hasSize(k).allMatch(disc -> disc.r() >= 6);
      for (int a = 0; a < k; a++) {
        Disc disc = discs.get(a);
        assertThat(discs.subList(0, a))
            .allMatch(o -> o.distance(disc.x(), disc.y()) > o.r() + disc.r());
      }
      assertThat(browser.layoutFaults()).isEmpty();
      assertThat(browser.problems()).isEmpty();
    }
  }

  @Test
  void aVeryLargeKShowsItsLargestClustersAndSaysSo() throws IOException {
    browser.open(Report.of(Samples.asPlanted(Samples.cycle(130, 6))).html());

    assertThat(discs()).hasSize(60);
    assertThat(browser.find("#figure-flow figcaption").getText())
        .contains("the 60 largest clusters");
    assertThat(browser.layoutFaults()).isEmpty();
    assertThat(browser.problems()).isEmpty();
  }
}
