package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.cluster.Attribute;
import dev.gyre.cluster.Auto;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** What a guide adds on a faint planted graph, and what a useless one costs. */
final class GuideTable {
  private static final int K = 3;
  private static final double RISE = 0.08;
  private static final double FALL = 0.02;

  private GuideTable() {}

  static void print(Trials trials) {
    double[] ari = trials.means(5, GuideTable::trial);
    Markdown.header("guide", "ARI", "without", "target", "verdict");
    String helps = Trials.verdict(ari[1] >= ari[0] + RISE);
    Markdown.row("right for two vertices in three", ari[1], ari[0], "up by " + RISE, helps);
    String harmless = Trials.verdict(ari[2] >= ari[0] - FALL);
    Markdown.row("random", ari[2], ari[0], "down by " + FALL + " at most", harmless);
  }

  private static double[] trial(int seed) {
    PlantedGraph planted = BlockModel.sparse(3000, K, 5, 4, 1).sample(seed);
    Random random = new Random(seed);
    return new double[] {
      Trials.ari(Trials.ON_PAIRS, planted),
      Trials.ari(guided(planted, 2 / 3.0, random), planted),
      Trials.ari(guided(planted, 1.0 / K, random), planted)
    };
  }

  /** The column names a vertex's class with the chance {@code right}, and else another class. */
  private static Auto guided(PlantedGraph planted, double right, Random random) {
    List<String> column =
        Arrays.stream(planted.labels())
            .map(a -> random.nextDouble() < right ? a : (a + 1 + random.nextInt(K - 1)) % K)
            .mapToObj(a -> "class " + a)
            .toList();
    return Trials.ON_PAIRS.withGuide(List.of(Attribute.ofText("hint", column)));
  }
}
