package dev.gyre.search;

import dev.gyre.graph.Digraph;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.LocalGraph;
import dev.gyre.run.Settings;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Searches the block models that suit a graph. Where clusters differ in degree but have no hubs, θ
 * absorbs much of what tells them apart, so a model without it competes.
 *
 * @param degreeCorrection whether θ may be used
 * @param weights whether arcs fall into layers by weight
 */
public record Models(Digraph graph, boolean degreeCorrection, boolean weights, Settings settings) {
  /** With fewer nats than this in the degrees, θ has next to nothing to absorb. */
  private static final double LEAST_SURPRISE = 10;

  /** The best fit with K clusters, K ≥ 2. */
  public Solution withK(int k) {
    return best(search -> search.withK(k));
  }

  /** The best fit with 2 to {@code maxK} clusters. If its score is not above 0, K = 1 wins. */
  public Solution chooseK(int maxK) {
    return best(search -> search.chooseK(maxK));
  }

  private Solution best(Function<Search, Solution> goal) {
    Solution first = goal.apply(search(degreeCorrection, null));
    if (!degreeCorrection || first.score() <= 0 || DegreeLaw.hasHubs(graph, first.beliefs())) {
      return first;
    }
    double surprise = DegreeLaw.surprise(graph);
    if (surprise < LEAST_SURPRISE) {
      return first;
    }
    return first.or(goal.apply(search(false, first.beliefs())).less(surprise));
  }

  private Search search(boolean corrected, @Nullable Beliefs lead) {
    return new Search(new LocalGraph(graph, corrected, weights), lead, settings);
  }
}
