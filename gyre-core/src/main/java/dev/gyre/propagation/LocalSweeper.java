package dev.gyre.propagation;

import dev.gyre.linalg.Parallel;
import java.util.List;

/** Synchronous sweeps on one machine. The graph alone fixes the tasks, and so the sums. */
public final class LocalSweeper implements Sweeper {
  private static final int MOST_TASKS = 128;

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
    return pass(flat, false);
  }

  @Override
  public Totals sweep(Potentials potentials) {
    return pass(potentials, true);
  }

  private Totals pass(Potentials model, boolean update) {
    int pages = messages.pageCount();
    int tasks = Math.max(1, Math.min(MOST_TASKS, pages));
    List<Totals> parts =
        parallel.map(
            tasks,
            task -> {
              Totals part = new Totals(model);
              int to = share(pages, task + 1, tasks);
              messages.update(
                  graph.block, share(pages, task, tasks), to, beliefs.values, model, part);
              return part;
            });
    int vertices = graph.classOf.length;
    parallel.forEach(
        tasks,
        task ->
            vertices(
                share(vertices, task, tasks),
                share(vertices, task + 1, tasks),
                new VertexKernel(model, parts.get(task)),
                update));
    return parts.stream().reduce(Totals::add).orElseThrow();
  }

  private void vertices(int from, int to, VertexKernel kernel, boolean update) {
    int stride = Potentials.stride(beliefs.k());
    for (int u = from; u < to; u++) {
      if (graph.classOf[u] == LocalGraph.ISOLATED) {
        continue;
      }
      if (update) {
        kernel.update(graph.classOf[u], graph.block, messages, u, beliefs.values);
      } else {
        kernel.count(graph.classOf[u], beliefs.values, u * stride);
      }
    }
  }

  private static int share(int size, int task, int tasks) {
    return (int) ((long) size * task / tasks);
  }
}
