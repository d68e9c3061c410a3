package dev.gyre.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** A command's standard streams. Text is UTF-8 under any locale. */
public record Streams(InputStream in, OutputStream out, PrintWriter err, ProgressLine progress) {
  public static Streams of(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    return of(in, out, err, terminal, false);
  }

  /** Takes for each of the two outputs whether it is a terminal. */
  public static Streams of(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean errIsTerminal,
      boolean outIsTerminal) {
    OutputStream results = new BufferedOutputStream(new StandardOutput(out), 1 << 16);
    PrintWriter messages = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    return new Streams(
        in,
        outIsTerminal ? new TerminalText(results) : results,
        messages,
        new ProgressLine(messages, errIsTerminal, System::nanoTime));
  }

  public static Streams system() {
    // System.out would hide a failed write. Only the launcher can tell what standard error is.
    return of(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Boolean.getBoolean("gyre.terminal"),
        Terminals.isStandardOutput());
  }
}
