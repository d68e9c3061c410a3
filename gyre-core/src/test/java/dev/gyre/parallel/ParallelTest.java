package dev.gyre.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8})
  void loopsInsideLoopsRunEveryTaskOnceAndKeepTheOrder(int threads) {
    Parallel parallel = new Parallel(threads);

    List<List<Integer>> rows = parallel.map(20, row -> parallel.map(50, i -> 50 * row + i));

    assertThat(rows.stream().flatMap(List::stream))
        .containsExactlyElementsOf(IntStream.range(0, 1000).boxed().toList());
  }

  @Test
  void withOneThreadTheCallerRunsTheInnerLoopsToo() {
    Parallel parallel = new Parallel(1);

    List<List<Thread>> used = parallel.map(5, row -> parallel.map(5, i -> Thread.currentThread()));

    assertThat(used.stream().flatMap(List::stream)).containsOnly(Thread.currentThread());
  }
}
