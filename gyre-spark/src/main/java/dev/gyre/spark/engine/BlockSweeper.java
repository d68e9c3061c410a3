package dev.gyre.spark.engine;

import dev.gyre.model.Chances;
import dev.gyre.propagation.Beliefs;
import dev.gyre.propagation.EdgeBlock;
import dev.gyre.propagation.Messages;
import dev.gyre.propagation.Potentials;
import dev.gyre.propagation.Sweeper;
import dev.gyre.propagation.Totals;
import dev.gyre.propagation.VertexKernel;
import dev.gyre.spark.blocks.Blocks;
import dev.gyre.spark.blocks.Cargo;
import dev.gyre.spark.blocks.Shared;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps in two shuffles: beliefs go to the blocks of edges, and each block sends back the
 * logarithms of its share of every product. Messages never leave their block.
 */
final class BlockSweeper implements Sweeper {

  /** A block's beliefs or messages, and the totals of the sweep that made them. */
  private static final class Swept<T> implements Serializable {
    final T values;
    final @Nullable Totals totals;

    Swept(T values, @Nullable Totals totals) {
      this.values = values;
      this.totals = totals;
    }

    Totals totals() {
      return Objects.requireNonNull(totals);
    }
  }

  private final ModelGraph model;
  private final Blocks<EdgeBlock> edges;
  private final int k;

  /** K floats for each vertex. */
  private Blocks<Swept<float[]>> beliefs;

  private @Nullable Blocks<Swept<Messages>> messages;

  /** Starts from K floats for each vertex. */
  BlockSweeper(ModelGraph model, Blocks<EdgeBlock> edges, Blocks<float[]> start, int k) {
    this.edges = edges;
    this.model = model;
    this.k = k;
    beliefs = start.map(own -> new Swept<>(own, null)).keep();
  }

  /** Beliefs that lean to the labels. */
  static float[] lean(int[] labels, int k) {
    float[] beliefs = Cargo.floats(k).neutral(labels.length);
    for (int u = 0; u < labels.length; u++) {
      Beliefs.lean(labels[u], k, beliefs, u * k);
    }
    return beliefs;
  }

  /** Beliefs in which cluster a has become {@code labelOf[a]}. */
  static float[] merged(Chances chances, int[] labelOf, int k) {
    float[] beliefs = Cargo.floats(k).neutral(chances.vertexCount());
    // A chance that was too small to list must stay below any message that it is divided by.
    Arrays.fill(beliefs, (float) VertexKernel.TINY);
    for (int u = 0; u < chances.vertexCount(); u++) {
      for (int entry = chances.start(u); entry < chances.start(u + 1); entry++) {
        beliefs[u * k + labelOf[chances.cluster(entry)]] += chances.chance(entry);
      }
    }
    return beliefs;
  }

  @Override
  public void prime(Potentials potentials) {
    Blocks<Swept<Messages>> sent = updateEdges(messages, edges.lineage().lend(potentials));
    messages = messages == null ? sent.keep() : messages.replaceBy(sent);
  }

  @Override
  public Totals count(Potentials potentials) {
    Shared<Potentials> shared = edges.lineage().lend(potentials);
    Blocks<Swept<float[]>> counted =
        beliefs.zip(
            model.classOf(),
            (swept, classOf) -> {
              Potentials flat = shared.get();
              Totals totals = Totals.ofVertices(flat);
              VertexKernel kernel = new VertexKernel(flat, totals);
              for (int u : ModelGraph.seen(classOf)) {
                kernel.count(classOf[u], swept.values, u * flat.k());
              }
              return new Swept<>(swept.values, totals);
            });
    return sum(updateEdges(null, shared), counted);
  }

  @Override
  public Totals sweep(Potentials potentials) {
    Shared<Potentials> shared = edges.lineage().lend(potentials);
    Blocks<Swept<Messages>> sent = updateEdges(messages, shared);
    messages = messages == null ? sent.keep() : messages.replaceBy(sent);
    Blocks<float[]> partial = edges.zip(sent, (block, swept) -> swept.values.logProducts(block));
    beliefs =
        beliefs.replaceBy(
            beliefs.zip(
                model.graph().routing().gather(Cargo.floats(k), partial),
                model.classOf(),
                (old, logs, classOf) -> updateVertices(old.values, logs, classOf, shared.get())));
    return sum(sent, beliefs);
  }

  private static Totals sum(Blocks<Swept<Messages>> ofEdges, Blocks<Swept<float[]>> ofVertices) {
    return ofEdges
        .zip(
            ofVertices,
            (first, second) -> Totals.sum(List.of(first.totals()), List.of(second.totals())))
        .reduce(false, parts -> Totals.sum(parts, parts));
  }

  private Blocks<Swept<Messages>> updateEdges(
      @Nullable Blocks<Swept<Messages>> old, Shared<Potentials> potentials) {
    Blocks<float[]> near =
        model.graph().routing().scatter(Cargo.floats(k), beliefs.map(swept -> swept.values));
    int width = k;
    Blocks<Messages> fresh =
        old == null
            ? edges.map(block -> new Messages(block, width))
            : old.map(swept -> swept.values.copy());
    return edges.zip(
        fresh,
        near,
        (block, own, rows) -> {
          Totals totals = Totals.ofEdges(potentials.get());
          own.update(block, 0, own.pageCount(), rows, potentials.get(), totals);
          return new Swept<>(own, totals);
        });
  }

  private static Swept<float[]> updateVertices(
      float[] old, float[] logProducts, int[] classOf, Potentials model) {
    int k = model.k();
    float[] beliefs = old.clone();
    Totals totals = Totals.ofVertices(model);
    VertexKernel kernel = new VertexKernel(model, totals);
    double[] logs = new double[k];
    for (int u = 0; u < classOf.length; u++) {
      if (classOf[u] >= 0) {
        for (int a = 0; a < k; a++) {
          logs[a] = logProducts[u * k + a];
        }
        kernel.update(classOf[u], logs, beliefs, u * k);
      }
    }
    return new Swept<>(beliefs, totals);
  }

  /** The beliefs of the vertices that have arcs. */
  Blocks<Chances> chances() {
    int width = k;
    return model
        .narrow(Cargo.floats(k), beliefs.map(swept -> swept.values))
        .map(rows -> chances(rows, width));
  }

  private static Chances chances(float[] rows, int k) {
    Chances.Builder chances = new Chances.Builder(rows.length / k);
    for (int row = 0; row < rows.length; row += k) {
      for (int a = 0; a < k; a++) {
        chances.add(a, Math.min(1, rows[row + a]));
      }
      chances.endRow();
    }
    return chances.build();
  }

  void drop() {
    beliefs.drop();
    if (messages != null) {
      messages.drop();
    }
  }
}
