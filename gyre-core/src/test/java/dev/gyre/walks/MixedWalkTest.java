package dev.gyre.walks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.graph.Digraph;
import dev.gyre.matrix.SmallGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixedWalkTest {
  private static final Digraph GRAPH = SmallGraphs.appendix();

  @ParameterizedTest
  @CsvSource({
    // vertices, length, rotation, backtracks, closed, tail, primitive
    "21,      1, 0, false, false, false, false",
    "23,      1, 1, false, false, false, false",
    "43,      1, 3, false, false, false, false",
    "1234,    3, 2, false, false, false, false",
    "1232,    3, 0, true,  false, false, false",
    "1231,    3, 0, false, true,  false, true",
    "12121,   4, 0, true,  true,  false, false",
    "123421,  5, 3, false, true,  true,  true",
    "2432432, 6, 2, false, true,  false, false"
  })
  void walksAreAsInTheAppendixTable(
      String vertices,
      int length,
      int rotation,
      boolean backtracks,
      boolean closed,
      boolean tail,
      boolean primitive) {
    MixedWalk walk = walk(vertices);
    assertThat(walk.length()).isEqualTo(length);
    assertThat(walk.rotation(4)).isEqualTo(rotation);
    assertThat(walk.hasBacktracking()).isEqualTo(backtracks);
    assertThat(walk.isClosed()).isEqualTo(closed);
    assertThat(walk.hasTail()).isEqualTo(tail);
    assertThat(walk.isPrimitive()).isEqualTo(primitive);
  }

  @Test
  void cycleIsEquivalentToItsShiftsButNotToItsReverseOrItsSquare() {
    MixedWalk cycle = walk("1231");
    assertThat(cycle.repeat(2).vertices()).isEqualTo(walk("1231231").vertices());
    assertThat(cycle.isEquivalentTo(walk("2312"))).isTrue();
    assertThat(cycle.isEquivalentTo(walk("1321"))).isFalse();
    assertThat(cycle.isEquivalentTo(cycle.repeat(2))).isFalse();
    assertThat(cycle.isEquivalentTo(walk("1234"))).isFalse();
  }

  @Test
  void impossibleWalksAreRefusedWithTheirPlace() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> walk("214"))
        .withMessageContaining("step 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> walk("15"))
        .withMessageContaining("no vertex 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> walk("12").repeat(2))
        .withMessageContaining("only a cycle");
  }

  private static MixedWalk walk(String digits) {
    return MixedWalk.of(GRAPH, digits.chars().map(c -> c - '1').toArray());
  }
}
