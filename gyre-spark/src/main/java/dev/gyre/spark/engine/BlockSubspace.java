package dev.gyre.spark.engine;

import static dev.gyre.starts.Subspace.WIDTH;

import dev.gyre.model.NullModel;
import dev.gyre.model.Units;
import dev.gyre.search.Workshop;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Routing;
import dev.gyre.spark.blocks.Shared;
import dev.gyre.starts.Signal;
import dev.gyre.starts.SphericalMeans;
import dev.gyre.starts.Subspace;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;

/** The start from a {@link Subspace}, in the blocks. The driver fits the centres to a sample. */
final class BlockSubspace {
  private static final Cargo<float[]> PANEL = Cargo.floats(WIDTH);

  /** A piece's rows of the matrix or its transpose, among its own units and the others it needs. */
  private static final class Side implements Serializable {
    final long[] needed;
    final int[] start;
    final int[] columns;
    final float[] values;

    Side(Piece piece, Units units, Signal signal, int side, float[] scales) {
      int n = units.count();
      int[] entries =
          IntStream.range(0, units.start(n)).filter(e -> units.side(e) == side).toArray();
      boolean[] used = new boolean[n + piece.others.length];
      Arrays.stream(entries).forEach(e -> used[units.neighbour(e)] = true);
      int[] near = IntStream.range(0, used.length).filter(v -> v < n || used[v]).toArray();
      int[] place = new int[used.length];
      IntStream.range(0, near.length).forEach(i -> place[near[i]] = i);
      needed = Arrays.stream(near).skip(n).mapToLong(v -> piece.others[v - n]).toArray();
      start = new int[n + 1];
      columns = new int[entries.length];
      values = new float[entries.length];
      for (int u = 0, i = 0; u < n; u++) {
        for (; i < entries.length && entries[i] < units.start(u + 1); i++) {
          int v = units.neighbour(entries[i]);
          columns[i] = place[v];
          values[i] =
              signal.of(units, entries[i]) * scales[2 * u + side] * scales[2 * v + 1 - side];
        }
        start[u + 1] = i;
      }
    }

    float[] multiply(float[] own, float[] others) {
      float[] y = new float[own.length];
      float[] x = PANEL.concatenate(List.of(own, others));
      Subspace.multiply(start, columns, values, x, y, 0, start.length - 1);
      return y;
    }
  }

  private final Blocks<Piece> pieces;
  private final List<Blocks<Side>> sides = new ArrayList<>();
  private final List<Routing> routings = new ArrayList<>();

  private BlockSubspace(BlockUnits units, Signal signal) {
    Shared<NullModel> noise = units.noise();
    pieces = units.pieces();
    Blocks<float[]> scales =
        units.near(Cargo.floats(2), pieces.map(piece -> scales(piece.shard.units(noise.get()))));
    for (int side : new int[] {0, 1}) {
      Blocks<Side> rows =
          pieces.zip(
              scales,
              (piece, near) -> new Side(piece, piece.shard.units(noise.get()), signal, side, near));
      sides.add(rows.keep());
      routings.add(new Routing(rows.map(own -> own.needed), pieces.map(piece -> piece.own)));
    }
  }

  private static float[] scales(Units units) {
    float[] scales = new float[2 * units.count()];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = Subspace.scale(units, i / 2, i % 2);
    }
    return scales;
  }

  /** Kept labels below K. */
  static Blocks<int[]> labels(BlockUnits units, List<Signal> signals, int k, Workshop workshop) {
    List<Blocks<float[]>> panels = new ArrayList<>();
    for (Signal signal : new LinkedHashSet<>(signals)) {
      BlockSubspace subspace = new BlockSubspace(units, signal);
      for (int i = Collections.frequency(signals, signal); i > 0; i--) {
        panels.addAll(subspace.panels(workshop.random().nextLong()));
      }
      subspace.sides.forEach(Blocks::drop);
      subspace.routings.forEach(Routing::drop);
    }
    // A block's units are in the order of a hash, so its first are a fair sample.
    int share = (k * SphericalMeans.SAMPLE_PER_CENTRE / units.pieces().count() + 1) * WIDTH;
    List<float[]> sample = new ArrayList<>();
    for (Blocks<float[]> panel : panels) {
      sample.add(
          PANEL.concatenate(panel.collect(x -> Arrays.copyOf(x, Math.min(x.length, share)))));
    }
    float[][] centres = SphericalMeans.centres(sample, k, workshop.random(), workshop.parallel());
    Blocks<int[]> labels =
        Blocks.together(panels)
            .with(centres, (rows, all) -> SphericalMeans.labels(rows, all, Blocks.ONE_THREAD));
    panels.forEach(Blocks::drop);
    return labels.keep();
  }

  /** A kept panel of senders, and one of receivers. */
  private List<Blocks<float[]>> panels(long seed) {
    Blocks<float[]> receivers = pieces.map(piece -> noise(piece.own, seed)).keep();
    for (int round = 1; round <= Subspace.ROUNDS; round++) {
      Blocks<float[]> senders = multiply(0, receivers).keep();
      receivers = receivers.replaceBy(multiply(1, senders));
      senders.drop();
      if (round % Subspace.ROUNDS_PER_BASIS == 0) {
        receivers = orthonormalise(receivers);
      }
    }
    return List.of(orthonormalise(multiply(0, receivers).keep()), receivers);
  }

  private static float[] noise(long[] keys, long seed) {
    float[] x = PANEL.neutral(keys.length);
    for (int i = 0; i < x.length; i++) {
      x[i] = Keys.uniform(seed + i % WIDTH, keys[i / WIDTH]) - 0.5f;
    }
    return x;
  }

  private Blocks<float[]> multiply(int side, Blocks<float[]> x) {
    return sides.get(side).zip(x, routings.get(side).scatter(PANEL, x), Side::multiply);
  }

  private static Blocks<float[]> orthonormalise(Blocks<float[]> panel) {
    double[] factor =
        panel.sum(
            x -> {
              double[] gram = new double[WIDTH * WIDTH];
              Subspace.gram(x, 0, x.length / WIDTH, gram);
              return gram;
            });
    Subspace.factor(factor);
    return panel.replaceBy(
        panel.map(
            x -> {
              float[] y = x.clone();
              Subspace.solve(y, 0, y.length / WIDTH, factor);
              return y;
            }));
  }
}
