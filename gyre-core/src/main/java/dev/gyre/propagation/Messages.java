package dev.gyre.propagation;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The messages on the edges of a block. Each end holds the factor Σ_b W(a, b) ψ[w→u](b) that its
 * vertex u receives, so ψ[u→w] is u's belief divided by that factor. An edge is thus updated from
 * the beliefs of its two ends alone, in any order and on any machine.
 */
public final class Messages implements Serializable {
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
   * @param beliefs ψ of each vertex of the block, K apart
   */
  public void update(
      EdgeBlock block, int fromPage, int toPage, float[] beliefs, Potentials model, Totals totals) {
    update(new EdgeKernel(block, k), fromPage, toPage, beliefs, model, totals);
  }

  void update(
      EdgeKernel kernel,
      int fromPage,
      int toPage,
      float[] beliefs,
      Potentials model,
      Totals totals) {
    for (int page = fromPage; page < toPage; page++) {
      int first = kernel.block.tiling.firstEdge(page);
      int count = kernel.block.tiling.firstEdge(page + 1) - first;
      if (model.flat) {
        kernel.count(first, count, beliefs, totals);
      } else {
        if (pages[page] == null) {
          pages[page] = new float[2 * k][];
          Arrays.setAll(pages[page], row -> silence(count));
        }
        kernel.update(first, count, pages[page], beliefs, model, totals);
      }
    }
  }

  private float[] silence(int count) {
    float[] factors = new float[count];
    Arrays.fill(factors, 1f / k);
    return factors;
  }

  /**
   * For each vertex of the block and each cluster, the logarithm of the product of its factors.
   * Every page must have been updated.
   */
  public float[] logProducts(EdgeBlock block) {
    float[] all = new float[Math.multiplyExact(block.vertexCount(), k)];
    Products products = new Products(block, k);
    for (int band = 0; band < block.tiling.bands(); band++) {
      products.collect(this, band);
      int last = block.tiling.firstVertex(band + 1);
      for (int u = block.tiling.firstVertex(band); u < last; u++) {
        for (int a = 0; a < k; a++) {
          all[u * k + a] = (float) products.log(u, a);
        }
      }
    }
    return all;
  }

  float[][] page(int page) {
    return pages[page];
  }
}
