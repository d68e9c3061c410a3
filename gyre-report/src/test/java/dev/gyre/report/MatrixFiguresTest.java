package dev.gyre.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Summary;
import dev.gyre.report.page.Browser;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class MatrixFiguresTest {
  @RegisterExtension static Browser browser = new Browser();

  private static final Clustering TWO_BY_THREE =
      Samples.sourcesAndSinks(List.of("a", "b"), List.of("x", "y", "z"));

  @Test
  void aSmallGraphsMatrixHasOneDarkCellForEachArc() {
    browser.open(Report.of(TWO_BY_THREE).html());

    List<String> rows =
        browser.run(
            """
            const grid = document.querySelector("#figure-adjacency .cursor").getBBox();
            const cells = document.querySelector("#figure-adjacency .cells path");
            const middles = [0.1, 0.3, 0.5, 0.7, 0.9];
            return middles.map(y => middles.map(x => cells.isPointInFill(
              { x: grid.x + x * grid.width, y: grid.y + y * grid.height }) ? "#" : ".").join(""));
            """);
    assertThat(rows).containsExactly("..###", "..###", ".....", ".....", ".....");
  }

  @Test
  void hoverAndArrowKeysSetObservedAgainstExpectedFlow() {
    Clustering clustering = Samples.asPlanted(Samples.cycle(3, 100));
    Summary summary = clustering.summary();
    browser.open(Report.of(clustering).html());

    browser.run("document.querySelector('#figure-adjacency').scrollIntoView()");
    new Actions(browser.driver())
        .moveToElement(browser.find("#figure-adjacency .cursor"), 0, -210)
        .perform();
    assertThat(browser.find(".tip").getText())
        .contains("Cluster 0 → cluster 1", against(summary, 0, 1));

    browser.find("#figure-chance .cursor").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
    assertThat(browser.find(".tip").getText())
        .contains("Cluster 2 → cluster 0", against(summary, 2, 0));
    assertThat(browser.texts("#figure-chance .counts text"))
        .isEqualTo(IntStream.range(0, 9).mapToObj(i -> "" + summary.flow(i / 3, i % 3)).toList());
  }

  private static String against(Summary summary, int from, int to) {
    return String.format(
        Locale.ROOT,
        "%,d arcs observed, %,.0f expected",
        summary.flow(from, to),
        summary.expectedFlow(from, to));
  }

  @Test
  void knownClassesGiveAConfusionMatrixAndScores() {
    // The vertices are a, x, y, z, b. Of the four with a class, one pair agrees, as by chance.
    int[] truth = {0, 0, 1, -1, 0};
    browser.open(Report.of(TWO_BY_THREE, truth, List.of("plant", "animal")).html());

    assertThat(browser.texts("#figure-confusion .class")).containsExactly("plant", "animal");
    assertThat(browser.texts("#figure-confusion .counts text")).containsExactly("2", "1", "1");
    assertThat(browser.texts("#truth dd")).containsExactly("0.000", "0.344", "2", "4");
  }

  @Test
  void classesThatMatchNoVertexAreReportedInPlaceOfScores() {
    browser.open(Report.of(TWO_BY_THREE, new int[] {-1, -1, -1, -1, -1}, List.of()).html());

    assertThat(browser.find("#truth").getText()).contains("No vertex has both");
    assertThat(browser.problems()).isEmpty();
  }
}
