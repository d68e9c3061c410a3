package dev.gyre.levels;

import static dev.gyre.model.LogGamma.xLogX;

import dev.gyre.model.Grouping;
import dev.gyre.model.LogGamma;
import dev.gyre.model.Maximum;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The coarser table that a grouping makes of a {@link Layer}: its blocks that are not empty. */
final class Blocks {
  final int groups;

  /** By cluster. */
  final int[] groupOf;

  /** By cell. */
  final int[] blockOf;

  // By block, its groups.
  final int[] source;
  final int[] target;
  final int count;

  Blocks(Layer layer, Grouping grouping) {
    groups = grouping.count();
    groupOf = grouping.labels();
    blockOf = new int[layer.cells];
    source = new int[(int) Math.min(layer.cells, (long) groups * groups)];
    target = new int[source.length];
    int[] rowOf = new int[layer.cells];
    Arrays.setAll(rowOf, cell -> groupOf[layer.source[cell]]);
    Grouping rows = new Grouping(rowOf);
    // One past the block that a target last got; one of an earlier row is stale.
    int[] latest = new int[groups];
    int made = 0;
    for (int place = 0; place < layer.cells; place++) {
      int cell = rows.member(place);
      int to = groupOf[layer.target[cell]];
      if (latest[to] == 0 || source[latest[to] - 1] != rowOf[cell]) {
        source[made] = rowOf[cell];
        target[made] = to;
        latest[to] = ++made;
      }
      blockOf[cell] = latest[to] - 1;
    }
    count = made;
  }

  /** Adds up a value of each cluster by group. */
  double[] sum(double[] byCluster) {
    double[] sums = new double[groups];
    for (int a = 0; a < groupOf.length; a++) {
      sums[groupOf[a]] += byCluster[a];
    }
    return sums;
  }

  /**
   * The nats that the blocks' rates cost, given the counts that they were fitted to: how far a
   * description of those counts falls short of the best Poisson rates. The blocks between groups
   * are a table like the one below, which is what makes the prior nested.
   */
  double price(double[] counts) {
    Layer between = new Layer(groups);
    double[] inside = new double[groups];
    double best = 0;
    for (int block = 0; block < count; block++) {
      double whole = Math.rint(counts[block]);
      if (source[block] == target[block]) {
        inside[source[block]] = whole;
      } else if (whole > 0) {
        between.add(source[block], target[block], whole);
        best += xLogX(whole) - whole - LogGamma.ofFactorial(whole);
      }
    }
    double told = between.cells == 0 ? 0 : LayerFit.plain(between).likelihood();
    // That fit has free factors for each group. Unpaid, they would let a few groups fit anything.
    double factors = (groups - 1) * Math.log1p(Arrays.stream(counts).sum() / groups / groups) / 2;
    return Math.max(0, best - told) + factors + priceInside(inside, between);
  }

  /** The blocks inside groups are negative binomial, around a multiple of what degrees predict. */
  private static double priceInside(double[] inside, Layer between) {
    double all = Arrays.stream(inside).sum();
    if (all == 0) {
      return 0;
    }
    double[] room = new double[inside.length];
    Arrays.setAll(room, r -> (inside[r] + between.sent[r]) * (inside[r] + between.received[r]));
    double rate = all / Arrays.stream(room).sum();
    DoubleUnaryOperator likelihood =
        spread -> {
          double sum = -all * (Math.log1p(1 / spread) + Math.log1p(spread) / spread);
          for (int r = 0; r < inside.length; r++) {
            sum += LogGamma.rise(rate * room[r] / spread, inside[r]) - xLogX(inside[r]) + inside[r];
          }
          return sum;
        };
    double spread = Maximum.of(likelihood, all / inside.length, LayerFit.POISSON, all);
    return -likelihood.applyAsDouble(spread);
  }
}
