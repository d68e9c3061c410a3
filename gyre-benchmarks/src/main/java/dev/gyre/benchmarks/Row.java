package dev.gyre.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A line of the table: a job of Gyre's, the job that it is held against, and the target.
 *
 * @param name what selects it on the command line
 * @param work what it measures, in words
 * @param subject the job that is judged
 * @param reference the job beside it
 * @param target what the subject must reach
 */
record Row(String name, String work, Job subject, Job reference, Target target) {
  static final String HEADER =
      "| work | time, s | beside | speed | memory, MB | beside | share | ARI | beside | target |\n"
          + "|---|--:|--:|--:|--:|--:|--:|--:|--:|---|";

  /** Returns every row, in the order of the table. */
  static List<Row> all() {
    Job million = Job.gyre("cnbt", "sparse-1000000", 3);
    List<Row> rows = new ArrayList<>();
    rows.add(againstPeer("sparse", million, Target.speed(10).withMemory(1 / 3.0)));
    Job auto = Job.gyre("auto", million.graph(), 3);
    rows.add(
        new Row(
            "auto",
            describe(auto) + ", beside the peer's `cnbt`",
            auto,
            auto.byPeer("cnbt"),
            Target.speed(2).withAri(0.745)));
    Job free = Job.gyre("auto", million.graph(), 0);
    rows.add(
        new Row(
            "choose",
            describe(free) + ", beside the peer's `cnbt`",
            free,
            auto.byPeer("cnbt"),
            Target.speed(1 / 4.0).withAri(0.745)));
    rows.add(againstPeer("hubs", Job.gyre("cnbt", "hubs-1000000", 3), Target.speed(3)));
    rows.add(againstPeer("debian", Job.gyre("cnbt", "debian-depends", 10), Target.speed(3)));
    rows.add(againstPeer("wiki", Job.gyre("cnbt", "wiki-vote", 6), Target.speed(3)));
    rows.add(againstPeer("email", Job.gyre("cnbt", "email-eu-core", 4), Target.speed(1)));
    for (String method : List.of("herm", "simple-herm", "disim", "bisym", "ddsym")) {
      rows.add(againstPeer(method, Job.gyre(method, "sparse-100000", 3), Target.speed(1)));
    }
    Job large = Job.gyre("cnbt", "sparse-10000000", 3);
    rows.add(
        new Row(
            "scale",
            describe(large) + ", beside `sparse-1000000`",
            large,
            million,
            Target.speed(1 / 15.0).withMemory(11)));
    rows.add(
        new Row(
            "threads",
            describe(million) + ", two threads beside one",
            million.withThreads(2),
            million.withThreads(1),
            Target.speed(1.6)));
    return rows;
  }

  private static Row againstPeer(String name, Job job, Target target) {
    return new Row(name, describe(job), job, job.byPeer(job.method()), target);
  }

  private static String describe(Job job) {
    return "`"
        + job.method()
        + (job.k() > 0 ? " -k " + job.k() : "")
        + "` on `"
        + job.graph()
        + "`";
  }

  /** Returns the line in Markdown. */
  String format(Measurement ours, Measurement theirs) {
    List<String> misses = new ArrayList<>(target.misses(ours, theirs));
    // Scores are compared as printed: k-means alone moves the fourth digit.
    if (reference.peer() && ours.ari() < theirs.ari() - 0.001) {
      misses.add("lower ARI");
    }
    if (subject.withThreads(0).equals(reference.withThreads(0))
        && !ours.digest().equals(theirs.digest())) {
      misses.add("other bytes");
    }
    return String.format(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %s | %.0f | %.0f | %.2f | %s | %s | %s: %s |",
        work,
        ours.seconds(),
        theirs.seconds(),
        Target.times(theirs.seconds() / ours.seconds()),
        ours.megabytes(),
        theirs.megabytes(),
        ours.megabytes() / theirs.megabytes(),
        score(ours),
        score(theirs),
        target,
        misses.isEmpty() ? "met" : "**missed** (" + String.join(", ", misses) + ")");
  }

  private static String score(Measurement run) {
    return Double.isNaN(run.ari()) ? "–" : String.format(Locale.ROOT, "%.3f", run.ari());
  }
}
