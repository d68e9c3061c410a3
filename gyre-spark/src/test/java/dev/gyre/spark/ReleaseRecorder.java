package dev.gyre.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Records the Params, a saved estimator and a saved model. {@code compatibility/record} runs this
 * file against a release's jar, so it uses only public classes.
 */
final class ReleaseRecorder {

  private ReleaseRecorder() {}

  public static void main(String[] args) throws IOException {
    Path release = Path.of(args[0]);
    Files.write(release.resolve("spark/params.txt"), defaults());
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 1)
            .getOrCreate()) {
      GyreEstimator estimator = estimator();
      estimator.save(release.resolve("spark/estimator").toString());
      estimator.fit(arcs(spark, release)).save(release.resolve("spark/model").toString());
    }
  }

  static GyreEstimator estimator() {
    return new GyreEstimator("recorded")
        .setSrcCol("from")
        .setDstCol("to")
        .setWeightCol("amount")
        .setCandidates(3)
        .setRuns(1)
        .setSeed(7)
        .setNumPartitions(1);
  }

  static Dataset<Row> arcs(SparkSession spark, Path release) {
    return spark
        .read()
        .option("header", true)
        .option("escape", "\"")
        .schema("from string, to string, amount double")
        .csv(release.resolve("graph.csv").toString());
  }

  static List<String> defaults() {
    List<String> lines = new ArrayList<>(values(new GyreEstimator()));
    lines.addAll(values(new GyreModel("empty")));
    return lines;
  }

  /** Returns a line for each Param, with its class and its value. */
  static List<String> values(Params stage) {
    return Arrays.stream(stage.params()).map(param -> line(stage, param)).toList();
  }

  private static <T> String line(Params stage, Param<T> param) {
    return String.join(
        " ",
        stage.getClass().getSimpleName(),
        param.name(),
        param.getClass().getSimpleName(),
        stage.isDefined(param) ? param.jsonEncode(stage.getOrDefault(param)) : "unset");
  }
}
