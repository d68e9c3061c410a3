package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.terminal.Streams;
import dev.gyre.cli.terminal.TerminalText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalOutputTest {
  private static final String NAME = "a\u001b]0;x\u0007\u009b2J";
  private static final String GRAPH = "source,target\n" + NAME + ",b\nb,東\n東," + NAME + "\n";

  @ParameterizedTest
  @ValueSource(strings = {"cluster -", "walks - -R 3 --length 3 --of r"})
  void aTerminalGetsEscapesAsTextAndAPipeGetsTheExactName(String command) {
    String exact = run(command, false);
    assertThat(exact).contains(NAME, "東");
    assertThat(run(command, true)).isEqualTo(exact.replace(NAME, "a\\x1b]0;x\\x07\\x9b2J"));
  }

  @Test
  void tabsAndLineEndsStayAndACharacterMayArriveInPieces() throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    OutputStream out = new TerminalText(screen);
    for (byte b : "東\t$1\r\nover\rwritten\u202e\nend".getBytes(UTF_8)) {
      out.write(new byte[] {b});
    }
    out.flush();
    assertThat(screen.toString(UTF_8)).isEqualTo("東\t$1\r\nover\\rwritten\\u202e\nend");
  }

  private static String run(String command, boolean terminal) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        Streams.of(new ByteArrayInputStream(GRAPH.getBytes(UTF_8)), out, err, false, terminal);
    assertThat(Main.run(streams, command.split(" "))).as(err.toString(UTF_8)).isZero();
    return out.toString(UTF_8);
  }
}
