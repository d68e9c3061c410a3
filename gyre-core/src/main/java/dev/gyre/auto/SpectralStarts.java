package dev.gyre.auto;

import static dev.gyre.auto.Policy.FEW;

import dev.gyre.search.Likeness;
import dev.gyre.starts.Survey;
import dev.gyre.starts.View;
import java.util.ArrayList;
import java.util.List;

/** Starts belief propagation from the eigenvectors of the backend's {@link Survey surveys}. */
final class SpectralStarts<L> {
  /** The paper's cycles of up to this many groups are tried one view at a time. */
  private static final int MOST_BY_ONE_VIEW = 4;

  private final Backend<L> backend;
  private final Ledger ledger;
  private final FaintGroups<L> faint;

  /** The survey that gave the best start. */
  private int telling;

  SpectralStarts(Backend<L> backend, Ledger ledger, FaintGroups<L> faint) {
    this.backend = backend;
    this.ledger = ledger;
    this.faint = faint;
  }

  /** Whether a spectrum shows more than a few groups. */
  boolean isCrowded() {
    return backend.surveys().stream().anyMatch(SpectralStarts::isCrowded);
  }

  private static boolean isCrowded(Survey<?> survey) {
    return View.SURVEY.stream()
        .anyMatch(view -> view.turns() == 0 && survey.outliers(view, FEW) == view.vectors(FEW));
  }

  /** The best beliefs that the spectra lead to. They try harder if neither they nor a rival pay. */
  Solution<L> best(double rival, Goal goal) {
    ledger.announce("refining spectral starts");
    List<Survey<L>> surveys = backend.surveys();
    boolean thorough = Effort.of(backend.noise()).isThorough();
    Solution<L> best = fromAllViews(surveys.get(0), goal);
    for (int i = 1; i < surveys.size() && (thorough || best.score() <= 0); i++) {
      Solution<L> next = fromAllViews(surveys.get(i), goal);
      telling = next.scoreBeside(best.k()) > best.score() ? i : telling;
      best = best.or(next);
    }
    if (surveys.size() > 1 && best.score() <= 0 && goal.allows(2)) {
      // The surveys see only some arcs; a split sees every weight and type.
      L cut =
          backend.split(backend.together(), 1, Likeness.SAME_COVARIATES, FaintGroups.POWER_STEPS);
      best = best.or(faint.refine(cut, 2, 0, goal));
    }
    for (int i = 0; i < surveys.size() && Math.max(rival, best.score()) <= 0; i++) {
      best = best.or(fromEachView(surveys.get(i), goal));
    }
    return faint.recorrect(best, goal);
  }

  /** Too many clusters from all views side by side, merged for as long as that pays. */
  private Solution<L> fromAllViews(Survey<L> survey, Goal goal) {
    int k = Math.max(likelyK(survey), goal.leastK());
    return faint.prune(survey.labels(View.SURVEY, k), k, goal);
  }

  /** The groups that a spectrum hints at, on the high side: one for each column that stands out. */
  private static int likelyK(Survey<?> survey) {
    int probe = isCrowded(survey) ? 2 * FEW : FEW;
    int real = 0;
    int complex = 0;
    for (View view : View.SURVEY) {
      if (view.turns() == 0) {
        real += survey.outliers(view, probe);
      } else {
        // Neighbouring angles show much the same vectors, and each makes two columns.
        complex = Math.max(complex, 2 * survey.outliers(view, probe));
      }
    }
    return Math.max(2, Math.min(real + complex + 1, 2 * probe));
  }

  /** The faintest structure may show in only one view, and only after more products. */
  private Solution<L> fromEachView(Survey<L> survey, Goal goal) {
    survey.deepen();
    int k = Math.max(2, goal.leastK());
    Solution<L> best = fromEachView(survey, k, goal);
    while (best.score() <= 0 && ++k <= Math.min(goal.mostK(), MOST_BY_ONE_VIEW)) {
      best = best.or(fromEachView(survey, k, goal));
    }
    return best;
  }

  private Solution<L> fromEachView(Survey<L> survey, int k, Goal goal) {
    Solution<L> best = faint.refine(survey.labels(View.SURVEY, k), k, 0, goal);
    for (View view : View.all(k)) {
      double rival = Math.max(0, best.score());
      best = best.or(faint.refine(survey.labels(List.of(view), k), k, rival, goal));
    }
    return best;
  }

  /** K clusters by k-means on all views. */
  L labels(int k) {
    return backend.surveys().get(telling).labels(View.SURVEY, k);
  }

  /**
   * Two cheap runs at a small K that was given: from the paper's cycle, and from that together with
   * the views that {@link #isCrowded} has solved. None, unless the first finds K distinct groups.
   */
  List<Solution<L>> cycles(Goal goal) {
    int k = goal.leastK();
    if (!goal.isGiven() || k < 3 || k > FEW || backend.surveys().size() > 1) {
      return List.of();
    }
    Survey<L> survey = backend.surveys().get(0);
    List<View> views = new ArrayList<>(List.of(View.all(k).get(0)));
    Solution<L> first = faint.refine(survey.labels(views, k), k, 0, goal.withBalance());
    if (first.score() <= 0 || !FaintGroups.isDistinct(first)) {
      return List.of();
    }
    View.SURVEY.stream().filter(view -> view.turns() == 0).forEach(views::add);
    Solution<L> second = faint.refine(survey.labels(views, k), k, 0, goal.withBalance());
    return List.of(faint.recorrect(first, goal.withBalance()), second);
  }
}
