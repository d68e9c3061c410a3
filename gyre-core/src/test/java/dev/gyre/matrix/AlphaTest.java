package dev.gyre.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AlphaTest {
  @Test
  void anglesThatDifferByWholeTurnsAreOnePoint() {
    assertThat(Alpha.ofTurns(-0.75).turns()).isEqualTo(0.25);
    assertThat(Alpha.ofTurns(2.25))
        .isEqualTo(Alpha.root(4))
        .hasSameHashCodeAs(Alpha.root(4))
        .isNotEqualTo(Alpha.root(3));
    assertThat(Alpha.ofTurns(-0.0)).isEqualTo(Alpha.root(1)).hasSameHashCodeAs(Alpha.root(1));
  }
}
