package dev.gyre.benchmarks.accuracy;

import dev.gyre.benchmarks.Markdown;
import dev.gyre.blockmodel.BlockModel;
import dev.gyre.blockmodel.PlantedGraph;
import dev.gyre.cluster.Clustering;
import dev.gyre.cluster.CnbtSpectral;
import dev.gyre.cluster.Limit;
import dev.gyre.cluster.Scores;
import java.util.LinkedHashMap;
import java.util.Map;

/** The default method on planted graphs, beside the limit on the same graphs. */
final class PlantedTables {
  private final Trials trials;

  PlantedTables(Trials trials) {
    this.trials = trials;
  }

  /** The cells of the reference table, on the paper's three models. */
  void paper() {
    Markdown.header("model", "cnbt", "auto", "limit", "target");
    paperModels()
        .forEach(
            (name, model) -> {
              double[] ari =
                  trials.means(
                      model.excludesMutualPairs() ? 5 : 30,
                      seed -> {
                        PlantedGraph planted = model.sample(seed);
                        return new double[] {
                          Trials.ari(new CnbtSpectral(model.k()), planted),
                          Trials.ari(Trials.ON_PAIRS.withK(model.k()), planted),
                          Trials.ari(Limit.of(planted), planted)
                        };
                      });
              boolean met = ari[1] >= (ari[2] >= 0.35 ? ari[2] - 0.02 : ari[0]);
              Markdown.row(name, ari[0], ari[1], ari[2], Trials.verdict(met));
            });
  }

  private static Map<String, BlockModel> paperModels() {
    Map<String, BlockModel> models = new LinkedHashMap<>();
    int[][] sparse = {{4, 1}, {4, 2}, {4, 3}, {3, 2}, {2, 3}};
    for (int[] at : sparse) {
      models.put(
          "sparse, ε = " + at[0] + ", η = " + at[1], BlockModel.sparse(3000, 3, 5, at[0], at[1]));
    }
    for (int[] at : sparse) {
      models.put(
          "hubs, ε = " + at[0] + ", η = " + at[1], BlockModel.hubs(3000, 3, 0.5, at[0], at[1]));
    }
    double[][] oriented = {
      {0.0045, 0}, {0.0045, 0.06}, {0.0045, 0.12}, {0.008, 0.06}, {0.008, 0.18}
    };
    for (double[] at : oriented) {
      models.put(
          "oriented, p = " + at[0] + ", η = " + at[1], BlockModel.oriented(5000, 5, at[0], at[1]));
    }
    return models;
  }

  /** Other patterns, with K given and without; then the calibration over all of them. */
  void patterns() {
    Calibration calibration = new Calibration();
    Markdown.header("pattern", "auto", "limit", "within 0.03", "true K chosen");
    Patterns.all()
        .forEach(
            (name, model) -> {
              double[] mean =
                  trials.means(
                      10,
                      seed -> {
                        PlantedGraph planted = model.sample(seed);
                        Clustering given =
                            Trials.cluster(Trials.ON_PAIRS.withK(model.k()), planted.graph(), 0);
                        calibration.add(given, planted.labels(), model.k());
                        return new double[] {
                          Scores.ari(planted.labels(), given.clusters()),
                          Trials.ari(Limit.of(planted), planted),
                          Trials.groups(Trials.cluster(Trials.ON_PAIRS, planted.graph(), 0))
                                  == model.k()
                              ? 1
                              : 0
                        };
                      });
              Markdown.row(
                  name,
                  mean[0],
                  mean[1],
                  Trials.verdict(mean[0] >= mean[1] - 0.03),
                  Trials.percent(mean[2]));
            });
    calibration.print();
  }

  void noise() {
    Markdown.header("random graph", "K = 1 and not structured", "target");
    Patterns.noise()
        .forEach(
            (name, model) -> {
              double share =
                  trials
                      .means(
                          20,
                          seed -> {
                            Clustering found =
                                Trials.cluster(Trials.ON_PAIRS, model.sample(seed).graph(), 0);
                            return new double[] {
                              found.k() == 1 && !found.summary().structured() ? 1 : 0
                            };
                          })[0];
              Markdown.row(name, Trials.percent(share), Trials.verdict(share >= 0.95));
            });
  }
}
