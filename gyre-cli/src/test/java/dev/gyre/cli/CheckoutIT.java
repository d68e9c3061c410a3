package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code ./gyre} in a fresh copy of the sources, whose path has a space. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutIT {
  @TempDir static Path folder;
  private static Path checkout;
  private static Run firstUse;

  @BeforeAll
  static void startTwoAtOnceThroughALink() throws Exception {
    checkout = Files.createDirectory(folder.resolve("my checkout"));
    firstUse =
        Launch.script(
            folder,
            Map.of("ROOT", Launch.ROOT.toString()),
            """
            (cd "$ROOT" && tar -cf - .mvn pom.xml gyre gyre-*/pom.xml gyre-*/src/main examples) |
              tar -xf - -C 'my checkout'
            ln -s 'my checkout/gyre' link
            echo 'a b' | ./link info - > first &
            echo 'a b' | ./link info - > second
            wait $!
            cmp first second
            cat first
            """);
  }

  @Test
  void theFirstUseBuildsOnceAndLeavesInputAndOutputToTheCommand() {
    assertThat(firstUse.succeeded().out()).isEqualTo(Run.piped("a b\n", "info", "-").out());
    assertThat(firstUse.err()).containsOnlyOnce("gyre: building");
  }

  @Test
  void aChangedSourceIsBuiltAndAFailedBuildSpoilsNothing() throws Exception {
    String source = "gyre-core/src/main/java/Broken.java";
    Files.writeString(checkout.resolve(source), "not Java");
    Run broken = Launch.script(checkout, Map.of(), "./gyre --version");
    Files.delete(checkout.resolve(source));
    assertThat(broken.exit()).isOne();
    assertThat(broken.out()).isEmpty();
    assertThat(broken.err()).contains("Broken.java", "the build failed");
    assertThat(Launch.script(checkout, Map.of(), "./gyre --version"))
        .isEqualTo(Run.gyre("--version"));
  }

  @Test
  void theReadmesCommandsRun() throws Exception {
    List<String> commands =
        Manual.commands(Launch.ROOT.resolve("README.md")).stream()
            .filter(line -> line.startsWith("./gyre "))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      Launch.script(checkout, Map.of(), command).succeeded();
    }
  }
}
