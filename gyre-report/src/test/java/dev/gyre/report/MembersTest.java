package dev.gyre.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Evidence;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.report.page.Browser;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.xml.sax.InputSource;

class MembersTest {
  @RegisterExtension static Browser browser = new Browser();

  private static final List<String> SOURCES = List.of("Algae", "Kelp", "Sea grass");
  private static final List<String> SINKS =
      IntStream.rangeClosed(1, 25).mapToObj(i -> "fish " + i).toList();

  private static void openFoodWeb() {
    browser.open(Report.of(Samples.sourcesAndSinks(SOURCES, SINKS)).html());
  }

  private static List<String> listed() {
    return browser.texts("#member-table td:first-child");
  }

  @Test
  void searchFindsPartsOfNamesInAnyCaseAndSaysWhenNothingMatches() {
    openFoodWeb();

    browser.find("input[type=search]").sendKeys("KEL");
    assertThat(listed()).containsExactly("Kelp");
    browser.find("input[type=search]").sendKeys("t");
    assertThat(listed()).isEmpty();
    assertThat(browser.texts("#vertices [role=status]")).containsExactly("Nothing matches.");
  }

  @Test
  void columnsSortBothWaysAndPagesReachEveryVertex() {
    openFoodWeb();

    browser.find("#member-table th:first-child button").click();
    assertThat(listed()).hasSize(20).startsWith("Algae", "fish 1", "fish 2", "fish 3");
    browser.find(".next").click();
    assertThat(listed()).hasSize(8).endsWith("fish 25", "Kelp", "Sea grass");
    browser.find("#member-table th:first-child button").click();
    assertThat(listed()).startsWith("Sea grass", "Kelp", "fish 25");
    browser.find("#member-table th:last-child button").click();
    assertThat(browser.texts("#member-table td:last-child")).containsOnly("3");
  }

  @Test
  void aClickOnAClusterListsItsMembers() {
    openFoodWeb();

    browser.find("#figure-flow .cluster").click();
    assertThat(listed()).isEqualTo(SOURCES);
    browser.find(".notable tr:last-child button").click();
    assertThat(listed()).isEqualTo(SINKS.subList(0, 20));
    browser.find("select option").click();
    assertThat(browser.texts("#vertices [role=status]")).containsExactly("Rows 1 to 20 of 28");
  }

  @Test
  void theKeyboardAloneChoosesACluster() {
    openFoodWeb();

    for (int i = 0;
        i < 12 && !browser.<Boolean>run("return document.activeElement.matches('.cluster')");
        i++) {
      new Actions(browser.driver()).sendKeys(Keys.TAB).perform();
    }
    new Actions(browser.driver()).sendKeys(Keys.ARROW_RIGHT, Keys.ENTER).perform();

    assertThat(listed()).isEqualTo(SINKS.subList(0, 20));
  }

  @Test
  void aVertexThatActsLikeAnotherClusterIsTheMostDoubtful() {
    DigraphBuilder builder = Digraph.builder();
    for (String source : List.of("a", "b", "c")) {
      List.of("x", "y", "misplaced").forEach(sink -> builder.addArc(source, sink));
    }
    builder.addArc("b", "z");
    Digraph graph = builder.build();
    int[] labels = IntStream.range(0, 7).map(u -> "xyz".contains(graph.name(u)) ? 1 : 0).toArray();
    browser.open(Report.of(Clustering.of(graph, labels, Evidence.of("planted", true))).html());

    assertThat(browser.texts(".notable tr:first-child td:nth-child(2) bdi")).startsWith("b");
    assertThat(browser.texts(".notable tr:first-child td:nth-child(3) bdi"))
        .startsWith("misplaced");
  }

  @Test
  void markupInAnyOfTheUsersTextAppearsAsThatText() throws IOException {
    String text = "</script><img src=x onerror=alert(1)>";
    Clustering clustering =
        Samples.sourcesAndSinks(List.of(text), List.of("<!--<script>", "é & 語"));
    browser.open(
        Report.of(clustering, new int[] {0, 0, 0}, List.of(text))
            .withTitle(text)
            .withDetail(text, text)
            .withCommand(text)
            .html());

    assertThat(listed()).containsExactly(text, "<!--<script>", "é & 語");
    for (String place :
        List.of("h1", ".key text", ".notable bdi", "text.class", "dt", "dd", "code")) {
      assertThat(browser.texts(place)).as(place).contains(text);
    }
    assertThat(browser.texts("img")).isEmpty();
    assertThat(browser.download("flow")).contains("&lt;/script&gt;&lt;img").doesNotContain("<img");
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void controlCharactersAndEndlessNamesBreakNeitherThePageNorItsSvg() throws Exception {
    Clustering clustering = Samples.sourcesAndSinks(List.of("bell\7\0"), List.of("w".repeat(9000)));
    browser.open(Report.of(clustering).html(), Browser.PHONE);

    InputSource svg = new InputSource(new StringReader(browser.download("flow")));
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(svg)
            .getDocumentElement()
            .getTextContent();
    assertThat(text).contains("bell\uFFFD\uFFFD", "www…");
    assertThat(browser.layoutFaults()).isEmpty();
  }
}
