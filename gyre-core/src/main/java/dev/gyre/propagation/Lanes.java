package dev.gyre.propagation;

/**
 * Arithmetic on rows that hold one value for each edge of a page. Every loop is short and runs one
 * index over whole arrays, the shape that the JVM's compiler turns into SIMD, and gives the same
 * bits where it does not.
 */
final class Lanes {
  private static final int QUARTER = Tiling.PAGE / 4;

  private Lanes() {}

  static void divide(float[] x, float[] by, int count) {
    for (int e = 0; e < count; e++) {
      x[e] /= by[e];
    }
  }

  static void multiply(float[] x, float[] by, int count) {
    for (int e = 0; e < count; e++) {
      x[e] *= by[e];
    }
  }

  /** x ← top / x. */
  static void invert(float top, float[] x, int count) {
    for (int e = 0; e < count; e++) {
      x[e] = top / x[e];
    }
  }

  /** sum ← sum + x y. */
  static void addProduct(float[] sum, float[] x, float[] y, int count) {
    for (int e = 0; e < count; e++) {
      sum[e] += x[e] * y[e];
    }
  }

  /** old ← keep old + scale fresh. */
  static void blend(float keep, float[] old, float[] scale, float[] fresh, int count) {
    for (int e = 0; e < count; e++) {
      old[e] = keep * old[e] + scale[e] * fresh[e];
    }
  }

  /** sum ← Σ_b weights[at + b] rows[b]. */
  static void combine(float[] sum, float[] weights, int at, float[][] rows, int count) {
    scale(sum, weights[at], rows[0], count);
    int b = 1;
    for (; b + 3 <= rows.length; b += 3) {
      addThree(sum, weights, at + b, rows[b], rows[b + 1], rows[b + 2], count);
    }
    if (b + 2 == rows.length) {
      addTwo(sum, weights[at + b], rows[b], weights[at + b + 1], rows[b + 1], count);
    } else if (b < rows.length) {
      addOne(sum, weights[at + b], rows[b], count);
    }
  }

  /** sum ← Σ_b rows[b]. */
  static void sum(float[] sum, float[][] rows, int count) {
    System.arraycopy(rows[0], 0, sum, 0, count);
    for (int b = 1; b < rows.length; b++) {
      addOne(sum, 1, rows[b], count);
    }
  }

  static void scale(float[] sum, float u, float[] x, int count) {
    for (int e = 0; e < count; e++) {
      sum[e] = u * x[e];
    }
  }

  private static void addOne(float[] sum, float u, float[] x, int count) {
    for (int e = 0; e < count; e++) {
      sum[e] += u * x[e];
    }
  }

  private static void addTwo(float[] sum, float u, float[] x, float v, float[] y, int count) {
    for (int e = 0; e < count; e++) {
      sum[e] += u * x[e] + v * y[e];
    }
  }

  private static void addThree(
      float[] sum, float[] weights, int at, float[] x, float[] y, float[] z, int count) {
    float u = weights[at];
    float v = weights[at + 1];
    float w = weights[at + 2];
    for (int e = 0; e < count; e++) {
      sum[e] += u * x[e] + v * y[e] + w * z[e];
    }
  }

  /**
   * Σ x y, for rows as long as a page that end in zeros. Sums are not made SIMD, so a long row is
   * first folded to a quarter.
   */
  static float dot(float[] x, float[] y, int count, float[] scratch) {
    if (count > QUARTER / 2) {
      return foldedDot(x, y, scratch);
    }
    float sum = 0;
    for (int e = 0; e < count; e++) {
      sum += x[e] * y[e];
    }
    return sum;
  }

  private static float foldedDot(float[] x, float[] y, float[] scratch) {
    for (int e = 0; e < QUARTER; e++) {
      scratch[e] =
          x[e] * y[e]
              + x[e + QUARTER] * y[e + QUARTER]
              + x[e + 2 * QUARTER] * y[e + 2 * QUARTER]
              + x[e + 3 * QUARTER] * y[e + 3 * QUARTER];
    }
    float sum = 0;
    for (int e = 0; e < QUARTER; e += 8) {
      sum +=
          ((scratch[e] + scratch[e + 1]) + (scratch[e + 2] + scratch[e + 3]))
              + ((scratch[e + 4] + scratch[e + 5]) + (scratch[e + 6] + scratch[e + 7]));
    }
    return sum;
  }
}
