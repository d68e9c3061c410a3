package dev.gyre.search;

import dev.gyre.model.Grouping;
import dev.gyre.model.Units;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/**
 * Cuts clusters in two, each along the main way in which its members differ: the leading
 * eigenvector of their {@link Likeness}, by power steps.
 */
public final class Splits {
  /** Keeping this part of the last step favours the largest eigenvalue over the most negative. */
  public static final float KEPT = 0.4f;

  private final Units units;
  private final Grouping clusters;
  private final Likeness likeness;

  /** Features of types are too many to number in advance, and share so many numbers by a hash. */
  private final int hashed;

  public Splits(Units units, Grouping clusters, Likeness likeness) {
    this.units = units;
    this.clusters = clusters;
    this.likeness = likeness;
    boolean typed = likeness == Likeness.SAME_COVARIATES && units.noise().covariates().hasTypes();
    hashed =
        typed ? Math.min(1 << 28, 4 * Integer.highestOneBit(units.start(units.count()) + 1)) : 0;
  }

  /** Draws so many of the clusters with these sizes, the larger ones more often. */
  public static int[] choose(long[] sizes, int count, SplittableRandom random) {
    double[] turn = new double[sizes.length];
    Arrays.setAll(turn, a -> random.nextExponential() / ((double) sizes[a] - 0.999));
    return IntStream.range(0, turn.length)
        .boxed()
        .sorted(Comparator.comparingDouble(a -> turn[a]))
        .mapToInt(a -> a)
        .limit(count)
        .toArray();
  }

  /**
   * Returns labels in which one side of each chosen cluster a has become K + a.
   *
   * @param steps the power steps; a faint cut needs many
   */
  public int[] cut(int[] chosen, int steps, Workshop workshop) {
    int[] labels = clusters.labels().clone();
    long seed = workshop.random().nextLong();
    Queue<int[]> idle = new ConcurrentLinkedQueue<>();
    workshop
        .parallel()
        .forEach(
            chosen.length,
            i -> {
              int a = chosen[i];
              int[] numbers =
                  Objects.requireNonNullElseGet(
                      idle.poll(), () -> new int[2 * (units.count() + clusters.count()) + hashed]);
              float[] x = new Features(a, numbers).leading(steps, new SplittableRandom(seed + a));
              idle.add(numbers);
              for (int j = 0; j < x.length; j++) {
                labels[clusters.member(clusters.start(a) + j)] += x[j] > 0 ? clusters.count() : 0;
              }
            });
    return labels;
  }

  /** The members' features in compressed rows: members are alike when they share features. */
  private final class Features implements Likeness.Sink {
    private final int members;
    private final int[] start;
    private int[] features;
    private float[] values;
    private int count;

    /** By feature, 1 over its holders and one. */
    private final float[] rarity;

    /** Borrows {@code numbers}, which holds zeros before and after. */
    Features(int cluster, int[] numbers) {
      members = clusters.size(cluster);
      start = new int[members + 1];
      int entries = members;
      for (int i = 0; i < members; i++) {
        int u = clusters.member(clusters.start(cluster) + i);
        entries += units.start(u + 1) - units.start(u);
      }
      features = new int[entries];
      values = new float[entries];
      for (int i = 0; i < members; i++) {
        likeness.list(units, clusters.labels(), clusters.member(clusters.start(cluster) + i), this);
        start[i + 1] = count;
      }
      int[] keys = new int[start[members]];
      int distinct = 0;
      for (int i = 0; i < keys.length; i++) {
        if (numbers[features[i]] == 0) {
          keys[distinct] = features[i];
          numbers[features[i]] = ++distinct;
        }
        features[i] = numbers[features[i]] - 1;
      }
      rarity = new float[distinct];
      for (int i = 0; i < keys.length; i++) {
        rarity[features[i]]++;
      }
      for (int feature = 0; feature < distinct; feature++) {
        rarity[feature] = 1 / (rarity[feature] + 1);
        numbers[keys[feature]] = 0;
      }
    }

    @Override
    public void ofUnit(int unit, int channel, float value) {
      if (count == features.length) {
        features = Arrays.copyOf(features, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      int plain = 2 * (units.count() + clusters.count());
      long mixed = ((long) channel << Integer.SIZE | unit) * 0x9E3779B97F4A7C15L;
      features[count] =
          channel < 2 ? 2 * unit + channel : plain + ((int) (mixed >>> 36) & (hashed - 1));
      values[count++] = value;
    }

    @Override
    public void ofCluster(int cluster, int channel, float value) {
      ofUnit(units.count() + cluster, channel, value);
    }

    float[] leading(int steps, SplittableRandom random) {
      float[] x = new float[members];
      for (int i = 0; i < members; i++) {
        x[i] = random.nextFloat() - 0.5f;
      }
      standardise(x);
      float[] next = new float[members];
      float[] sums = new float[rarity.length];
      for (int step = 0; step < steps; step++) {
        spread(x, sums, next);
        standardise(next);
        for (int i = 0; i < members; i++) {
          x[i] = next[i] + KEPT * x[i];
        }
      }
      return x;
    }

    /** Each member's regularised mean of x over the others that it is like. */
    private void spread(float[] x, float[] sums, float[] next) {
      Arrays.fill(sums, 0);
      for (int i = 0; i < members; i++) {
        for (int at = start[i]; at < start[i + 1]; at++) {
          sums[features[at]] += values[at] * x[i];
        }
      }
      float regulariser = (start[members] + 1f) / members / 2;
      for (int i = 0; i < members; i++) {
        float sum = 0;
        for (int at = start[i]; at < start[i + 1]; at++) {
          sum += values[at] * (sums[features[at]] - values[at] * x[i]) * rarity[features[at]];
        }
        next[i] = sum / (start[i + 1] - start[i] + regulariser);
      }
    }

    /** Removes the constant vector, which only says that all are members, and scales to norm 1. */
    private void standardise(float[] x) {
      double sum = 0;
      for (int i = 0; i < members; i++) {
        sum += (double) x[i] * (start[i + 1] - start[i]);
      }
      float mean = (float) (sum / Math.max(1, start[members]));
      double norm = 1e-30;
      for (int i = 0; i < members; i++) {
        x[i] -= mean;
        norm += (double) x[i] * x[i];
      }
      float scale = (float) (1 / Math.sqrt(norm));
      for (int i = 0; i < members; i++) {
        x[i] *= scale;
      }
    }
  }
}
