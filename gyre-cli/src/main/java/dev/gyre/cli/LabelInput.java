package dev.gyre.cli;

import dev.gyre.io.Labels;
import dev.gyre.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the LABELS of a command. */
final class LabelInput {
  private LabelInput() {}

  static Labels read(Path path, Streams streams) throws IOException {
    return path.equals(GraphInput.STANDARD)
        ? Labels.read(streams.in(), GraphInput.name(path), ReadOptions.defaults())
        : Labels.read(path, ReadOptions.defaults());
  }
}
