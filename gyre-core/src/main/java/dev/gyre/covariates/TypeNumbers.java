package dev.gyre.covariates;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Numbers the types that the model tells apart, from the commonest to the rarest. A weight's sign
 * is part of the type. Immutable.
 */
public final class TypeNumbers implements Serializable {
  private final int[] numbers;
  private final double[] arcs;

  /** Takes the number of arcs that have each {@link #code}. */
  public TypeNumbers(long[] arcsByCode) {
    int[] used =
        IntStream.range(0, arcsByCode.length)
            .filter(code -> arcsByCode[code] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(code -> -arcsByCode[code]))
            .mapToInt(code -> code)
            .toArray();
    numbers = new int[arcsByCode.length];
    for (int number = 0; number < used.length; number++) {
      numbers[used[number]] = number;
    }
    // A type that all arcs have tells nothing.
    arcs =
        Arrays.stream(used)
            .filter(c -> used.length > 1)
            .mapToDouble(c -> (double) arcsByCode[c])
            .toArray();
  }

  /** One number for a user's type, which is 0 where those are not used, and a sign. */
  public static int code(int type, boolean negative) {
    return 2 * type + (negative ? 1 : 0);
  }

  /** The codes of a graph with so many of the user's types, or with none. */
  public static int codeCount(int types) {
    return code(Math.max(1, types), false);
  }

  /** The user's type in a code. */
  public static int type(int code) {
    return code / 2;
  }

  public static boolean isNegative(int code) {
    return code % 2 == 1;
  }

  public int number(int code) {
    return numbers[code];
  }

  /** The arcs of each type; empty if there are not two types to tell apart. */
  public double[] arcs() {
    return arcs.clone();
  }
}
