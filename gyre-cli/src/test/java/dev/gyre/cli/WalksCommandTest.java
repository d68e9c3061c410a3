package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WalksCommandTest {
  @Test
  void cyclesAreThoseOfTheAppendix() {
    assertThat(Appendix.gyre("walks", "-R", 4, "--length", 3, "--json").succeeded().out())
        .contains("\n  \"cycles\": [6, 3, 0, 3],\n  \"primitiveClasses\": [2, 1, 0, 1],");
    assertThat(Appendix.gyre("walks", "-R", 4, "--length", 6).succeeded().rows())
        .hasSize(1 + 6 * 4)
        .contains(List.of("4", "1", "4", "1"), List.of("6", "2", "6", "0"));
  }

  @Test
  void rowsOfPAndQAndRAreNamedByVertex() {
    assertThat(Appendix.gyre("walks", "--length", 1, "--from", "v4").succeeded().out())
        .isEqualTo("from\tto\trotation\tcount\nv4\tv2\t1\t1\nv4\tv3\t3\t1\n");
    assertThat(Appendix.gyre("walks", "--length", 3, "--of", "P").succeeded().rows())
        .contains(List.of("v1", "v4", "2", "1"));
    assertThat(Appendix.gyre("walks", "--length", 6, "--after", "v3", "v2").succeeded().rows())
        .contains(List.of("v3", "v2", "v3", "v2", "2", "1"));
    assertThat(Appendix.gyre("walks", "--length", 6, "--of", "Q").succeeded().rows())
        .contains(List.of("v1", "v2", "v3", "v2", "2", "1"));
    assertThat(
            Appendix.gyre("walks", "--length", 1, "--of", "r", "--turns", 0.25, "--json")
                .succeeded()
                .out())
        .containsIgnoringWhitespaces("{\"from\": \"v2\", \"to\": \"v4\", \"re\": 0, \"im\": -1}");
  }

  @Test
  void oneWalkIsDescribedAndCompared() {
    assertThat(
            Appendix.gyre("walks", (Object[]) "--walk v1 v2 v3 v1 --compare v2 v3 v1 v2".split(" "))
                .succeeded()
                .out())
        .isEqualTo(
            "length\trotation\tbacktracks\tclosed\ttail\tprimitive\tequivalent\n"
                + "3\t0\tfalse\ttrue\tfalse\ttrue\ttrue\n");
  }

  @Test
  void badRequestsNameTheirCause() {
    Appendix.gyre("walks").failed(2, "--length");
    Appendix.gyre("walks", "--length", 3, "--turns", 0.1).failed(2, "-R");
    Appendix.gyre("walks", "--length", 3, "--of", "Q", "--from", "v1").failed(2, "--after");
    Appendix.gyre("walks", "--length", 3, "--from", "v9").failed(1, "no vertex named 'v9'");
    Appendix.gyre("walks", "--walk", "v1", "v4").failed(1, "no arc joins v1 and v4");
    Appendix.gyre("walks", "--length", 1_000_000_000).failed(1, "the limit is", "one vertex");
  }
}
