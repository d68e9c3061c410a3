package dev.gyre.propagation;

/**
 * The update of an edge's two messages, for any K. Beliefs and factors are K floats each; a page
 * holds the first end's factor and then the second's. Most of a belief is next to nothing when K is
 * large, so only the clusters that matter are multiplied out.
 */
final class EdgeKernel {
  private static final float NEGLIGIBLE = 1e-4f;

  private final Potentials model;
  private final int k;
  private final Cavity first;
  private final Cavity second;

  EdgeKernel(Potentials model) {
    this.model = model;
    k = model.k;
    first = new Cavity(k);
    second = new Cavity(k);
  }

  void update(EdgeBlock block, int firstEdge, float[] page, float[] beliefs, Totals totals) {
    double edgeLog = 0;
    for (int at = 0, edge = firstEdge; at < page.length; at += 2 * k, edge++) {
      int type = block.types[edge];
      first.load(beliefs, block.vertexAt[2 * edge] * k, page, at);
      second.load(beliefs, block.vertexAt[2 * edge + 1] * k, page, at + k);
      first.send(model.coupling[type]);
      second.send(model.transposed[type]);
      double z = 0;
      for (int i = 0; i < first.count; i++) {
        z += (double) first.weights[i] * second.sent[first.clusters[i]];
      }
      edgeLog += Math.log(z);
      countPairs(totals.pairs[type], 1 / z);
      second.store(page, at, model.damping);
      first.store(page, at + k, model.damping);
    }
    totals.edgeLog += edgeLog;
  }

  private void countPairs(double[] pairs, double scale) {
    for (int i = 0; i < first.count; i++) {
      int row = first.clusters[i] * k;
      double weight = first.weights[i] * scale;
      for (int j = 0; j < second.count; j++) {
        pairs[row + second.clusters[j]] += weight * second.weights[j];
      }
    }
  }

  /** One end's belief without this edge, ψ[u→v] up to scale, and the factor that it sends on. */
  private static final class Cavity {
    final int[] clusters;
    final float[] weights;
    final float[] sent;
    int count;

    Cavity(int k) {
      clusters = new int[k];
      weights = new float[k];
      sent = new float[k];
    }

    void load(float[] beliefs, int row, float[] page, int at) {
      float sum = 0;
      for (int a = 0; a < sent.length; a++) {
        sent[a] = beliefs[row + a] / page[at + a];
        sum += sent[a];
      }
      // Floats above 0 compare as their bits do, and this form has no branch to mispredict.
      int least = Float.floatToRawIntBits(sum * Math.min(NEGLIGIBLE, 0.5f / sent.length));
      int kept = 0;
      for (int a = 0; a < sent.length; a++) {
        clusters[kept] = a;
        weights[kept] = sent[a];
        kept += (least - Float.floatToRawIntBits(sent[a])) >>> 31;
      }
      count = kept;
    }

    void send(float[] coupling) {
      int k = sent.length;
      int row = clusters[0] * k;
      float weight = weights[0];
      for (int b = 0; b < k; b++) {
        sent[b] = weight * coupling[row + b];
      }
      int i = 1;
      for (; i + 1 < count; i += 2) {
        int row0 = clusters[i] * k;
        int row1 = clusters[i + 1] * k;
        float weight0 = weights[i];
        float weight1 = weights[i + 1];
        for (int b = 0; b < k; b++) {
          sent[b] += weight0 * coupling[row0 + b] + weight1 * coupling[row1 + b];
        }
      }
      if (i < count) {
        row = clusters[i] * k;
        weight = weights[i];
        for (int b = 0; b < k; b++) {
          sent[b] += weight * coupling[row + b];
        }
      }
    }

    void store(float[] page, int at, float damping) {
      float sum = 0;
      for (float value : sent) {
        sum += value;
      }
      float scale = (1 - damping) / sum;
      for (int b = 0; b < sent.length; b++) {
        page[at + b] = damping * page[at + b] + scale * sent[b];
      }
    }
  }
}
