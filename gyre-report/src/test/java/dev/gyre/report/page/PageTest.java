package dev.gyre.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PageTest {
  @RegisterExtension static Browser browser = new Browser();

  private static String bars(String title, String name, double... heights) {
    return Page.html(
        title, title, "other-module/bars.js", Map.of("name", name, "heights", heights));
  }

  @Test
  void anotherModuleDrawsItsOwnFigureInTheSharedFrame() throws IOException {
    browser.open(bars("Bars", "height", 3, Double.NaN, 5));

    assertThat(browser.attributes(".bar", "aria-label")).containsExactly("3", "null", "5");
    assertThat(browser.download("bars")).contains("<title>Bars</title>", ">height</text>");
    assertThat(browser.layoutFaults()).isEmpty();
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void markupAndSlotsInTextStayText() {
    String text = "</title></script><!--<script>{{script}} $1 \\ &amp;";
    browser.open(bars(text, text, 1));

    assertThat(browser.texts("h1, .lead")).containsExactly(text, text);
    assertThat(browser.texts(".axes text")).contains(text);
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void theChecksOfAPageNoticeErrorsRequestsAndBadLayout() throws IOException {
    browser.open(
        """
        <img src="absent.png"><script>throw new Error("broken")</script><p style="width: 5000px">.</p>
        <figure id="f"><svg width="99" height="99"><text y="20">one</text><text y="21">two</text>
        <text x="90" y="60">three</text></svg></figure>
        """);

    List<String> problems = browser.problems();
    assertThat(problems)
        .anyMatch(p -> p.contains("broken"))
        .anyMatch(p -> p.matches("request.*png"));
    assertThat(browser.layoutFaults())
        .containsExactly(
            "the page scrolls sideways", "f has \"two\" over \"one\"", "f clips \"three\"");
  }
}
