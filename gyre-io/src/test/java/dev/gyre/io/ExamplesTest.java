package dev.gyre.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ExamplesTest {
  @TestFactory
  Stream<DynamicTest> edgeListsAreReadAsTheirAuthorsMeantOrRefused() throws IOException {
    return tests("edge-lists.txt");
  }

  @TestFactory
  Stream<DynamicTest> matricesAreToldFromEdgeLists() throws IOException {
    return tests("matrices.txt");
  }

  @TestFactory
  Stream<DynamicTest> eachFormatFollowsItsSpecification() throws IOException {
    return tests("formats.txt");
  }

  private static Stream<DynamicTest> tests(String resource) throws IOException {
    return Examples.in(resource).stream()
        .map(example -> dynamicTest(example.sentence(), () -> check(example)));
  }

  private static void check(Examples.Example example) {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      String text = example.text().replace("\n", lineEnd);
      if (example.refused()) {
        Reads.refused(text, example.expected().split(" / "));
      } else {
        assertThat(Reads.show(Reads.read(text)))
            .as(example.sentence())
            .isEqualTo(example.expected());
      }
    }
  }
}
