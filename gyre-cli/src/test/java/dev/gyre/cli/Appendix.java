package dev.gyre.cli;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs commands on the graph of the paper's appendix. */
final class Appendix {
  private Appendix() {}

  static Run gyre(String command, Object... options) {
    return Run.piped(
        "v1 v2\nv2 v1\nv1 v3\nv2 v3\nv3 v4\nv4 v2\n",
        Stream.concat(Stream.of(command, "-"), Stream.of(options)).toArray());
  }

  /** Returns the arcs of a directed ring, for requests that are too large. */
  static String ring(int n) {
    return IntStream.range(0, n)
        .mapToObj(u -> u + " " + (u + 1) % n + "\n")
        .collect(Collectors.joining());
  }
}
