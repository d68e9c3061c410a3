package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixCommandTest {
  @TempDir Path folder;

  @Test
  void hermitianAdjacencyIsThatOfTheAppendixWithItsVerticesNamed() {
    Run run = Appendix.gyre("matrix", "--of", "A-alpha", "-R", 4).succeeded();
    assertThat(run.out())
        .startsWith("%%MatrixMarket matrix coordinate complex general\n")
        .contains("% 3 | v3\n");
    assertThat(String.join(", ", body(run)))
        .isEqualTo(
            "4 4 10, 1 2 1 0, 1 3 0 1, 2 1 1 0, 2 3 0 1, 2 4 0 -1,"
                + " 3 1 0 -1, 3 2 0 -1, 3 4 0 1, 4 2 0 1, 4 3 0 -1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--of A                        | real    | 4 4 6     | 4 2 1",
        "--of A-alpha --part in        | real    | 4 4 4     | 2 4 1",
        "--of D                        | real    | 4 4 4     | 2 2 3",
        "--of B                        | real    | 10 10 16  | 1 10 1",
        "--part mutual                 | real    | 10 10 3   | 7 1 1",
        "--of Lambda --turns 0.75      | complex | 10 10 10  | 2 2 0 -1",
        "--of B-alpha                  | complex | 10 10 16  | 1 10 0 -1",
        "--of 2n -R 2                  | complex | 8 8 18    | 6 2 2 0",
        "--of TB --t1 3,0.75           | real    | 30 30 144 | 1 13 0.75",
        "--of TB-directed --t2 4,5,1   | real    | 40 40 256 | 1 40 0.625"
      })
  void eachMatrixHasItsSizeAndEntries(String options, String field, String size, String entry) {
    Run run = Appendix.gyre("matrix", (Object[]) options.split(" ")).succeeded();
    assertThat(run.out()).startsWith("%%MatrixMarket matrix coordinate " + field);
    assertThat(body(run)).startsWith(size).contains(entry);
  }

  @Test
  void indexListsTheEdgesInThePapersOrder() throws IOException {
    Path index = folder.resolve("rows.csv");
    Appendix.gyre("matrix", "-o", folder.resolve("b.mtx"), "--index", index).succeeded();
    assertThat(Files.readAllLines(index))
        .hasSize(11)
        .contains("1,v1,v2,mutual", "5,v4,v2,out", "10,v2,v4,in");
    assertThat(folder.resolve("b.mtx")).content().contains("10 10 16").doesNotContain("v1");
  }

  @Test
  void hubWithTooManyContinuationsIsRefusedAndNothingIsWritten() {
    String star =
        IntStream.range(1, 8000).mapToObj(v -> "0 " + v).collect(Collectors.joining("\n"));
    Run.piped(star, "matrix", "-", "-o", folder.resolve("b.mtx"))
        .failed(1, "63,976,002", "50,000,000", "--of 2n");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void optionsThatDoNotFitAreBadUsage() {
    Appendix.gyre("matrix", "-R", 0).failed(2, "-R must be at least 1");
    Appendix.gyre("matrix", "-R", 3, "--turns", 0.1).failed(2, "give one");
    Appendix.gyre("matrix", "--of", "D", "--part", "in").failed(2, "no parts");
    Appendix.gyre("matrix", "--of", "TB").failed(2, "--t1");
    Appendix.gyre("matrix", "--of", "TB", "--t", "1,2;3").failed(2, "square");
    Appendix.gyre("matrix", "--t1", "3,0.9").failed(2, "--of TB");
  }

  private static List<String> body(Run run) {
    return run.out().lines().filter(line -> !line.startsWith("%")).toList();
  }
}
