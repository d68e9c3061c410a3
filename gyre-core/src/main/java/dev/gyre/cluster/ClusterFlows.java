package dev.gyre.cluster;

import dev.gyre.flow.Flows;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** The flows that have arcs, by the numbers of their clusters. Each is made when it is read. */
final class ClusterFlows extends AbstractList<ClusterFlow> implements RandomAccess {
  private final Flows flows;
  private final Numbering numbering;

  // Each is a source's number in its upper half and a target's in the lower.
  private final long[] pairs;

  ClusterFlows(Flows flows, Numbering numbering) {
    this.flows = flows;
    this.numbering = numbering;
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
    int from = numbering.place((int) (pairs[index] >> 32));
    return new ClusterFlow(flows, numbering, from, numbering.place((int) pairs[index]));
  }

  @Override
  public int size() {
    return pairs.length;
  }
}
