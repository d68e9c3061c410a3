package dev.gyre.auto;

import dev.gyre.model.Correction;
import dev.gyre.model.NullModel;
import java.io.Serializable;
import java.util.List;

/**
 * What a search is after.
 *
 * @param leastK 1 if K is chosen
 * @param mostK the same as {@code leastK} if K is given
 * @param byBalance whether all that a cluster sends, against what it receives, counts as evidence.
 *     That is wrong for asking how many groups there are, and better for a summary in K of them
 * @param inertia the nats that a vertex must gain to leave the cluster that it starts in
 */
public record Goal(int leastK, int mostK, boolean byBalance, double inertia)
    implements Serializable {
  public static final Goal ANY_K = new Goal(1, Integer.MAX_VALUE);

  public Goal(int leastK, int mostK) {
    this(leastK, mostK, false, 0);
  }

  public boolean allows(int k) {
    return leastK <= k && k <= mostK;
  }

  /** Whether K is given. */
  public boolean isGiven() {
    return leastK == mostK;
  }

  /** Whether the strays get a cluster of their own, beside so many that the search has found. */
  public boolean hasRoomForStrays(int found) {
    return !isGiven() && found > 1 && found < mostK;
  }

  /** The corrections that may compete. */
  public List<Correction> corrections(NullModel noise) {
    return noise.corrections().stream()
        .filter(correction -> !byBalance || correction != Correction.IN_AND_OUT)
        .toList();
  }

  /** The goal under which a solution was found, where that is a summary in a given K. */
  Goal like(Solution<?> solution) {
    return isGiven() && solution.countsBalance() ? withBalance() : this;
  }

  Goal withBalance() {
    return new Goal(leastK, mostK, true, inertia);
  }

  Goal withInertia(double nats) {
    return new Goal(leastK, mostK, byBalance, nats);
  }
}
