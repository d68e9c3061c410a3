package dev.gyre.propagation;

import dev.gyre.parallel.Parallel;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Synchronous sweeps on one machine. The graph and K fix the tasks, and so the sums. */
public final class LocalSweeper implements Sweeper {
  private static final int MOST_TASKS = 128;

  /** The pages times K that are worth handing to another thread. */
  private static final int LEAST_WORK = 16;

  private final LocalGraph graph;
  private final Beliefs beliefs;
  private final Messages messages;
  private final Parallel parallel;

  // Tasks pass their working memory on, which keeps it in the cache.
  private final Queue<EdgeKernel> idleKernels = new ConcurrentLinkedQueue<>();
  private final Queue<Products> idleProducts = new ConcurrentLinkedQueue<>();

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

  @Override
  public void prime(Potentials potentials) {
    edges(potentials);
  }

  private Totals pass(Potentials model) {
    List<Totals> edges = edges(model);
    List<Totals> vertices = parallel.map(graph.block.tiling.bands(), band -> vertices(band, model));
    return Totals.sum(edges, vertices);
  }

  private List<Totals> edges(Potentials model) {
    int pages = messages.pageCount();
    int tasks =
        Math.max(1, Math.min(MOST_TASKS, pages * Math.min(model.k, LEAST_WORK) / LEAST_WORK));
    return parallel.map(
        tasks, task -> edges(share(pages, task, tasks), share(pages, task + 1, tasks), model));
  }

  private Totals edges(int fromPage, int toPage, Potentials model) {
    Totals totals = Totals.ofEdges(model);
    EdgeKernel kernel =
        Objects.requireNonNullElseGet(
            idleKernels.poll(), () -> new EdgeKernel(graph.block, model.k));
    messages.update(kernel, fromPage, toPage, beliefs.values, model, totals);
    idleKernels.add(kernel);
    return totals;
  }

  private Totals vertices(int band, Potentials model) {
    Totals totals = Totals.ofVertices(model);
    VertexKernel kernel = new VertexKernel(model, totals);
    int from = graph.block.tiling.firstVertex(band);
    int to = graph.block.tiling.firstVertex(band + 1);
    if (model.flat) {
      for (int u = from; u < to; u++) {
        kernel.count(graph.classOf[u], beliefs.values, u * model.k);
      }
    } else {
      Products products =
          Objects.requireNonNullElseGet(
              idleProducts.poll(), () -> new Products(graph.block, model.k));
      products.collect(messages, band);
      kernel.update(from, to, graph.classOf, products, beliefs.values);
      idleProducts.add(products);
    }
    return totals;
  }

  private static int share(int size, int task, int tasks) {
    return (int) ((long) size * task / tasks);
  }
}
