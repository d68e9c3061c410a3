package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import org.junit.jupiter.api.Test;

class UsedArcsTest {
  private static DigraphBuilder triangle() {
    return Digraph.builder().addArc("a", "b").addArc("b", "c").addArc("c", "a");
  }

  private static Evidence evidence(Auto auto, DigraphBuilder graph) {
    return auto.cluster(graph.build()).summary().evidence();
  }

  @Test
  void weightsOrRepeatsAreUsedByDefault() {
    assertThat(evidence(new Auto(), triangle()).usesWeights()).isFalse();
    assertThat(evidence(new Auto(), triangle().addArc("a", "b")).usesWeights()).isTrue();
    DigraphBuilder weighted = triangle().addArc("a", "c", 2.5);
    assertThat(evidence(new Auto(), weighted).usesWeights()).isTrue();
    assertThat(evidence(new Auto().withWeights(false), weighted).usesWeights()).isFalse();
  }

  @Test
  void twoTypesOnOnePairAreNoRepeatUnlessTypesAreOff() {
    DigraphBuilder typed = triangle();
    typed.addTypedArc(0, 1, typed.type("pays"));
    assertThat(evidence(new Auto(), typed).usesTypes()).isTrue();
    assertThat(evidence(new Auto(), typed).usesWeights()).isFalse();
    assertThat(evidence(new Auto().withTypes(false), typed).usesTypes()).isFalse();
    assertThat(evidence(new Auto().withTypes(false), typed).usesWeights()).isTrue();
  }

  @Test
  void anArcOfWeightZeroIsLeftOutButStaysInTheCallersGraph() {
    Digraph graph = triangle().addArc("a", "d", 0).addArc("a", "c", 0).addArc("a", "b", 0).build();
    Clustering found = new Auto().withK(1).cluster(graph);
    assertThat(found.graph()).isSameAs(graph);
    assertThat(found.clusters()).containsExactly(0, 0, 0, Clustering.NONE);
    assertThat(found.summary().flow(0, 0)).isEqualTo(3);
    assertThat(new Auto().withK(4).cluster(graph).cluster(3)).isEqualTo(Clustering.NONE);
    assertThat(new Auto().withK(1).withWeights(false).cluster(graph).summary().flow(0, 0))
        .isEqualTo(5);
  }

  @Test
  void weightsThatAreAllZeroGoUnusedWithAWarning() {
    Digraph graph = Digraph.builder().addArc("a", "b", 0).addArc("b", "c", 0).build();
    Summary summary = new Auto().withK(1).cluster(graph).summary();
    assertThat(summary.flow(0, 0)).isEqualTo(2);
    assertThat(summary.evidence().usesWeights()).isFalse();
    assertThat(summary.evidence().warnings()).anyMatch(text -> text.contains("all of them are 0"));
  }
}
