package dev.gyre.blockmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Whether the classes of a {@link BlockModel} can be found better than by chance. Immutable.
 *
 * <p>They can if they differ in expected in- or out-degree. Otherwise "no idea" is a fixed point of
 * belief propagation, and they can if it is unstable, which is the Kesten–Stigum condition. A
 * message crosses an arc by T one way and by its adjoint T* the other, so with mean total degree d
 * the ratio of signal to noise is the largest eigenvalue of (d / 2)(T ⊗ T + T* ⊗ T*). For a cycle
 * of classes that is d |μ|², with μ the second eigenvalue of T; for other patterns the eigenvalues
 * of T alone do not decide it.
 */
public final class Detectability {
  // Chance alone gives a chi-squared of about K between n guesses and the truth.
  private static final double TIMES_CHANCE = 10;
  private static final double FAINT_DEGREE_SIGNAL = 0.1;

  private final BlockModel model;
  private final double signalToNoise;
  private final double degreeSignal;

  private Detectability(BlockModel model) {
    this.model = model;
    double n = model.vertexCount();
    double[] shares = IntStream.of(model.sizes()).mapToDouble(size -> size / n).toArray();
    double[][] rates = model.rates();
    // With hubs a rate above n is not yet a certain arc, since most vertices have a small θ.
    double cap = model.hasHubs() ? Double.POSITIVE_INFINITY : 1;
    Channel.State arc = (a, b) -> Math.min(cap, rates[a][b] / n);
    Channel out = new Channel(shares, arc);
    double spread = model.hasHubs() ? hubSpread(n, out.mean()) : 1;
    List<Channel> channels = new ArrayList<>();
    for (Channel.State state : states(model, arc)) {
      channels.add(new Channel(shares, state));
    }
    signalToNoise = n * spread * Channel.growth(channels);
    degreeSignal = n * out.degreeVariation();
  }

  /** Judges a model, in O(K³) time for up to 64 classes and O(K²) for more. */
  public static Detectability of(BlockModel model) {
    return new Detectability(model);
  }

  /** Returns whether the degrees give the classes away or the signal exceeds the noise. */
  public boolean detectable() {
    return degreesDiffer() || signalToNoise > 1;
  }

  /**
   * Returns the ratio of signal to noise in the pattern of arcs, leaving aside what the degrees
   * tell. The threshold is 1. It is an estimate for a model with hubs. For more than 64 classes it
   * is an upper bound, which cycles and undirected patterns attain.
   */
  public double signalToNoise() {
    return signalToNoise;
  }

  /** Returns whether expected in- or out-degrees differ by enough to show among n vertices. */
  public boolean degreesDiffer() {
    return degreeSignal * model.vertexCount() > TIMES_CHANCE * model.k();
  }

  /** Returns the verdict and its reason as one sentence for a user. */
  public String describe() {
    if (model.k() == 1) {
      return "Not detectable: the model has one class.";
    }
    String hedge = model.hasHubs() ? "about " : model.k() > Channel.EXACT_CLASSES ? "up to " : "";
    String ratio =
        String.format(Locale.ROOT, "the ratio of signal to noise is %s%.3f", hedge, signalToNoise);
    if (signalToNoise > 1) {
      return "Detectable: "
          + ratio
          + ", above the threshold of 1"
          + (degreesDiffer() ? ", and the classes also differ in degree." : ".");
    }
    if (!degreesDiffer()) {
      return "Not detectable: "
          + ratio
          + " and the threshold is 1, so expect no method to do much better than chance.";
    }
    return degreeSignal < FAINT_DEGREE_SIGNAL
        ? "Faintly detectable: the classes differ a little in in- or out-degree, but "
            + ratio
            + " and the threshold is 1."
        : "Detectable: the classes differ in in- or out-degree, so no threshold applies.";
  }

  @Override
  public String toString() {
    return describe();
  }

  /** Returns what a pair of vertices can show. In a dense model even no arc is evidence. */
  private static List<Channel.State> states(BlockModel model, Channel.State arc) {
    Channel.State back = (a, b) -> arc.probability(b, a);
    // Hubs are taken in the sparse limit, and the oriented model leaves all classes' gaps alike.
    if (model.hasHubs() || model.excludesMutualPairs()) {
      return List.of(arc, back);
    }
    return List.of(
        (a, b) -> arc.probability(a, b) * (1 - back.probability(a, b)),
        (a, b) -> back.probability(a, b) * (1 - arc.probability(a, b)),
        (a, b) -> arc.probability(a, b) * back.probability(a, b),
        (a, b) -> (1 - arc.probability(a, b)) * (1 - back.probability(a, b)));
  }

  /**
   * Returns the mean of θ², by which hubs raise the number of onward neighbours. It is infinite for
   * the Pareto law, so θ is cut at the largest of n draws or where two hubs are sure to be joined.
   */
  private static double hubSpread(double n, double arcProbability) {
    double shape = BlockModel.HUB_SHAPE;
    double scale = 1 / BlockModel.HUB_MEAN;
    double cut =
        Math.min(Math.pow(n, 1 / shape), Math.max(1, 1 / (scale * Math.sqrt(arcProbability))));
    return scale * scale * (2 * Math.pow(cut, 2 - shape) - shape) / (2 - shape);
  }
}
