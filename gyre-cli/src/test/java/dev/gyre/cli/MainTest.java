package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void theVersionIsTheBuilds() {
    assertThat(Run.gyre("--version").succeeded().out()).matches("gyre \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void noCommandIsBadUsageThatListsTheCommands() {
    Run.gyre().failed(2, "info", "gyre --help");
  }

  @Test
  void aMistypedCommandOrOptionGetsASuggestion() {
    Run.gyre("inf").failed(2, "unknown command 'inf'", "Did you mean", "info");
    Run.gyre("info", "a.tsv", "b.tsv").failed(2, "did not expect 'b.tsv'");
    Run.gyre("info", "-", "--jsn").failed(2, "Did you mean --json", "gyre info --help");
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    String help = Run.gyre("--help").succeeded().out();
    var commands =
        help.substring(help.indexOf("Commands:"), help.indexOf("Example:"))
            .lines()
            .filter(line -> line.matches("  \\w+ .*"))
            .map(line -> line.strip().split(" ")[0])
            .toList();
    assertThat(commands).contains("info");
    for (String command : commands) {
      assertThat(Run.gyre(command, "--help").succeeded().out())
          .containsSubsequence("Example", "gyre " + command);
    }
  }
}
