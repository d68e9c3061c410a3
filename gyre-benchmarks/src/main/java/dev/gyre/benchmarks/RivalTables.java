package dev.gyre.benchmarks;

import static dev.gyre.benchmarks.Contender.GRAPH_TOOL;
import static dev.gyre.benchmarks.Contender.LEIDEN;
import static dev.gyre.benchmarks.Contender.RELEASE_1_1;
import static dev.gyre.benchmarks.Markdown.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The tables of {@link RivalsCommand}: each program's figures, Gyre's ratios, and the targets. */
final class RivalTables {
  private RivalTables() {}

  static void programsHeader() {
    Markdown.header("graph", "program", "time, s", "CPU, s", "memory, MB", "K", "ARI", "bits");
  }

  static void programs(Race race) {
    race.outcomes()
        .forEach(
            (contender, outcome) -> {
              Cost cost = outcome.cost();
              String more = more(cost.stopped());
              Markdown.row(
                  race.title(),
                  contender.title(),
                  more + number(cost.seconds(), 2),
                  more + number(cost.cpuSeconds(), 2),
                  more + number(cost.megabytes(), 0),
                  number(outcome.k(), 0),
                  outcome.ari(),
                  outcome.bits());
            });
  }

  static void ratios(List<Race> races) {
    Markdown.header(
        "graph",
        "time, s",
        "memory, MB",
        "K",
        "ARI",
        "bits",
        "speed over 1.1.0",
        "memory over 1.1.0",
        "bits over 1.1.0",
        "speed over Leiden",
        "speed over graph-tool");
    for (Race race : races) {
      Outcome ours = race.ours();
      Markdown.row(
          race.title(),
          number(ours.cost().seconds(), 2),
          number(ours.cost().megabytes(), 0),
          number(ours.k(), 0),
          ours.ari(),
          ours.bits(),
          speed(race, RELEASE_1_1),
          number(race.memoryOver(RELEASE_1_1), 2),
          race.bitsOver(RELEASE_1_1),
          speed(race, LEIDEN),
          speed(race, GRAPH_TOOL));
    }
  }

  static void targets(List<Race> races) {
    List<RivalTarget> targets = new ArrayList<>();
    races.forEach(race -> targets.addAll(RivalTarget.of(race)));
    targets.addAll(RivalTarget.ofAll(races));
    if (!targets.isEmpty()) {
      Markdown.header("graph", "figure", "target", "measured", "verdict");
    }
    for (RivalTarget target : targets) {
      String relation = target.relation().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      Markdown.row(
          target.graph(),
          target.figure(),
          relation + " " + target.bound(),
          more(target.lowerBound()) + number(target.measured(), 3),
          target.verdict());
    }
  }

  private static String speed(Race race, Contender rival) {
    return more(race.of(rival).cost().stopped()) + number(race.speedOver(rival), 2);
  }

  private static String more(boolean stopped) {
    return stopped ? "> " : "";
  }
}
