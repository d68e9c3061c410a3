package dev.gyre.spark.engine;

import dev.gyre.model.NullModel;
import dev.gyre.model.Units;
import dev.gyre.search.Likeness;
import dev.gyre.search.Splits;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Groups;
import dev.gyre.spark.blocks.Keys;
import dev.gyre.spark.blocks.Shared;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The power steps of {@link Splits} in the blocks. A feature's sum is made by the owner of its key.
 */
final class BlockSplits {
  // A cluster's sums: of its members, of their features, and of x times those, x and x².
  private static final int MEMBERS = 0;
  private static final int FEATURES = 1;
  private static final int WEIGHED = 2;
  private static final int PLAIN = 3;
  private static final int SQUARED = 4;
  private static final int SUMS = 5;

  /** One block's units, with how many features each has. One that is not to be cut has none. */
  private static final class Members implements Serializable {
    final int[] labels;
    final int[] start;
    final float[] values;
    final float[] rarity;

    Members(Features features, float[] holders) {
      labels = features.labels;
      start = features.start;
      values = features.values;
      rarity = new float[holders.length];
      for (int at = 0; at < rarity.length; at++) {
        rarity[at] = 1 / (holders[at] + 1);
      }
    }

    float[] byFeature(float[] x) {
      float[] terms = new float[values.length];
      for (int u = 0; u < x.length; u++) {
        for (int at = start[u]; at < start[u + 1]; at++) {
          terms[at] = values[at] * x[u];
        }
      }
      return terms;
    }

    /** Each member's regularised mean of x over the others that it is like. */
    float[] spread(float[] x, float[] totals, double[] sums) {
      float[] next = new float[x.length];
      for (int u = 0; u < x.length; u++) {
        for (int at = start[u]; at < start[u + 1]; at++) {
          next[u] += values[at] * (totals[at] - values[at] * x[u]) * rarity[at];
        }
        int row = labels[u] * SUMS;
        next[u] /=
            (float)
                (start[u + 1] - start[u] + (sums[row + FEATURES] + 1) / sums[row + MEMBERS] / 2);
      }
      return next;
    }

    double[] sums(float[] x, int k) {
      double[] sums = new double[k * SUMS];
      for (int u = 0; u < x.length; u++) {
        int row = labels[u] * SUMS;
        double features = start[u + 1] - start[u];
        sums[row + MEMBERS]++;
        sums[row + FEATURES] += features;
        sums[row + WEIGHED] += features * x[u];
        sums[row + PLAIN] += x[u];
        sums[row + SQUARED] += (double) x[u] * x[u];
      }
      return sums;
    }

    /** Returns y without its mean and at norm 1 in each cluster, plus a part of the last step. */
    float[] advance(float[] y, double[] sums, float[] last) {
      float[] x = new float[y.length];
      for (int u = 0; u < x.length; u++) {
        int row = labels[u] * SUMS;
        double mean = sums[row + WEIGHED] / Math.max(1, sums[row + FEATURES]);
        double norm =
            sums[row + SQUARED] - mean * (2 * sums[row + PLAIN] - mean * sums[row + MEMBERS]);
        x[u] = (float) ((y[u] - mean) / Math.sqrt(Math.max(1e-30, norm))) + Splits.KEPT * last[u];
      }
      return x;
    }
  }

  private static final class Features implements Serializable {
    final int[] labels;
    final int[] start;
    final long[] keys;
    final float[] values;

    Features(Piece piece, Units units, int[] near, boolean[] chosen, Likeness likeness) {
      labels = Arrays.copyOf(near, units.count());
      start = new int[labels.length + 1];
      FeatureList list = new FeatureList(piece.nearKeys());
      for (int u = 0; u < labels.length; u++) {
        if (chosen[near[u]]) {
          list.cut = near[u];
          likeness.list(units, near, u, list);
        }
        start[u + 1] = list.count;
      }
      keys = Arrays.copyOf(list.keys, list.count);
      values = Arrays.copyOf(list.values, list.count);
    }
  }

  /** Gives features keys that are the same in all blocks, and that no two clusters share. */
  private static final class FeatureList implements Likeness.Sink {
    private final long[] ids;
    private long[] keys = new long[16];
    private float[] values = new float[keys.length];
    private int count;

    /** The cluster of the member whose features come next. */
    private long cut;

    FeatureList(long[] ids) {
      this.ids = ids;
    }

    @Override
    public void ofUnit(int unit, int channel, float value) {
      add(Keys.mix(ids[unit], cut << 32 | channel), value);
    }

    @Override
    public void ofCluster(int cluster, int channel, float value) {
      add(Keys.mix(cluster, ~(cut << 32 | channel)), value);
    }

    private void add(long key, float value) {
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      keys[count] = key;
      values[count++] = value;
    }
  }

  private BlockSplits() {}

  /**
   * Returns kept labels in which one side of each chosen cluster a has become {@code sideOf[a]}.
   */
  static Blocks<int[]> cut(
      BlockUnits units,
      Blocks<int[]> labels,
      int[] sideOf,
      Likeness likeness,
      int steps,
      long seed) {
    Shared<NullModel> noise = units.noise();
    int k = sideOf.length;
    boolean[] chosen = new boolean[k];
    IntStream.range(0, k).forEach(a -> chosen[a] = sideOf[a] != a);
    Blocks<Features> features =
        units
            .pieces()
            .zip(
                units.near(Cargo.labels(), labels),
                (piece, near) ->
                    new Features(piece, piece.shard.units(noise.get()), near, chosen, likeness))
            .keep();
    Groups alike = new Groups(features.map(own -> own.keys));
    Cargo<float[]> cargo = Cargo.floats(1);
    Blocks<float[]> holders = alike.total(cargo, features.map(own -> Cargo.ones(own.keys.length)));
    Blocks<Members> members = features.zip(holders, Members::new).keep();
    features.drop();
    Blocks<float[]> x = labels.map(own -> new float[own.length]).keep();
    Blocks<float[]> y = units.pieces().map(piece -> noise(piece.own, seed)).keep();
    for (int step = 0; step <= steps; step++) {
      double[] sums = members.zip(y, (own, values) -> own.sums(values, k)).sum(part -> part);
      x = x.replaceBy(members.zip(y, x, (own, values, last) -> own.advance(values, sums, last)));
      if (step < steps) {
        Blocks<float[]> totals = alike.total(cargo, members.zip(x, Members::byFeature));
        y =
            y.replaceBy(
                members.zip(x, totals, (own, values, all) -> own.spread(values, all, sums)));
      }
    }
    Blocks<int[]> cut =
        labels.zip(
            x,
            (own, side) ->
                IntStream.range(0, own.length)
                    .map(u -> side[u] > 0 ? sideOf[own[u]] : own[u])
                    .toArray());
    Stream.of(members, x, y).forEach(Blocks::drop);
    alike.drop();
    return cut.keep();
  }

  private static float[] noise(long[] keys, long seed) {
    float[] x = new float[keys.length];
    for (int u = 0; u < x.length; u++) {
      x[u] = Keys.uniform(seed, keys[u]) - 0.5f;
    }
    return x;
  }
}
