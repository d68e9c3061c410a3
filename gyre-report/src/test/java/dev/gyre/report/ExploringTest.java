package dev.gyre.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Attribute;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.Start;
import dev.gyre.graph.Digraph;
import dev.gyre.report.page.Browser;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Two families of three communities, whose numbers 10 to 60 come from a start. */
class ExploringTest {
  @RegisterExtension static Browser browser = new Browser();

  private static final String MARKUP = "<img src=x>";

  private static Digraph graph;
  private static int[] planted;
  private static int first;
  private static Clustering clustering;
  private static String html;

  @BeforeAll
  static void makeThePage() {
    var sample = Samples.planted(6, 50, (a, b) -> a == b ? 24 : a / 3 == b / 3 ? 5 : 0);
    graph = sample.graph();
    planted = sample.labels();
    first = memberOf(0);
    Start start = Start.of(Arrays.stream(planted).map(c -> 10 * (c + 1)).toArray(), new int[0]);
    Attribute side =
        Attribute.ofText(
            MARKUP, Arrays.stream(planted).mapToObj(c -> c < 3 ? MARKUP : "other side").toList());
    clustering = new Auto().withStart(start).withRuns(2).cluster(graph).describedBy(List.of(side));
    html = Report.of(clustering).html();
  }

  private static int memberOf(int cluster) {
    return IntStream.range(0, planted.length)
        .filter(u -> planted[u] == cluster)
        .min()
        .orElseThrow();
  }

  private static String familyOf(int vertex) {
    return "A" + clustering.levels().get(0).cluster(vertex);
  }

  private static List<String> discs() {
    return browser.texts("#figure-flow .cluster");
  }

  private static void openFirstFamily() {
    browser
        .find("#figure-flow .cluster:nth-child(" + (1 + discs().indexOf(familyOf(first))) + ")")
        .sendKeys(Keys.ENTER);
  }

  private static long arcs(int from, int firstTo, int lastTo) {
    return IntStream.range(0, planted.length)
        .filter(u -> planted[u] == from)
        .flatMap(u -> IntStream.range(graph.rowStart(u), graph.rowStart(u + 1)))
        .filter(
            e ->
                graph.hasArcOut(e)
                    && planted[graph.neighbour(e)] >= firstTo
                    && planted[graph.neighbour(e)] <= lastTo)
        .count();
  }

  @ParameterizedTest
  @ValueSource(ints = {Browser.DESKTOP, Browser.PHONE})
  void aGroupOpensToItsClustersBesideTheOtherGroupsAndClosesAgain(int width) throws IOException {
    browser.open(html, width);
    assertThat(discs()).containsExactly("A0", "A1");
    assertThat(browser.find("header").getText())
        .contains("2 groups", graph.vertexCount() + " vertices kept")
        .doesNotContain("nats", "posterior", "independent runs");

    openFirstFamily();

    String other = familyOf(memberOf(5));
    assertThat(discs()).containsExactlyInAnyOrder("10", "20", "30", other);
    assertThat(String.join("\n", browser.attributes(".arrow", "aria-label")))
        .contains(
            String.format(
                Locale.ROOT, "Cluster 10 → cluster 20\n%,d arcs observed", arcs(0, 1, 1)));
    assertThat(browser.layoutFaults()).isEmpty();

    browser.find(".trail .list").click();
    assertThat(browser.texts("#member-table td:nth-child(2)")).containsOnly(familyOf(first));
    browser.find(".back").click();
    assertThat(discs()).containsExactly("A0", "A1");
    browser.find(".level:nth-child(2)").click();
    assertThat(discs()).containsExactlyInAnyOrder("10", "20", "30", "40", "50", "60");
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void theArcsToAGroupThatStandsBesideAreAllThoseToItsClusters() {
    FlowPlaces places = new FlowPlaces(clustering);
    int[] families =
        places.all().map(c -> clustering.summary().group(0, places.number(c))).toArray();
    int place = places.of(first);

    var diagram = Diagram.inside(places, families, FlowList.of(places)).get(families[place]).data();

    int row = Arrays.binarySearch((int[]) diagram.get("own"), place);
    // The row ends with the fourth disc and its arcs.
    Object[] flows = ((List<?>) ((List<?>) diagram.get("flow")).get(row)).toArray();
    assertThat(flows).endsWith(3, arcs(0, 3, 5));
  }

  @Test
  void aVertexShowsItsPathItsNeighboursClustersAndItsAttributes() {
    browser.open(html);

    browser.find("input[type=search]").sendKeys("" + first);

    long inside =
        IntStream.range(graph.rowStart(first), graph.rowStart(first + 1))
            .filter(e -> graph.hasArcOut(e) && planted[graph.neighbour(e)] == 0)
            .count();
    assertThat(browser.texts(".card .path .chip")).containsExactly(familyOf(first), "10");
    assertThat(browser.texts(".card .partners .amount").get(0))
        .isEqualTo(familyOf(first) + "10 " + inside + " arcs");
    assertThat(browser.texts(".card bdi")).containsExactly("" + first, MARKUP);
  }

  @Test
  void anAttributeColoursTheMapAndTheDiscsAndStaysText() throws IOException {
    browser.open(html);

    browser.find("#flow .colouring option:last-child").click();

    assertThat(browser.texts("#figure-map .legend text"))
        .containsExactlyInAnyOrder(MARKUP, "other side");
    String colour =
        browser
            .attributes("#figure-map .legend circle", "fill")
            .get(browser.texts("#figure-map .legend text").indexOf(MARKUP));
    assertThat(browser.texts("#figure-map .points [fill='" + colour + "']"))
        .hasSize((int) Arrays.stream(planted).filter(c -> c < 3).count());
    assertThat(browser.texts("#figure-flow .cluster .slice")).hasSize(2);
    assertThat(browser.find("#figure-flow .key").getText())
        .contains("100% " + MARKUP + ": " + MARKUP);
    assertThat(browser.texts("img")).isEmpty();
    assertThat(browser.layoutFaults()).isEmpty();
    assertThat(browser.problems()).isEmpty();
  }
}
