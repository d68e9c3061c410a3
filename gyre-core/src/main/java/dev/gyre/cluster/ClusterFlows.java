package dev.gyre.cluster;

import dev.gyre.flow.Flows;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** The flows that have arcs, by the numbers of their clusters. Each is made when it is read. */
final class ClusterFlows extends AbstractList<ClusterFlow> implements RandomAccess {
  private final Summary summary;

  // Each is a source's number in its upper half and a target's in the lower.
  private final long[] pairs;

  ClusterFlows(Summary summary) {
    this.summary = summary;
    Flows flows = summary.byPlace();
    Numbering numbering = summary.numbering();
    pairs =
        IntStream.range(0, flows.k())
            .boxed()
            .flatMapToLong(
                a ->
                    Arrays.stream(flows.arcs().targets(a))
                        .mapToLong(b -> (long) numbering.number(a) << 32 | numbering.number(b)))
            .sorted()
            .toArray();
  }

  @Override
  public ClusterFlow get(int index) {
    return summary.between((int) (pairs[index] >> 32), (int) pairs[index]);
  }

  @Override
  public int size() {
    return pairs.length;
  }
}
