package dev.gyre.blockmodel;

import java.util.Arrays;

/**
 * A directed stochastic block model: an arc from u in class a to v in class b has probability
 * min(1, θ_u θ_v C[a][b] / n). Without hubs every θ is 1; with hubs θ is Pareto with mean 1.
 * Immutable.
 */
public final class BlockModel {
  /** The shape of the paper's Pareto law, whose density falls as θ^−2.5. */
  static final double HUB_SHAPE = 1.5;

  /** The mean of that law at scale 1. */
  static final double HUB_MEAN = HUB_SHAPE / (HUB_SHAPE - 1);

  private static final int MAX_VERTICES = 1 << 29;
  private static final int MAX_CLASSES = 2_000;

  private final int[] sizes;
  private final double[][] rates;
  private final boolean hubs;
  private final boolean oriented;
  private final int vertices;

  private BlockModel(int[] sizes, double[][] rates, boolean hubs, boolean oriented) {
    this.sizes = sizes;
    this.rates = rates;
    this.hubs = hubs;
    this.oriented = oriented;
    this.vertices = Arrays.stream(sizes).sum();
  }

  /**
   * Returns the model of the paper's first experiment. Each pair holds one arc with probability p.
   * Between a class and the next it points forwards with probability 1 − η; elsewhere, and at K =
   * 2, either way alike.
   */
  public static BlockModel oriented(int n, int k, double p, double eta) {
    int[] sizes = equalSizes(n, k);
    require(p >= 0 && p <= 1, "p must be from 0 to 1, not " + p);
    require(eta >= 0 && eta <= 1, "eta must be from 0 to 1, not " + eta);
    double rate = n * p;
    double forward = k > 2 ? 1 - eta : 0.5;
    return new BlockModel(
        sizes, cycle(k, rate * forward, rate * (1 - forward), rate / 2), false, true);
  }

  /**
   * Returns the sparse model of the paper's second experiment, with C = Γ. At K = 2 the next class
   * is also the one before, and both ways take the forward rate.
   *
   * @param c the scale of the rates; at K = 3 the mean total degree is 4c / 3
   * @param epsilon ε, the forward rate over the backward rate
   * @param eta η, the backward rate over the rate of all other pairs
   */
  public static BlockModel sparse(int n, int k, double c, double epsilon, double eta) {
    int[] sizes = equalSizes(n, k);
    requireRate("c", c);
    requireRate("epsilon", epsilon);
    requireRate("eta", eta);
    double intra = 2 * c / (1 + eta * (1 + epsilon));
    return blocks(sizes, cycle(k, intra * eta * epsilon, intra * eta, intra));
  }

  /**
   * Returns the degree-corrected model of the paper's second experiment. The paper's θ has mean 3
   * and this class's has mean 1, so C = 9Γ. The parameters are those of {@link #sparse}.
   */
  public static BlockModel hubs(int n, int k, double c, double epsilon, double eta) {
    requireRate("c", c);
    return sparse(n, k, c * HUB_MEAN * HUB_MEAN, epsilon, eta).withHubs();
  }

  /** Returns the model with these sizes of classes and this matrix C, without hubs. */
  public static BlockModel blocks(int[] sizes, double[][] rates) {
    int k = sizes.length;
    requireClasses(k);
    long n = 0;
    for (int size : sizes) {
      require(size >= 1, "every class needs at least 1 vertex, not " + size);
      n += size;
    }
    requireVertices(n);
    String shape = "there are " + k + " classes, so the rates need " + k + " ";
    require(rates.length == k, shape + "rows, not " + rates.length);
    for (double[] row : rates) {
      require(row.length == k, shape + "values in each row, not " + row.length);
      Arrays.stream(row).forEach(rate -> requireRate("a rate", rate));
    }
    return new BlockModel(sizes.clone(), copy(rates), false, false);
  }

  /**
   * Returns this model with θ drawn from a Pareto law of shape 1.5 and mean 1.
   *
   * @throws IllegalArgumentException if the model is {@link #oriented}
   */
  public BlockModel withHubs() {
    require(!oriented, "the oriented model has no hubs; use blocks with its rates");
    return new BlockModel(sizes, rates, true, false);
  }

  /**
   * Draws a graph, the same for the same seed. Classes are dealt to the vertices at random. O(n +
   * arcs + K²), and (K log n)² in place of K² with hubs.
   *
   * @throws IllegalArgumentException if the graph would have more than a billion arcs
   */
  public PlantedGraph sample(long seed) {
    return new Sampler(this, seed).sample();
  }

  /** Returns n. */
  public int vertexCount() {
    return vertices;
  }

  /** Returns K. */
  public int k() {
    return sizes.length;
  }

  /** Returns a copy of the sizes of the classes. */
  public int[] sizes() {
    return sizes.clone();
  }

  /** Returns a copy of C. */
  public double[][] rates() {
    return copy(rates);
  }

  /** Returns whether θ varies between vertices. */
  public boolean hasHubs() {
    return hubs;
  }

  /** Returns whether a pair holds one arc at most. Otherwise its two arcs are independent. */
  public boolean excludesMutualPairs() {
    return oriented;
  }

  private static double[][] cycle(int k, double forward, double backward, double other) {
    double[][] rates = new double[k][k];
    for (int a = 0; a < k; a++) {
      Arrays.fill(rates[a], other);
      if (k > 1) {
        rates[a][(a + k - 1) % k] = backward;
        rates[a][(a + 1) % k] = forward;
      }
    }
    return rates;
  }

  private static int[] equalSizes(int n, int k) {
    requireClasses(k);
    require(n >= k, "n must be at least K = " + k + ", not " + n);
    requireVertices(n);
    int[] sizes = new int[k];
    Arrays.setAll(sizes, a -> n / k + (a < n % k ? 1 : 0));
    return sizes;
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  private static void requireClasses(int k) {
    require(k >= 1 && k <= MAX_CLASSES, "K must be from 1 to " + MAX_CLASSES + ", not " + k);
  }

  private static void requireVertices(long n) {
    require(n <= MAX_VERTICES, "n must be at most " + MAX_VERTICES + ", not " + n);
  }

  private static void requireRate(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be a number from 0 up, not " + value);
    }
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
