package dev.gyre.auto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import dev.gyre.model.Grouping;
import dev.gyre.model.Observation;
import dev.gyre.model.Samples;
import dev.gyre.run.Progress;
import dev.gyre.run.Settings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which steps the policy takes. A wrong one often costs only time, so results do not show it. */
class PolicyTest {
  private static final Digraph FAINT_CYCLE =
      Samples.planted(3, 400, 3, 1, (a, dice) -> dice < 65 ? (a + 1) % 3 : -1);
  private static final Digraph CLEAR_CYCLE = Samples.clear(3, 40, 1);
  private static final Digraph COMMUNITIES = Samples.clear(10, 30, 0);
  private static final Goal THREE = new Goal(3, 3);

  private final Ledger ledger = new Ledger(Progress.NONE);

  private static LocalBackend backend(Digraph graph) {
    Observation seen = Observation.of(graph, Observation.Options.PLAIN);
    return new LocalBackend(
        seen, new Grouping(IntStream.range(0, seen.vertexCount()).toArray()), Settings.defaults());
  }

  private Policy<Labelling> policy(Digraph graph) {
    return new Policy<>(backend(graph), ledger, 100);
  }

  private static Solution<Labelling> run(Policy<Labelling> policy, Origin origin) {
    return policy.run(origin, Goal.ANY_K);
  }

  private static Solution<Labelling> planted(Digraph graph, int k) {
    Labelling truth = Labelling.of(Samples.labels(graph.vertexCount(), k));
    return backend(graph).settle(truth, false, new Goal(k, k).withBalance());
  }

  private Answer<Labelling> answer(Digraph graph, Goal goal) {
    return runs(graph).afresh(goal, Runs.UNTIL_AGREED);
  }

  private Runs<Labelling> runs(Digraph graph) {
    return new Runs<>(backend(graph), ledger, 100);
  }

  @Test
  void onlyManyGroupsCrowdTheSpectrum() {
    assertThat(policy(COMMUNITIES).spectra.isCrowded()).isTrue();
    assertThat(policy(Samples.clear(4, 40, 0)).spectra.isCrowded()).isFalse();
  }

  @Test
  void clearGroupsNeedNoPropagation() {
    assertThat(run(policy(COMMUNITIES), Origin.NEIGHBOURS).k()).isEqualTo(10);
    Solution<Labelling> clear = planted(CLEAR_CYCLE, 3);
    assertThat(policy(CLEAR_CYCLE).faint.soften(clear, 0, Goal.ANY_K)).isSameAs(clear);
    assertThat(restart(policy(CLEAR_CYCLE), clear, clear).beliefs()).isNull();
    assertThat(ledger.sweeps()).isZero();
  }

  @Test
  void faintGroupsGetBeliefsOnEveryWayToThem() {
    Policy<Labelling> policy = policy(FAINT_CYCLE);
    Solution<Labelling> hard = planted(FAINT_CYCLE, 3);
    Solution<Labelling> soft = run(policy, Origin.SPECTRA);

    assertThat(
            List.of(
                soft,
                policy.faint.soften(hard, 0, Goal.ANY_K),
                FirstRuns.confirm(policy, soft, Goal.ANY_K),
                restart(policy, hard, policy.fewGroups())))
        .allMatch(each -> each.k() == 3 && each.beliefs() != null && each.score() > hard.score());
    assertThat(policy.faint.soften(soft, 0, Goal.ANY_K)).isSameAs(soft);
    assertThat(FirstRuns.confirm(policy, hard, Goal.ANY_K).beliefs()).isNull();
  }

  @Test
  void theShortcutServesOnlyACycleOfAFewGroupsWhoseKIsGiven() {
    assertThat(policy(CLEAR_CYCLE).spectra.cycles(THREE))
        .hasSize(2)
        .allMatch(run -> Scores.ari(run.labels().clusters(), Samples.labels(120, 3)) == 1);
    assertThat(policy(CLEAR_CYCLE).spectra.cycles(new Goal(3, 5))).isEmpty();
    assertThat(policy(CLEAR_CYCLE).spectra.cycles(new Goal(2, 2))).isEmpty();
    assertThat(policy(COMMUNITIES).spectra.cycles(THREE)).isEmpty();
    assertThat(policy(Samples.planted(3, 100, 5, 1, (a, dice) -> -1)).spectra.cycles(THREE))
        .isEmpty();
  }

  @Test
  void aNeighbourHasOneClusterFewerOrMoreAndScoresLess() {
    Policy<Labelling> policy = policy(FAINT_CYCLE);
    Solution<Labelling> soft = policy.faint.soften(planted(FAINT_CYCLE, 3), 0, Goal.ANY_K);
    Solution<Labelling> hard = planted(COMMUNITIES, 10);
    for (int step : new int[] {-1, 1}) {
      assertThat(runs(FAINT_CYCLE).withK(soft, 3 + step))
          .matches(
              run -> run.k() == 3 + step && run.beliefs() != null && run.score() < soft.score());
      assertThat(runs(COMMUNITIES).withK(hard, 10 + step))
          .matches(
              run -> run.k() == 10 + step && run.beliefs() == null && run.score() < hard.score());
    }
  }

  @Test
  void runsThatAgreeStopAtTwoAndShowWhatTheNextKCosts() {
    assertThat(answer(COMMUNITIES, Goal.ANY_K).runs()).isEqualTo(2);
    assertThat(ledger.scores()).containsKeys(9, 10, 11);
  }

  @Test
  void aCycleWithItsKGivenTriesNoOtherK() {
    assertThat(answer(CLEAR_CYCLE, THREE).runs()).isEqualTo(2);
    assertThat(ledger.scores()).containsOnlyKeys(1, 3);
  }

  @Test
  void noiseTakesOneRunAndAChoiceAmongEqualAnswersTakesSix() {
    assertThat(answer(Samples.planted(3, 100, 5, 1, (a, dice) -> -1), Goal.ANY_K).runs()).isOne();
    assertThat(answer(Samples.clear(24, 20, 0), new Goal(8, 8)).runs()).isEqualTo(6);
  }

  private static Solution<Labelling> restart(
      Policy<Labelling> policy, Solution<Labelling> from, Solution<Labelling> fresh) {
    return new Restart<>(from.labels(), 3, -1).run(policy, fresh, Goal.ANY_K).orElseThrow();
  }
}
