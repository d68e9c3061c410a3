package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
  @TempDir Path folder;

  @Test
  void aSecondRunRepeatsNoTrialAndPrintsTheSameMeans() throws IOException {
    Object[] command = {"reproduce", 1, "--quick", "--methods", "simple-herm", "-o", folder};
    Run first = Run.gyre(command).succeeded();
    int trials = Files.readAllLines(folder.resolve("experiment-1.csv")).size() - 1;
    assertThat(first.out()).startsWith("model\tmethod\tmean_ari\noriented\tsimple-herm\t0.");
    assertThat(first.err()).contains(trials + " run now, 0 kept");
    assertThat(folder.resolve("experiment-1-quick.html")).content().contains("SimpleHerm");

    Run second = Run.gyre(command).succeeded();
    assertThat(second.out()).isEqualTo(first.out());
    assertThat(second.err()).contains("0 run now, " + trials + " kept");
    Run.gyre("reproduce", 1, "--seed", 5, "-o", folder).failed(1, "seed 0", "another folder");
  }

  @Test
  void badUsageIsRefusedBeforeAnythingIsWritten() {
    Run.gyre("reproduce", 3, "-o", folder).failed(2, "1 and 2");
    Run.gyre("reproduce", 1).failed(2, "FOLDER");
    Run.gyre("reproduce", 1, "-o", "-").failed(2, "a folder");
    Run.gyre("reproduce", 1, "--methods", "hern", "-o", folder).failed(2, "hern", "herm");
    assertThat(folder).isEmptyDirectory();
  }
}
