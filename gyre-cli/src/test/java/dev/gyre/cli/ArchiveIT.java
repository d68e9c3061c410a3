package dev.gyre.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive as a user has it: in a path with a space, behind a link, with no Maven. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  /** The manual's runs are too short to repay Java's optimising compiler. */
  private static final String EXAMPLES =
      "export GYRE_OPTS=-XX:TieredStopAtLevel=1; cd 'my tools'\n";

  @TempDir static Path folder;

  @BeforeAll
  static void install() throws Exception {
    Launch.script(
            folder,
            Map.of("ARCHIVE", System.getProperty("gyre.archive"), "ROOT", Launch.ROOT.toString()),
            """
            mkdir 'my tools' path
            tar -xzf "$ARCHIVE" -C 'my tools' --strip-components 1
            ln -s '../my tools/bin/gyre' path/gyre
            for tool in readlink locale cksum sed mkdir mktemp touch mv rm head tail sort cat ls wc; do
              printf '#!/bin/sh\\nexec "%s" "$@"\\n' "$(command -v $tool)" > path/$tool
              chmod +x path/$tool
            done
            cp "$ROOT/examples/jdk.tsv" .
            """)
        .succeeded();
  }

  private static Run shell(String script) throws IOException, InterruptedException {
    return Launch.script(
        folder,
        Map.of("PATH", folder.resolve("path").toString(), "XDG_CACHE_HOME", folder + "/my cache"),
        script);
  }

  @Test
  void itClustersAGraphAndWritesAReport() throws Exception {
    Run run = shell("gyre cluster - -k 3 --report report.html < jdk.tsv").succeeded();
    assertThat(run.rows()).hasSize(843);
    assertThat(run.err()).startsWith("Read standard input").doesNotContain("\r");
    assertThat(folder.resolve("report.html")).content().contains("java.lang", "d3js.org");
  }

  @Test
  void javaAddsNothingToEitherStreamEvenIfItsStoredClassesAreSpoilt() throws Exception {
    Run first = shell("GYRE_CACHE=spoilt gyre --version").succeeded();
    assertThat(first).isEqualTo(Run.gyre("--version"));
    assertThat(
            shell(
                "for f in spoilt/*.jsa; do [ -s $f ]; rm -f $f; cat jdk.tsv > $f; done; GYRE_CACHE=spoilt gyre --version"))
        .isEqualTo(first);
    assertThat(shell("GYRE_CACHE=jdk.tsv/unwritable gyre --version")).isEqualTo(first);
    assertThat(shell("GYRE_OPTS='-Xmx32m -XX:+UseG1GC' gyre --version")).isEqualTo(first);
  }

  @Test
  void storedClassesThatAreCutShortOrStaleAreStoredAgain() throws Exception {
    String script =
        """
        export GYRE_CACHE=mended
        gyre --version
        for f in mended/*.jsa; do head -c 3000000 $f > cut; mv -f cut $f; done
        GYRE_OPTS=-showversion gyre --version
        touch 'my tools'/lib/picocli-*.jar
        GYRE_OPTS=-showversion gyre --version
        """;
    assertThat(shell(script).succeeded().err().lines())
        .filteredOn(line -> line.contains("sharing"))
        .hasSize(2);
    assertThat(folder.resolve("mended").toFile().list()).hasSize(1);
  }

  @Test
  void theUsersOptionsForJavaWinWhereverTheyAreGiven() throws Exception {
    Files.writeString(
        folder.resolve("options"), "# -XX:+UseZGC\r\n-XX:+UseSerialGC -XX:MaxRAMPercentage=40\r\n");
    for (String setting :
        new String[] {
          "JAVA_TOOL_OPTIONS='-XX:MaxRAMPercentage=40 -XX:+UseSerialGC'",
          "JDK_JAVA_OPTIONS=@options",
          "JAVA_OPTS=@options"
        }) {
      assertThat(flags(setting)).contains("MaxRAMPercentage=40.", "+UseSerialGC");
    }
    assertThat(flags("JAVA_OPTS='-XX:+UseContainerSupport -XX:+DisableExplicitGC'"))
        .contains("MaxRAMPercentage=85.", "+UseParallelGC");
  }

  @Test
  void onlyASmallFileGoesWithoutTheOptimisingCompilerAndGetsTheSameClusters() throws Exception {
    String cluster = "GYRE_OPTS=-XX:+PrintCommandLineFlags gyre cluster ";
    Run small = shell(cluster + "jdk.tsv").succeeded();
    Run large =
        shell("cat jdk.tsv jdk.tsv jdk.tsv > large.tsv; " + cluster + "large.tsv --max-k 1");

    assertThat(small.err()).contains("TieredStopAtLevel=1");
    assertThat(large.succeeded().err()).contains("UseParallelGC").doesNotContain("TieredStop");
    assertThat(shell("GYRE_OPTS=-XX:+TieredCompilation gyre cluster jdk.tsv").out())
        .isEqualTo(small.out());
  }

  private static String flags(String setting) throws Exception {
    Run run = shell(setting + " GYRE_OPTS=-XX:+PrintCommandLineFlags gyre --version").succeeded();
    return run.out() + run.err();
  }

  @Test
  void openJ9GetsOnlyTheBoundOnItsHeap() throws Exception {
    Path java = Files.createDirectories(folder.resolve("j9/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"Eclipse OpenJ9 VM: $*\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertThat(shell("JAVA_HOME=j9 gyre --version").succeeded().out())
        .startsWith("Eclipse OpenJ9 VM: -XX:MaxRAMPercentage=85 -Dgyre.terminalOutput=false -cp ");
  }

  @Test
  void namesAndFileNamesInAnyScriptSurviveAnAsciiOrAbsentLocale() throws Exception {
    for (String locale : new String[] {"C", "xx_XX.UTF-8"}) {
      Run run =
          shell(
              """
              printf 'Zürich\\t東京\\n' > 'naïve 図.tsv'
              unset LC_ALL LC_CTYPE
              LANG=%s gyre cluster 'naïve 図.tsv' -o 'résultat.tsv'
              cat 'résultat.tsv'
              rm 'naïve 図.tsv' 'résultat.tsv'
              """
                  .formatted(locale));
      assertThat(run.succeeded().out()).contains("Zürich\t0", "東京\t0");
      assertThat(run.err()).contains("naïve 図.tsv", "東京");
    }
  }

  @Test
  void aClosedPipeEndsItQuietlyWithItsFilesWritten() throws Exception {
    Run run = shell("gyre generate sparse -n 30000 --labels piped.tsv | head -n 1").succeeded();
    assertThat(run.err()).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("piped.tsv"))).hasSize(30000);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aTerminalGetsAnEscapeAsTextEvenIfTheInputIsAPipe() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/script")), "needs script, to make a terminal");
    Files.writeString(folder.resolve("escape.csv"), "source,target\na\u001b[2J,b\n");
    for (String options : new String[] {"", "-o /dev/tty"}) {
      String command = "cat escape.csv | gyre cluster - " + options + " 2>/dev/null";
      assertThat(
              shell("SHELL=/bin/sh /usr/bin/script -qec '" + command + "' /dev/null")
                  .succeeded()
                  .out())
          .contains("a\\x1b[2J\t")
          .doesNotContain("\u001b");
    }
    assertThat(shell("gyre cluster escape.csv").succeeded().out()).contains("a\u001b[2J\t");
  }

  @Test
  void aFullDiskIsAFailure() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
    shell("gyre generate sparse > /dev/full").failed(1, "cannot write standard output");
    shell("gyre --help > /dev/full").failed(1, "cannot write standard output");
  }

  @Test
  void runningOutOfMemorySaysHowToGiveItMore() throws Exception {
    shell("GYRE_OPTS=-Xmx24m gyre generate sparse -n 5000000")
        .failed(1, "out of memory", "GYRE_OPTS=-Xmx");
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    shell("JAVA_HOME=/absent gyre --version").failed(1, "/absent", "Java 17");
  }

  @Test
  void theShellCompletesCommandsAndMethods() throws Exception {
    String script =
        """
        set +e
        source 'my tools/completion/gyre.bash'
        ask() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"; _complete_gyre; echo "${COMPREPLY[*]}"; }
        ask gyre clu
        ask gyre cluster --method cn
        """;
    assertThat(shell(script).out()).containsSubsequence("cluster", "cnbt", "cnbt-in");
  }

  @Test
  void theExamplesOfTheCommandsPageRunInOrder() throws Exception {
    String commands = String.join("\n", Manual.commands(Manual.page("commands.md")));
    assertThat(shell(EXAMPLES + commands).succeeded().out()).contains("\"ari\": 0.7");
  }

  @ParameterizedTest
  @CsvSource({"paper.md, b.mtx", "report.md, report.html", "recipes.md, groups.gexf"})
  void theCommandsOfAPageRunInOrder(String page, String written) throws Exception {
    String commands = String.join("\n", Manual.commands(Manual.page(page)));
    shell(EXAMPLES + "rm -f " + written + "\n" + commands).succeeded();
    assertThat(folder.resolve("my tools").resolve(written)).isNotEmptyFile();
  }

  @Test
  void theWalkthroughRunsAndFindsWhatItSays() throws Exception {
    Path page = Manual.page("walkthrough.md");
    Run run = shell(EXAMPLES + String.join("\n", Manual.commands(page))).succeeded();
    assertThat(run.err().lines().findFirst().orElseThrow() + "\n" + run.out())
        .startsWith(Manual.blocks(page, "text").get(0));
    assertThat(run.out()).contains("\nsun.util.logging\t");
    assertThat(run.err().replace('\n', ' '))
        .containsPattern("has \\d groups in a hierarchy.* They divide into \\d\\d finer clusters")
        .contains("runs agree on", "% module: java.desktop", "guide 'module' was trusted")
        .containsPattern("[78]\\d\\d vertices kept their cluster, \\d+ moved, 14 came and 0 went");
    Map<String, List<String>> rows = new HashMap<>();
    for (String line : Files.readAllLines(folder.resolve("my tools/groups.tsv"))) {
      List<String> cells = List.of(line.split("\t", -1));
      rows.put(cells.get(0), cells);
    }
    String sink =
        rows.values().stream()
            .map(row -> row.get(3))
            .filter(level -> level.matches("\\d"))
            .max(String::compareTo)
            .orElseThrow();
    assertThat(rows.get("java.lang").get(3))
        .isEqualTo(sink)
        .isNotEqualTo(rows.get("javax.swing").get(3));
    assertThat(folder.resolve("my tools/same.tsv"))
        .content()
        .contains(String.join("\t", rows.get("java.sql").subList(0, 3)));
  }

  @Test
  void theLibrarysExampleRunsOnTheClassPathAndOnTheModulePath() throws Exception {
    Files.writeString(
        folder.resolve("Example.java"), Manual.blocks(Manual.page("library.md"), "java").get(0));
    Files.writeString(folder.resolve("cycle.tsv"), Arcs.cycleOfGroups(3, 8));
    for (String path :
        new String[] {"-cp 'my tools/lib/*'", "-p 'my tools/lib' --add-modules dev.gyre.io"}) {
      Run run = shell("\"$JAVA_HOME/bin/java\" " + path + " Example.java cycle.tsv");
      assertThat(run.succeeded().out()).startsWith("The graph has 3 groups in a cycle");
    }
  }

  @Test
  void everyLibraryHasItsNotice() throws IOException {
    String notices = Files.readString(folder.resolve("my tools/NOTICES.md"));
    assertThat(folder.resolve("my tools/lib").toFile().list())
        .filteredOn(name -> name.endsWith(".jar") && !name.startsWith("gyre-"))
        .isNotEmpty()
        .allSatisfy(
            jar -> assertThat(notices).contains("| " + jar.replaceFirst("-\\d.*", "") + " |"));
  }
}
