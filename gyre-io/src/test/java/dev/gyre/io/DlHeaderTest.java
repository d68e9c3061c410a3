package dev.gyre.io;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DlHeaderTest {
  @ParameterizedTest
  @ValueSource(strings = {"dl nr=1 nc=2 labels: a data: 0 1", "dl n=1 labels: a n=2 data: 0 1 0 0"})
  void labelsThatDoNotFitTheRowsOrColumnsAreRefused(String text) {
    Reads.refused(text, "line 1", "row labels:", "column labels:");
  }
}
