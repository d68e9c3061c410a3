package dev.gyre.cli;

import dev.gyre.io.ReadOptions;
import picocli.CommandLine.Option;

/** The options that settle what a graph's file cannot say for itself. */
final class ReaderOptions {
  @Option(names = "--reverse", description = "Turn every arc round.")
  boolean reverse;

  ReadOptions toReadOptions() {
    return ReadOptions.defaults().withReverse(reverse);
  }
}
