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
    final float[] rarity;

    Members(int[] labels, int[] start, float[] holders) {
      this.labels = labels;
      this.start = start;
      rarity = new float[holders.length];
      for (int at = 0; at < rarity.length; at++) {
        rarity[at] = 1 / (holders[at] + 1);
      }
    }

    float[] byFeature(float[] x) {
      float[] values = new float[rarity.length];
      for (int u = 0; u < x.length; u++) {
        Arrays.fill(values, start[u], start[u + 1], x[u]);
      }
      return values;
    }

    /** Each member's regularised mean of x over the others that it is like. */
    float[] spread(float[] x, float[] totals, double[] sums) {
      float[] next = new float[x.length];
      for (int u = 0; u < x.length; u++) {
        for (int at = start[u]; at < start[u + 1]; at++) {
          next[u] += (totals[at] - x[u]) * rarity[at];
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

    Features(Piece piece, Units units, int[] near, boolean[] chosen, Likeness likeness) {
      long[] ids = piece.nearKeys();
      labels = Arrays.copyOf(near, units.count());
      start = new int[labels.length + 1];
      long[] all = new long[units.start(labels.length) + labels.length];
      int count = 0;
      for (int u = 0; u < labels.length; u++) {
        for (int e = units.start(u); e < units.start(u + 1) && chosen[near[u]]; e++) {
          int v = units.neighbour(e);
          if (likeness != Likeness.ADJACENT) {
            long other = likeness == Likeness.SAME_CLUSTERS ? near[v] : ids[v];
            all[count++] = Keys.mix(other, (long) near[u] << 32 | units.side(e));
          } else if (near[v] == near[u]) {
            all[count++] = ids[v];
          }
        }
        if (likeness == Likeness.ADJACENT && chosen[near[u]]) {
          all[count++] = ids[u];
        }
        start[u + 1] = count;
      }
      keys = Arrays.copyOf(all, count);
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
    Blocks<Members> members =
        features.zip(holders, (own, count) -> new Members(own.labels, own.start, count)).keep();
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
