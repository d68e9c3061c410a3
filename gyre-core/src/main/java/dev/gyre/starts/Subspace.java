package dev.gyre.starts;

import dev.gyre.model.Units;
import dev.gyre.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Where each vertex sends and whence it receives, in a few numbers: a few rounds of subspace
 * iteration on the regularised, normalised matrix of a {@link Signal}. It need not converge, since
 * any mix of the leading singular vectors tells the groups apart.
 *
 * <p>Columns come in independent panels of {@link #WIDTH}, each a flat array with a row per vertex.
 */
public final class Subspace {
  public static final int WIDTH = 8;
  public static final int ROUNDS = 6;
  public static final int ROUNDS_PER_BASIS = 3;
  private static final int ROWS_PER_TASK = 2048;

  private final Units units;
  private final int n;
  private final Parallel parallel;

  /** By side: compressed rows of the matrix, and of its transpose. */
  private final int[][] start = new int[2][];

  private final int[][] columns = new int[2][];
  private final float[][] values = new float[2][];
  private final float[][] scale;

  public Subspace(Units units, Parallel parallel) {
    this.units = units;
    this.parallel = parallel;
    n = units.count();
    scale = new float[2][n];
    for (int u = 0; u < n; u++) {
      scale[0][u] = scale(units, u, 0);
      scale[1][u] = scale(units, u, 1);
    }
  }

  /** What a unit's row, or on side 1 its column, is multiplied by. */
  public static float scale(Units units, int u, int side) {
    double regulariser = units.noise().arcs() / units.noise().vertices();
    return (float) (1 / Math.sqrt(units.degree(u, side) + regulariser));
  }

  private void layOut(Signal signal, int side) {
    start[side] = new int[n + 1];
    columns[side] = new int[units.start(n) / 2];
    values[side] = new float[units.start(n) / 2];
    int count = 0;
    for (int u = 0; u < n; u++) {
      for (int e = units.start(u); e < units.start(u + 1); e++) {
        if (units.side(e) == side) {
          int v = units.neighbour(e);
          columns[side][count] = v;
          values[side][count++] = signal.of(units, e) * scale[side][u] * scale[1 - side][v];
        }
      }
      start[side][u + 1] = count;
    }
  }

  /** Returns a panel of senders and one of receivers for each signal, from a random start. */
  public List<float[]> panels(List<Signal> signals, SplittableRandom random) {
    List<float[]> panels = new ArrayList<>();
    for (int i = 0; i < signals.size(); i++) {
      Signal signal = signals.get(i);
      if (i == 0 || !signal.equals(signals.get(i - 1))) {
        parallel.forEach(2, side -> layOut(signal, side));
      }
      float[] senders = new float[Math.multiplyExact(n, WIDTH)];
      float[] receivers = new float[senders.length];
      for (int j = 0; j < receivers.length; j++) {
        receivers[j] = random.nextFloat() - 0.5f;
      }
      for (int round = 1; round <= ROUNDS; round++) {
        multiply(0, receivers, senders);
        multiply(1, senders, receivers);
        if (round % ROUNDS_PER_BASIS == 0) {
          orthonormalise(receivers);
        }
      }
      multiply(0, receivers, senders);
      orthonormalise(senders);
      panels.add(senders);
      panels.add(receivers);
    }
    return panels;
  }

  private void multiply(int side, float[] x, float[] y) {
    parallel.forRanges(
        n,
        ROWS_PER_TASK,
        (from, to) -> multiply(start[side], columns[side], values[side], x, y, from, to));
  }

  /** Some rows of a matrix times a panel. The eight sums stay in registers. */
  public static void multiply(
      int[] rows, int[] column, float[] value, float[] x, float[] y, int from, int to) {
    for (int u = from; u < to; u++) {
      float s0 = 0;
      float s1 = 0;
      float s2 = 0;
      float s3 = 0;
      float s4 = 0;
      float s5 = 0;
      float s6 = 0;
      float s7 = 0;
      for (int e = rows[u], last = rows[u + 1]; e < last; e++) {
        int at = column[e] * WIDTH;
        float w = value[e];
        s7 += w * x[at + 7];
        s6 += w * x[at + 6];
        s5 += w * x[at + 5];
        s4 += w * x[at + 4];
        s3 += w * x[at + 3];
        s2 += w * x[at + 2];
        s1 += w * x[at + 1];
        s0 += w * x[at];
      }
      int at = u * WIDTH;
      y[at + 7] = s7;
      y[at + 6] = s6;
      y[at + 5] = s5;
      y[at + 4] = s4;
      y[at + 3] = s3;
      y[at + 2] = s2;
      y[at + 1] = s1;
      y[at] = s0;
    }
  }

  /** Cholesky QR. A column that the earlier ones explain becomes zero. */
  private void orthonormalise(float[] x) {
    double[] r =
        parallel.sum(n, ROWS_PER_TASK, WIDTH * WIDTH, (from, to, g) -> gram(x, from, to, g));
    factor(r);
    parallel.forRanges(n, ROWS_PER_TASK, (from, to) -> solve(x, from, to, r));
  }

  /** Turns a panel's {@link #gram} matrix into the factor that {@link #solve} takes. */
  public static void factor(double[] r) {
    double least = 1e-10 * r[0] + 1e-60;
    for (int a = 0; a < WIDTH; a++) {
      // The diagonal ends as its inverse.
      r[a * WIDTH + a] = r[a * WIDTH + a] > least ? 1 / Math.sqrt(r[a * WIDTH + a]) : 0;
      for (int b = a + 1; b < WIDTH; b++) {
        r[a * WIDTH + b] *= r[a * WIDTH + a];
      }
      for (int b = a + 1; b < WIDTH; b++) {
        for (int c = b; c < WIDTH; c++) {
          r[b * WIDTH + c] -= r[a * WIDTH + b] * r[a * WIDTH + c];
        }
      }
    }
  }

  public static void gram(float[] x, int from, int to, double[] gram) {
    for (int a = 0; a < WIDTH; a++) {
      for (int b = a; b < WIDTH; b++) {
        double sum = 0;
        for (int at = from * WIDTH; at < to * WIDTH; at += WIDTH) {
          sum += (double) x[at + a] * x[at + b];
        }
        gram[a * WIDTH + b] = sum;
      }
    }
  }

  public static void solve(float[] x, int from, int to, double[] r) {
    for (int at = from * WIDTH; at < to * WIDTH; at += WIDTH) {
      for (int a = 0; a < WIDTH; a++) {
        double value = x[at + a];
        for (int b = 0; b < a; b++) {
          value -= x[at + b] * r[b * WIDTH + a];
        }
        x[at + a] = (float) (value * r[a * WIDTH + a]);
      }
    }
  }
}
