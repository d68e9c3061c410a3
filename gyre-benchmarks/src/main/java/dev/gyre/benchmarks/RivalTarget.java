package dev.gyre.benchmarks;

import static dev.gyre.benchmarks.Contender.LEIDEN;
import static dev.gyre.benchmarks.Contender.RELEASE_1_0;
import static dev.gyre.benchmarks.Contender.RELEASE_1_1;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A target of the default method, with the figure that was measured for it.
 *
 * @param graph where it applies
 * @param figure what is measured, in words
 * @param relation how the figure must compare with the bound
 * @param bound the target's value
 * @param measured the figure, or NaN if it was not measured
 * @param lowerBound whether the true figure is higher, because the rival was stopped
 */
record RivalTarget(
    String graph,
    String figure,
    Relation relation,
    double bound,
    double measured,
    boolean lowerBound) {
  enum Relation {
    AT_LEAST,
    AT_MOST,
    EXACTLY
  }

  private static final int SMALL_ARCS = 5000;
  private static final List<String> THREE_FAINT_GROUPS = List.of("sparse-1000000", "hubs-1000000");

  static List<RivalTarget> of(Race race) {
    String graph = race.title();
    boolean faint = THREE_FAINT_GROUPS.contains(race.graph());
    if (race.k() > 0) {
      return faint && race.k() == 3 ? List.of(speed(race, RELEASE_1_0, 1)) : List.of();
    }
    List<RivalTarget> targets = new ArrayList<>();
    switch (race.graph()) {
      case "debian-depends",
          "word-association",
          "web-notre-dame",
          "p2p-Gnutella08.txt",
          "roles-1000000" ->
          targets.add(speed(race, RELEASE_1_1, 4));
      case "larva-brain", "wiki-vote", "cora-full" -> targets.add(speed(race, RELEASE_1_1, 2.5));
      case "challenge-50k" -> {
        targets.add(speed(race, LEIDEN, 1));
        targets.add(atLeast(graph, "ARI", 0.99, race.ours().ari()));
      }
      default -> {}
    }
    if (faint) {
      double gain = race.ours().ari() - race.of(RELEASE_1_1).ari();
      targets.add(speed(race, RELEASE_1_1, 3));
      targets.add(new RivalTarget(graph, "K", Relation.EXACTLY, 3, race.ours().k(), false));
      targets.add(atLeast(graph, "ARI minus that of 1.1.0", -0.005, gain));
    }
    if (race.heldOut() && race.arcs() > SMALL_ARCS) {
      targets.add(atLeast(graph, "bits over 1.1.0", 0.96, race.bitsOver(RELEASE_1_1)));
    }
    double memory = race.memoryOver(RELEASE_1_1);
    targets.add(new RivalTarget(graph, "memory over 1.1.0", Relation.AT_MOST, 1, memory, false));
    return targets;
  }

  /** The target on the mean of the bits, if any graph was scored by bits beside release 1.1.0. */
  static List<RivalTarget> ofAll(List<Race> races) {
    List<Race> scored =
        races.stream().filter(r -> r.k() == 0 && !Double.isNaN(r.bitsOver(RELEASE_1_1))).toList();
    OptionalDouble mean = scored.stream().mapToDouble(r -> r.bitsOver(RELEASE_1_1)).average();
    return mean.isEmpty()
        ? List.of()
        : List.of(atLeast("mean of " + scored.size(), "bits over 1.1.0", 0.99, mean.getAsDouble()));
  }

  private static RivalTarget speed(Race race, Contender rival, double ratio) {
    return new RivalTarget(
        race.title(),
        "speed over " + rival.title(),
        Relation.AT_LEAST,
        ratio,
        race.speedOver(rival),
        race.of(rival).cost().stopped());
  }

  private static RivalTarget atLeast(String graph, String figure, double bound, double measured) {
    return new RivalTarget(graph, figure, Relation.AT_LEAST, bound, measured, false);
  }

  String verdict() {
    if (Double.isNaN(measured)) {
      return "not measured";
    }
    boolean met =
        switch (relation) {
          case AT_LEAST -> measured >= bound;
          case AT_MOST -> measured <= bound;
          case EXACTLY -> measured == bound;
        };
    if (met) {
      return "met";
    }
    return lowerBound ? "unknown: raise --limit" : "**missed**";
  }
}
