package dev.gyre.report;

import dev.gyre.cluster.Clustering;
import dev.gyre.report.page.Page;
import dev.gyre.run.Settings;
import dev.gyre.spectrum.Spectrum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One HTML page that shows a result. It opens offline and asks for nothing. Immutable.
 *
 * <pre>{@code
 * Files.writeString(Path.of("report.html"), Report.of(clusters).withTitle("Payments").html());
 * }</pre>
 *
 * <p>Every string is shown as plain text. The same result and seed give the same page.
 */
public final class Report {
  private final Subject subject;
  private final String title;
  private final List<Detail> details;
  private final String command;
  private final Settings settings;

  private Report(
      Subject subject, String title, List<Detail> details, String command, Settings settings) {
    this.subject = subject;
    this.title = title;
    this.details = details;
    this.command = command;
    this.settings = settings;
  }

  private Report(Subject subject, String title) {
    this(subject, title, List.of(), "", Settings.defaults());
  }

  /** Returns the report of a clustering: its finding, flow, matrix, evidence and members. */
  public static Report of(Clustering clustering) {
    return new Report(new ClusteringSubject(clustering, null, List.of()), "Groups by flow");
  }

  /**
   * Returns the report of a clustering, which also sets it against known classes.
   *
   * @param truth each vertex's class as an index of {@code classNames}, or below 0 if unknown
   * @param classNames the name of each class
   * @throws IllegalArgumentException if {@code truth} does not fit the graph or the names
   */
  public static Report of(Clustering clustering, int[] truth, List<String> classNames) {
    Truth known = new Truth(clustering, truth, classNames);
    return new Report(new ClusteringSubject(clustering, known, List.of()), "Groups by flow");
  }

  /** Returns the report of eigenvalues of the paper's B_α: their plot and their table. */
  public static Report of(Spectrum spectrum) {
    return new Report(new SpectrumSubject(spectrum), "Non-backtracking spectrum");
  }

  /** Returns this report under another heading, such as the name of the input. */
  public Report withTitle(String title) {
    return new Report(subject, title, details, command, settings);
  }

  /**
   * Returns this report of a clustering with other names for the vertices. The graph's own names
   * are still listed, as ids.
   *
   * @throws IllegalArgumentException unless there is one name for each vertex
   */
  public Report withNames(List<String> names) {
    if (!(subject instanceof ClusteringSubject shown)
        || names.size() != shown.clustering().graph().vertexCount()) {
      throw new IllegalArgumentException("give one name for each vertex of a clustering");
    }
    Subject named = new ClusteringSubject(shown.clustering(), shown.truth(), List.copyOf(names));
    return new Report(named, title, details, command, settings);
  }

  /** Returns this report with one more row under "How it was made", such as the input's path. */
  public Report withDetail(String name, String value) {
    List<Detail> all = Stream.concat(details.stream(), Stream.of(new Detail(name, value))).toList();
    return new Report(subject, title, all, command, settings);
  }

  /** Returns this report with the command that repeats its result. */
  public Report withCommand(String command) {
    return new Report(subject, title, details, command, settings);
  }

  /**
   * Returns this report with the settings that made its result. The page states their seed, and
   * uses them for its own samples and eigenvalues.
   */
  public Report withSettings(Settings settings) {
    return new Report(subject, title, details, command, settings);
  }

  /**
   * Returns the page, to be stored as UTF-8. For a clustering it takes O(mK), and a bounded search
   * for eigenvalues where the method computed none. A large graph's vertices are sampled.
   */
  public String html() {
    List<Detail> rows = new ArrayList<>(details);
    rows.addAll(subject.details());
    rows.add(new Detail("Seed", Long.toString(settings.seed())));
    rows.add(new Detail("Version", "Gyre " + Page.version()));
    Map<String, Object> data = new LinkedHashMap<>(subject.data(settings));
    data.put("details", rows.stream().map(row -> List.of(row.name(), row.value())).toList());
    data.put("command", command);
    return Page.html(title, subject.finding(), subject.script(), data);
  }
}
