package dev.gyre.cli.commands;

import dev.gyre.cli.options.GraphInput;
import dev.gyre.cli.terminal.Streams;
import dev.gyre.io.GraphFile;
import dev.gyre.io.WeightUse;
import dev.gyre.run.Settings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;

/**
 * Reads a graph under {@code --weighted}, which repeated rows satisfy too. The reader refuses any
 * file that has no weights, so such a file is read again to see whether it has repeats.
 */
final class RequiredWeights {
  /** The bytes of standard input that are kept for a second reading. */
  private static final int KEPT = 1 << 26;

  private RequiredWeights() {}

  static GraphFile read(GraphInput input, Streams streams, Settings settings, boolean whole)
      throws IOException {
    BufferedInputStream in = new BufferedInputStream(streams.in());
    in.mark(KEPT);
    Streams marked = new Streams(in, streams.out(), streams.err(), streams.progress());
    try {
      return input.read(marked, settings, WeightUse.REQUIRED, whole);
    } catch (IOException refusal) {
      if (String.valueOf(refusal.getMessage()).contains("the file has no weights;")
          && rewind(input, in)) {
        GraphFile file = input.read(marked, settings, WeightUse.IF_VALID, whole);
        if (file.graph().repeatedArcs() > 0) {
          return file;
        }
      }
      throw refusal;
    }
  }

  private static boolean rewind(GraphInput input, BufferedInputStream in) {
    if (!input.path.equals(GraphInput.STANDARD)) {
      return Files.isRegularFile(input.path) || Files.isDirectory(input.path);
    }
    try {
      in.reset();
      return true;
    } catch (IOException tooLong) {
      return false;
    }
  }
}
