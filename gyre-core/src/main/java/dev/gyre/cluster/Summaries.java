package dev.gyre.cluster;

import dev.gyre.auto.Answer;
import dev.gyre.consensus.Overlap;
import dev.gyre.flow.Flows;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a {@link Summary} from counts alone. It is public for Spark, and not API. */
@SuppressWarnings("exports")
public final class Summaries {
  private Summaries() {}

  /** Summarises the labels that are in use, which {@code order} lists along the flow. */
  public static Summary of(Flows counted, int[] order, Evidence evidence) {
    return new Summary(counted.select(order), evidence);
  }

  /**
   * Adds what the runs said, and levels of the labels that are in use, in ascending order.
   *
   * @param strays the label of the strays, which is last in the order and in no level; or -1
   */
  public static Summary of(
      Flows counted,
      int[] order,
      Evidence evidence,
      List<int[]> levels,
      Answer<?> answer,
      int strays) {
    int[] used = IntStream.of(order).filter(a -> a != strays).sorted().toArray();
    List<int[]> byLabel = levels.stream().map(level -> BlockFit.byLabel(level, used)).toList();
    return Posterior.summary(
        counted,
        order,
        evidence,
        new Posterior.Extras(byLabel, BlockFit.agreement(answer, counted.k()), strays));
  }

  /** Gives a summary other evidence. */
  public static Summary judged(Summary summary, Evidence evidence) {
    return summary.judged(evidence);
  }

  /**
   * Numbers the clusters as after a {@link Start}, from the vertices by earlier number and place.
   */
  public static Summary following(Summary summary, List<Overlap.Cell> cells) {
    return Start.follow(summary, cells);
  }
}
