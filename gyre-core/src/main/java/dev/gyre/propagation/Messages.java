package dev.gyre.propagation;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The messages on the edges of a block. Each end holds the factor Σ_b W(a, b) ψ[w→u](b) that its
 * vertex u receives, so ψ[u→w] is u's belief divided by that factor. An edge is thus updated from
 * the beliefs of its two ends alone, in any order and on any machine.
 */
public final class Messages implements Serializable {
  /** Edges lie in pages, so that no array limits edges × K. */
  static final int PAGE_BITS = 12;

  static final int PAGE = 1 << PAGE_BITS;

  /** Factors sum to 1 and stay above 1e-10, so this many multiply without underflow. */
  static final int SAFE_PRODUCT = 24;

  private final int k;
  private final int stride;
  private final float[][] pages;

  /** Messages that say nothing. */
  public Messages(EdgeBlock block, int k) {
    this.k = k;
    stride = Potentials.stride(k);
    pages = new float[(block.edgeCount() + PAGE - 1) / PAGE][];
    for (int page = 0; page < pages.length; page++) {
      pages[page] = new float[2 * stride * Math.min(PAGE, block.edgeCount() - page * PAGE)];
      Arrays.fill(pages[page], 1f / k);
    }
  }

  private Messages(Messages other) {
    k = other.k;
    stride = other.stride;
    pages = Arrays.stream(other.pages).map(float[]::clone).toArray(float[][]::new);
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
    for (int page = fromPage; page < toPage; page++) {
      if (k <= FourClusterKernel.WIDTH) {
        FourClusterKernel.update(block, page * PAGE, pages[page], beliefs, model, totals);
      } else {
        new EdgeKernel(model).update(block, page * PAGE, pages[page], beliefs, totals);
      }
    }
  }

  /** Adds to {@code logs} the logarithm of each cluster's product of the factors at a vertex. */
  public void addLogProduct(EdgeBlock block, int vertex, double[] logs, double[] scratch) {
    int last = block.start[vertex + 1];
    for (int from = block.start[vertex]; from < last; from += SAFE_PRODUCT) {
      product(block, from, Math.min(last, from + SAFE_PRODUCT), scratch);
      for (int a = 0; a < k; a++) {
        logs[a] += Math.log(scratch[a]);
      }
    }
  }

  /** Writes the product of the factors at {@code block.ends[from..to)}; fills a whole stride. */
  void product(EdgeBlock block, int from, int to, double[] product) {
    if (stride == FourClusterKernel.WIDTH) {
      FourClusterKernel.product(pages, block.ends, from, to, product);
      return;
    }
    Arrays.fill(product, 1);
    for (int i = from; i < to; i++) {
      int end = block.ends[i];
      float[] page = pages[end >>> (PAGE_BITS + 1)];
      int at = (end & (2 * PAGE - 1)) * stride;
      for (int a = 0; a < k; a++) {
        product[a] *= page[at + a];
      }
    }
  }
}
