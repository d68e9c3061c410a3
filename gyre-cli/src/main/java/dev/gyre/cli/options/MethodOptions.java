package dev.gyre.cli.options;

import dev.gyre.cluster.Attribute;
import dev.gyre.cluster.Auto;
import dev.gyre.cluster.BetheSpectral;
import dev.gyre.cluster.BiSym;
import dev.gyre.cluster.Clusterer;
import dev.gyre.cluster.CnbtSpectral;
import dev.gyre.cluster.DdSym;
import dev.gyre.cluster.DiSim;
import dev.gyre.cluster.Evidence;
import dev.gyre.cluster.Herm;
import dev.gyre.cluster.Ranking;
import dev.gyre.cluster.SimpleHerm;
import dev.gyre.cluster.Start;
import dev.gyre.io.WeightUse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a method of clustering and set it up. */
public final class MethodOptions {
  private static final List<String> ONLY_AUTO =
      List.of(
          "--no-degree-correction", "--runs", "--levels", "--memberships", "--start", "--guide");

  @Option(
      names = "-k",
      paramLabel = "K",
      description = "The number of clusters. Only auto can do without it.")
  public @Nullable Integer k;

  @Option(
      names = "--max-k",
      paramLabel = "K",
      description = "The most clusters that auto may choose. By default there is no bound.")
  @Nullable Integer maxK;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "One of ${COMPLETION-CANDIDATES}. The default is auto; cnbt is the paper's.",
      converter = Methods.class)
  Method method = Method.AUTO;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Put so many runs of auto to the vote. By default they stop when they agree.")
  @Nullable Integer runs;

  @Option(
      names = "--weighted",
      negatable = true,
      description =
          "Whether auto uses the arcs' weights, signs and repeats. By default it does where it can;"
              + " with --weighted, a missing or bad weight is an error.")
  @Nullable Boolean weighted;

  @Option(
      names = "--no-degree-correction",
      description = "Let auto set clusters apart by degree too, as in a core and its periphery.")
  boolean noDegreeCorrection;

  @Option(
      names = "--eigenvalues",
      paramLabel = "RANK",
      description = "How cnbt and cnbt-in rank eigenvalues: real (default) or abs-real.",
      converter = Rankings.class,
      completionCandidates = Rankings.class)
  @Nullable Ranking ranking;

  static final class Methods extends Choices<Method> {
    Methods() {
      super(Method.values());
    }
  }

  static final class Rankings extends Choices<Ranking> {
    Rankings() {
      super(Ranking.values());
    }
  }

  /** Refuses values out of range, and an option that the method would ignore. */
  public void check(Invocation command) {
    command.require(k == null || k >= 1, "-k must be at least 1, not " + k);
    command.require(maxK == null || maxK >= 1, "--max-k must be at least 1, not " + maxK);
    command.require(runs == null || runs >= 1, "--runs must be at least 1, not " + runs);
    command.require(k == null || maxK == null, "give -k or --max-k, not both");
    command.require(
        ranking == null || method == Method.CNBT || method == Method.CNBT_IN,
        "--eigenvalues is only for --method cnbt and cnbt-in");
    if (method != Method.AUTO) {
      command.require(k != null, "--method " + method + " needs -k; only auto can choose K");
      command.require(
          !Boolean.TRUE.equals(weighted), "--weighted is only for --method auto, not " + method);
      for (String option : ONLY_AUTO) {
        command.require(
            !command.spec().commandLine().getParseResult().hasMatchedOption(option),
            option + " is only for --method auto, not " + method);
      }
    }
  }

  /** Returns what the reader should do with the file's weights. */
  public WeightUse weightUse() {
    if (method != Method.AUTO || Boolean.FALSE.equals(weighted)) {
      return WeightUse.UNUSED;
    }
    return weighted == null ? WeightUse.IF_VALID : WeightUse.REQUIRED;
  }

  /** Returns whether the method is one that sees only which pairs have an arc. */
  public boolean isSpectral() {
    return method != Method.AUTO;
  }

  /** Returns the method; auto goes on from the start, if there is one, and heeds the guides. */
  public Clusterer clusterer(@Nullable Start start, List<Attribute> guides) {
    int clusters = k == null ? 0 : k;
    return switch (method) {
      case AUTO -> auto(start, guides);
      case CNBT, CNBT_IN ->
          new CnbtSpectral(clusters)
              .withInVectors(method == Method.CNBT_IN)
              .withRanking(ranking == null ? Ranking.REAL : ranking);
      case BETHE -> new BetheSpectral(clusters);
      case HERM -> new Herm(clusters);
      case SIMPLE_HERM -> new SimpleHerm(clusters);
      case DISIM -> new DiSim(clusters);
      case BISYM -> new BiSym(clusters);
      case DDSYM -> new DdSym(clusters);
    };
  }

  /** Returns the choices in words, the defaults included. */
  public String describe(Evidence result) {
    String size = k != null ? "K = " + k : maxK != null ? "K chosen, up to " + maxK : "K chosen";
    if (method == Method.AUTO) {
      return size
          + (noDegreeCorrection ? ", no degree correction" : ", degree correction")
          + (result.usesWeights() ? ", weights" : ", no weights")
          + (result.usesTypes() ? ", types" : "");
    }
    return ranking == null ? size : size + ", eigenvalues ranked by " + Choices.word(ranking);
  }

  private Auto auto(@Nullable Start start, List<Attribute> guides) {
    Auto auto =
        new Auto()
            .withDegreeCorrection(!noDegreeCorrection)
            .withWeights(weightUse() != WeightUse.UNUSED);
    auto = runs == null ? auto : auto.withRuns(runs);
    auto = start == null ? auto : auto.withStart(start);
    auto = guides.isEmpty() ? auto : auto.withGuide(guides);
    return k != null ? auto.withK(k) : maxK != null ? auto.withMaxK(maxK) : auto;
  }
}
