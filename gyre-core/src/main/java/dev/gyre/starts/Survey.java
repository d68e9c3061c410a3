package dev.gyre.starts;

import java.util.List;

/**
 * A graph's Bethe Hessians, seen from several {@link View views}. Each is solved when it is first
 * asked for, and only roughly, since propagation does the rest.
 *
 * @param <L> a label for each vertex, wherever those are held
 */
public interface Survey<L> {
  /** How many of the vectors that K clusters would give stand outside the bulk. */
  int outliers(View view, int k);

  /** From now on, spends the whole {@link View#budget} on a view in which nothing stands out. */
  default void deepen() {}

  /** At most K clusters, by k-means on the views' vectors side by side. */
  L labels(List<View> views, int k);
}
