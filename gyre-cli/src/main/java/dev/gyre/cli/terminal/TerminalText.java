package dev.gyre.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.Shown;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Passes UTF-8 on to a terminal, with whatever could steer it shown as text. Tabs and line ends
 * stay. It works on whole lines, so that no character is split between two writes.
 */
public final class TerminalText extends OutputStream {
  private static final Pattern BETWEEN_TABS = Pattern.compile("[^\t]++");

  private final OutputStream out;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  public TerminalText(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) throws IOException {
    line.write(b);
    if ((byte) b == '\n') {
      passOn();
    }
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    for (int at = from; at < from + length; at++) {
      write(bytes[at]);
    }
  }

  @Override
  public void flush() throws IOException {
    passOn();
    out.flush();
  }

  private void passOn() throws IOException {
    String text = line.toString(UTF_8);
    line.reset();
    int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
    String shown =
        BETWEEN_TABS
            .matcher(text.substring(0, end))
            .replaceAll(cell -> Matcher.quoteReplacement(Shown.printable(cell.group())));
    out.write((shown + text.substring(end)).getBytes(UTF_8));
  }
}
