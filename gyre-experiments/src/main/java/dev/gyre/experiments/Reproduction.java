package dev.gyre.experiments;

import dev.gyre.run.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** An experiment that has been run to its end, and where its results are. Immutable. */
public final class Reproduction {
  private final Path trials;
  private final Path page;
  private final int ran;
  private final int kept;
  private final Map<String, Map<String, Double>> meanAri;

  private Reproduction(
      Path trials, Path page, int ran, int kept, Map<String, Map<String, Double>> meanAri) {
    this.trials = trials;
    this.page = page;
    this.ran = ran;
    this.kept = kept;
    this.meanAri = meanAri;
  }

  /**
   * Runs the trials that the folder does not hold yet, and draws the figures of every method whose
   * trials are all there. A trial is stored as it ends, so a run may be stopped at any time. The
   * files depend on the seed, and not on threads or interruptions.
   *
   * @param folder created if it is absent; both experiments, quick and full, may share it
   * @throws IOException if the folder cannot be written, is in use by another run, or holds trials
   *     that are damaged or of another seed
   */
  public static Reproduction run(Experiment experiment, Path folder, Settings settings)
      throws IOException {
    try (ResultFolder files = new ResultFolder(folder, experiment.number)) {
      Path trials = files.file(".csv");
      Path page = files.file(experiment.quick ? "-quick.html" : ".html");
      try (TrialLog log = new TrialLog(trials, settings.seed())) {
        int ran = new Runner(log, settings).run(experiment.trialsByGraph());
        log.finish();
        Grid grid = new Grid(experiment, log.results());
        ResultFolder.replace(page, ExperimentPage.html(experiment, grid, settings.seed()));
        int all = experiment.cells.size() * experiment.trials * experiment.methods.size();
        return new Reproduction(trials, page, ran, all - ran, grid.meanAri());
      }
    }
  }

  /** Returns the CSV file with a row for each trial. */
  public Path trials() {
    return trials;
  }

  /** Returns the HTML page with the figures. */
  public Path page() {
    return page;
  }

  /** Returns how many trials this run made. A trial is one method on one graph. */
  public int ran() {
    return ran;
  }

  /** Returns how many of the experiment's trials were in the folder already. */
  public int kept() {
    return kept;
  }

  /** Returns the mean ARI over the grid, by the name of the model and then of the method. */
  public Map<String, Map<String, Double>> meanAri() {
    return meanAri;
  }
}
