package dev.gyre.propagation;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The messages on the edges of a block. Each end holds the factor Σ_b W(a, b) ψ[w→u](b) that its
 * vertex u receives, so ψ[u→w] is u's belief divided by that factor. An edge is thus updated from
 * the beliefs of its two ends alone, in any order and on any machine.
 */
public final class Messages implements Serializable {
  /** Factors sum to 1 and stay above 1e-12, so this many multiply without underflow. */
  private static final int SAFE_PRODUCT = 24;

  private final int k;

  /**
   * By page of the {@link Tiling}, side * K + cluster, and edge. A page is null until its first
   * update, so a census needs no memory for messages.
   */
  private final float[][][] pages;

  /** Messages that say nothing. */
  public Messages(EdgeBlock block, int k) {
    this.k = k;
    pages = new float[block.tiling.pages()][][];
  }

  private Messages(Messages other) {
    k = other.k;
    pages = new float[other.pages.length][][];
    for (int page = 0; page < pages.length; page++) {
      if (other.pages[page] != null) {
        pages[page] = Arrays.stream(other.pages[page]).map(float[]::clone).toArray(float[][]::new);
      }
    }
  }

  public Messages copy() {
    return new Messages(this);
  }

  public int pageCount() {
    return pages.length;
  }

  /**
   * Updates the messages of some pages in place, and adds their sums to {@code totals}.
   *
   * @param beliefs ψ of each vertex of the block, {@link Potentials#stride} apart
   */
  public void update(
      EdgeBlock block, int fromPage, int toPage, float[] beliefs, Potentials model, Totals totals) {
    EdgeKernel kernel = new EdgeKernel(block, beliefs, model, totals);
    for (int page = fromPage; page < toPage; page++) {
      int first = block.tiling.firstEdge(page);
      int count = block.tiling.firstEdge(page + 1) - first;
      if (model.flat) {
        kernel.count(first, count);
      } else {
        if (pages[page] == null) {
          pages[page] = new float[2 * k][];
          Arrays.setAll(pages[page], row -> silence(count));
        }
        kernel.update(first, count, pages[page]);
      }
    }
  }

  private float[] silence(int count) {
    float[] factors = new float[count];
    Arrays.fill(factors, 1f / k);
    return factors;
  }

  /** Adds to {@code logs} the logarithm of each cluster's product of the factors at a vertex. */
  public void addLogProduct(EdgeBlock block, int vertex, double[] logs, double[] scratch) {
    int last = block.start[vertex + 1];
    for (int from = block.start[vertex]; from < last; from += SAFE_PRODUCT) {
      Arrays.fill(scratch, 1);
      for (int place = from; place < Math.min(last, from + SAFE_PRODUCT); place++) {
        int edge = block.ends[place] / 2;
        int page = block.tiling.pageOf(edge, block.types[edge]);
        int at = edge - block.tiling.firstEdge(page);
        for (int a = 0; a < k; a++) {
          scratch[a] *= pages[page][block.ends[place] % 2 * k + a][at];
        }
      }
      for (int a = 0; a < k; a++) {
        logs[a] += Math.log(scratch[a]);
      }
    }
  }

  /**
   * For each vertex of the block and each cluster, the logarithm of the product of its factors.
   * Every page must have been updated.
   */
  public float[] logProducts(EdgeBlock block) {
    float[] all = new float[Math.multiplyExact(block.vertexCount(), k)];
    double[] logs = new double[k];
    for (int band = 0; band < block.tiling.bands(); band++) {
      Products products = products(block, band);
      for (int u = products.from; u < products.to; u++) {
        products.logs(u, logs);
        for (int a = 0; a < k; a++) {
          all[u * k + a] = (float) logs[a];
        }
      }
    }
    return all;
  }

  /** Multiplies out the factors at the vertices of a band. Every page must have been updated. */
  Products products(EdgeBlock block, int band) {
    Tiling tiling = block.tiling;
    Products products = new Products(tiling.firstVertex(band), tiling.firstVertex(band + 1), k);
    tiling.forEnds(
        band,
        (page, from, to, side) -> {
          int end = 2 * tiling.firstEdge(page) + side;
          products.multiply(pages[page], side * k, from, to, block.vertexAt, end);
        });
    return products;
  }
}
