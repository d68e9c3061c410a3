package dev.gyre.cli;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Edge lists whose answer is known. */
final class Arcs {
  private Arcs() {}

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }

  static String arc(Object source, Object target) {
    return source + "\t" + target + "\n";
  }

  static String complete(String prefix, int n) {
    return lines(n * n, i -> i / n == i % n ? "" : arc(prefix + i / n, prefix + i % n));
  }

  /** Returns groups g0, g1, ... of which each member points to all of the next group. */
  static String cycleOfGroups(int groups, int size) {
    return lines(
        groups * size,
        u -> lines(size, j -> arc(member(u / size, u % size), member((u / size + 1) % groups, j))));
  }

  static String member(int group, int index) {
    return "g" + group + "." + index;
  }
}
