package dev.gyre.linalg;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A long complex vector in single precision, with the kernels of Gram–Schmidt.
 *
 * <p>It is cut into pieces of {@link #PIECE} entries, each with one array of real and one of
 * imaginary parts; the last is padded with zeros. So every kernel runs one index over whole arrays,
 * which is the only shape of loop that the JVM's compiler turns into SIMD. Sums are kept per index
 * for the same reason, and come out the same with or without SIMD.
 *
 * <p>Kernels work on the pieces {@code from} to {@code to}, so that callers can share them out.
 */
public final class FloatVector implements Serializable {
  /** The entries in a piece. */
  public static final int PIECE = 1024;

  private final float[][] re;
  private final float[][] im;

  /** Makes a vector of zeros. */
  public FloatVector(int pieces) {
    this.re = new float[pieces][PIECE];
    this.im = new float[pieces][PIECE];
  }

  public int pieces() {
    return re.length;
  }

  /** Returns the real parts of a piece, not copied. */
  public float[] re(int piece) {
    return re[piece];
  }

  /** Returns the imaginary parts of a piece, not copied. */
  public float[] im(int piece) {
    return im[piece];
  }

  /** Adds these pieces' share of {@link Basis#project} to {@code sums}. */
  public void project(FloatVector[] basis, int count, int from, int to, double[] sums) {
    float[] sumRe = new float[PIECE];
    float[] sumIm = new float[PIECE];
    for (int j = 0; j < count; j++) {
      for (int p = from; p < to; p++) {
        addProducts(basis[j].re[p], re[p], 1, basis[j].im[p], im[p], sumRe);
        addProducts(basis[j].re[p], im[p], -1, basis[j].im[p], re[p], sumIm);
      }
      sums[2 * j] += drain(sumRe);
      sums[2 * j + 1] += drain(sumIm);
    }
    for (int p = from; p < to; p++) {
      addProducts(re[p], re[p], 1, im[p], im[p], sumRe);
    }
    sums[2 * count] += drain(sumRe);
  }

  /** Does {@link Basis#subtract} on these pieces. */
  public void subtract(
      FloatVector[] basis, int count, double[] coefficients, double scale, int from, int to) {
    for (int p = from; p < to; p++) {
      for (int j = 0; j < count; j++) {
        float a = (float) -coefficients[2 * j];
        float b = (float) -coefficients[2 * j + 1];
        addMultiple(a, b, basis[j].re[p], basis[j].im[p], re[p], im[p]);
      }
      if (scale != 1) {
        scale((float) scale, re[p]);
        scale((float) scale, im[p]);
      }
    }
  }

  /** Does {@link Basis#rotate} on these pieces. */
  public static void rotate(FloatVector[] basis, ComplexMatrix q, int from, int to) {
    FloatVector rotated = new FloatVector(q.columns());
    for (int p = from; p < to; p++) {
      for (int j = 0; j < q.columns(); j++) {
        Arrays.fill(rotated.re[j], 0);
        Arrays.fill(rotated.im[j], 0);
        for (int i = 0; i < q.rows(); i++) {
          float a = (float) q.re(i, j);
          float b = (float) q.im(i, j);
          addMultiple(a, b, basis[i].re[p], basis[i].im[p], rotated.re[j], rotated.im[j]);
        }
      }
      for (int j = 0; j < q.columns(); j++) {
        System.arraycopy(rotated.re[j], 0, basis[j].re[p], 0, PIECE);
        System.arraycopy(rotated.im[j], 0, basis[j].im[p], 0, PIECE);
      }
    }
  }

  private static void addProducts(
      float[] a, float[] b, float sign, float[] c, float[] d, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * b[i] + sign * c[i] * d[i];
    }
  }

  private static void addMultiple(
      float a, float b, float[] xr, float[] xi, float[] yr, float[] yi) {
    if (a != 0 || b != 0) {
      addTwo(a, xr, -b, xi, yr);
      addTwo(a, xi, b, xr, yi);
    }
  }

  private static void addTwo(float a, float[] x, float b, float[] y, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * x[i] + b * y[i];
    }
  }

  private static void scale(float factor, float[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
  }

  /** Returns the total, and clears the array. */
  private static double drain(float[] sums) {
    double total = 0;
    for (int i = 0; i < PIECE; i += 4) {
      total += (sums[i] + sums[i + 1]) + (sums[i + 2] + sums[i + 3]);
    }
    Arrays.fill(sums, 0);
    return total;
  }
}
