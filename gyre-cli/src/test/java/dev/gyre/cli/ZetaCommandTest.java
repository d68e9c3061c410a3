package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZetaCommandTest {
  @Test
  void polynomialAndPrimitiveCyclesAreThoseOfTheAppendix() {
    assertThat(Appendix.gyre("zeta", "-R", 4, "--length", 3, "--json").succeeded().out())
        .contains("\"coefficients\": [1, 0, 0, -2, 0, 0, 2, 2, 1, 0, -4]")
        .contains("\"primitiveClasses\": [[0, 0, 0, 0], [0, 0, 0, 0], [2, 1, 0, 1]]");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.796875, 0",
    "i, 4, 0",
    "-2i, 4225, 240",
    "1+i, 37, -164",
    "-1e1, -39917997999, 0"
  })
  void valueAtAPointIsThatOfThePolynomial(String u, String re, String im) {
    assertThat(Appendix.gyre("zeta", "--at", u).succeeded().rows())
        .contains(List.of("10", "-4"), List.of("1/z", re, im));
  }

  @Test
  void poleHasNoValue() {
    assertThat(Appendix.gyre("zeta", "--at", 1, "--json").succeeded().out())
        .contains("\"value\": null");
  }

  @Test
  void badRequestsNameTheirCause() {
    Appendix.gyre("zeta", "--at", "1,2").failed(2, "0.1+0.2i");
    Appendix.gyre("zeta", "--at", "1e999").failed(2, "finite");
    Run.piped(Appendix.ring(600), "zeta", "-").failed(1, "500 vertices", "short cycles");
  }
}
