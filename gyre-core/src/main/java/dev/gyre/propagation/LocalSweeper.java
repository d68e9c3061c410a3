package dev.gyre.propagation;

import dev.gyre.linalg.Parallel;
import java.util.List;
import java.util.stream.Stream;

/** Synchronous sweeps on one machine. The graph alone fixes the tasks, and so the sums. */
public final class LocalSweeper implements Sweeper {
  private static final int MOST_TASKS = 128;
  private static final int PAGES_OF_TASK = 4;

  private final LocalGraph graph;
  private final Beliefs beliefs;
  private final Messages messages;
  private final Parallel parallel;

  /** Takes over the beliefs, which every sweep then updates in place. */
  public LocalSweeper(LocalGraph graph, Beliefs beliefs, Parallel parallel) {
    this.graph = graph;
    this.beliefs = beliefs;
    this.messages = new Messages(graph.block, beliefs.k());
    this.parallel = parallel;
  }

  @Override
  public Totals count(Potentials flat) {
    return pass(flat);
  }

  @Override
  public Totals sweep(Potentials potentials) {
    return pass(potentials);
  }

  private Totals pass(Potentials model) {
    int pages = messages.pageCount();
    int tasks = Math.max(1, Math.min(MOST_TASKS, pages / PAGES_OF_TASK));
    List<Totals> edges =
        parallel.map(
            tasks,
            task -> {
              Totals part = new Totals(model);
              int to = share(pages, task + 1, tasks);
              messages.update(
                  graph.block, share(pages, task, tasks), to, beliefs.values, model, part);
              return part;
            });
    List<Totals> vertices = parallel.map(graph.block.tiling.bands(), band -> update(band, model));
    return Stream.concat(edges.stream(), vertices.stream()).reduce(Totals::add).orElseThrow();
  }

  private Totals update(int band, Potentials model) {
    Totals totals = new Totals(model);
    VertexKernel kernel = new VertexKernel(model, totals);
    Tiling tiling = graph.block.tiling;
    int from = tiling.firstVertex(band);
    int to = tiling.firstVertex(band + 1);
    if (model.flat) {
      for (int u = from; u < to; u++) {
        if (graph.classOf[u] != LocalGraph.ISOLATED) {
          kernel.count(graph.classOf[u], beliefs.values, u * model.k);
        }
      }
    } else {
      kernel.update(graph.classOf, messages.products(graph.block, band), beliefs.values);
    }
    return totals;
  }

  private static int share(int size, int task, int tasks) {
    return (int) ((long) size * task / tasks);
  }
}
