package dev.gyre.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** A pipeline that was written for release 1.1.0, or saved by it, keeps working. */
class ReleasedPipelineTest {
  private static final Path RELEASE = ReleasedSubmitTest.RECORDS.resolve("1.1.0");

  private final SparkSession spark = LocalSpark.session();
  private final Dataset<Row> arcs = ReleaseRecorder.arcs(spark, RELEASE);

  @Test
  void everyParamKeepsItsTypeAndDefault() throws IOException {
    assertThat(Files.readAllLines(RELEASE.resolve("spark/params.txt")))
        .isNotEmpty()
        .isSubsetOf(ReleaseRecorder.defaults());
  }

  @Test
  void aSavedEstimatorHasItsParamsAndFits() {
    GyreEstimator loaded = GyreEstimator.load(RELEASE.resolve("spark/estimator").toString());

    assertThat(ReleaseRecorder.values(loaded))
        .isEqualTo(ReleaseRecorder.values(ReleaseRecorder.estimator()));
    assertThat(loaded.fit(arcs).assignments().columns())
        .startsWith("vertex", "cluster", "confidence");
  }

  @Test
  void aSavedModelGivesEachArcTheStoredClustersOfItsEnds() {
    Path saved = RELEASE.resolve("spark/model");
    Map<Object, Row> stored =
        LocalSpark.byVertex(spark.read().parquet(saved.resolve("data").toString()));

    GyreModel model = GyreModel.load(saved.toString());

    assertThat(LocalSpark.byVertex(model.assignments())).hasSize(19).isEqualTo(stored);
    List<Row> rows =
        model.transform(arcs).select("from", "to", "srcCluster", "dstCluster").collectAsList();
    assertThat(rows).hasSize(92);
    for (Row row : rows) {
      assertThat(row.getInt(2)).isEqualTo(stored.get(row.get(0)).getInt(1));
      assertThat(row.getInt(3)).isEqualTo(stored.get(row.get(1)).getInt(1));
    }
  }
}
