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
record Matchup(String name, String work, Job subject, Job reference, Target target) {
  static final String HEADER =
      "| work | time, s | beside | speed | memory, MB | beside | share | K | ARI | beside | sequential | target |\n"
          + "|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|---|";

  /** Returns every row, in the order of the table. */
  static List<Matchup> all() {
    Job million = Job.gyre("cnbt", "sparse-1000000", 3);
    List<Matchup> rows = new ArrayList<>();
    rows.add(againstPeer("sparse", million, Target.speed(10).withMemory(1 / 3.0)));
    rows.add(againstCnbt("auto", million.graph(), 3, Target.speed(2).withAri(0.745)));
    Target choosing = Target.speed(1.5).withK(3);
    rows.add(againstCnbt("choose", million.graph(), 0, choosing.withAri(0.745)));
    rows.add(againstCnbt("choose-hubs", "hubs-1000000", 0, choosing));
    rows.add(againstPeer("hubs", Job.gyre("cnbt", "hubs-1000000", 3), Target.speed(3)));
    rows.add(againstPeer("debian", Job.gyre("cnbt", "debian-depends", 10), Target.speed(3)));
    rows.add(againstPeer("wiki", Job.gyre("cnbt", "wiki-vote", 6), Target.speed(3)));
    rows.add(againstPeer("email", Job.gyre("cnbt", "email-eu-core", 4), Target.speed(1)));
    for (String method : List.of("herm", "simple-herm", "disim", "bisym", "ddsym")) {
      rows.add(againstPeer(method, Job.gyre(method, "sparse-100000", 3), Target.speed(1)));
    }
    rows.add(scaling("scale-3", "auto", "sparse-100000", 0, 13));
    rows.add(scaling("scale-100", "auto", "roles-100000", 0, 13));
    rows.add(scaling("large-3", "auto", million.graph(), 0, 13));
    rows.add(scaling("large-100", "auto", "roles-1000000", 0, 13));
    rows.add(scaling("large-cnbt", "cnbt", million.graph(), 3, 15));
    rows.add(threads("threads-3", Job.gyre("auto", million.graph(), 0), 1.7));
    rows.add(threads("threads-hubs", Job.gyre("auto", "hubs-1000000", 0), 1.7));
    rows.add(threads("threads-100", Job.gyre("auto", "roles-1000000", 0), 1.7));
    rows.add(threads("threads", million, 1.6));
    return rows;
  }

  boolean isTenMillion() {
    return subject.graph().endsWith("-10000000");
  }

  /** Ten times the vertices of {@code graph}, in at most so many times the time. */
  private static Matchup scaling(String name, String method, String graph, int k, double times) {
    Job large = Job.gyre(method, graph + "0", k);
    String work = describe(large) + ", beside `" + graph + "`";
    return new Matchup(
        name, work, large, Job.gyre(method, graph, k), Target.speed(1 / times).withMemory(11));
  }

  private static Matchup threads(String name, Job job, double speed) {
    String work = describe(job) + ", two threads beside one";
    return new Matchup(name, work, job.withThreads(2), job.withThreads(1), Target.speed(speed));
  }

  private static Matchup againstCnbt(String name, String graph, int k, Target target) {
    Job job = Job.gyre("auto", graph, k);
    String work = describe(job) + ", beside the peer's `cnbt -k 3`";
    return new Matchup(name, work, job, Job.gyre("cnbt", graph, 3).byPeer("cnbt"), target);
  }

  private static Matchup againstPeer(String name, Job job, Target target) {
    return new Matchup(name, describe(job), job, job.byPeer(job.method()), target);
  }

  private static String describe(Job job) {
    return "`"
        + job.method()
        + (job.k() > 0 ? " -k " + job.k() : "")
        + "` on `"
        + job.graph()
        + "`";
  }

  /**
   * The share s of the time on one thread that a second cannot divide, or NaN in a row that does
   * not compare threads. By Amdahl's law, two threads take s + (1 − s) / 2 of that time.
   */
  double sequentialShare(Measurement two, Measurement one) {
    return subject.threads() == 2 ? 2 * two.seconds() / one.seconds() - 1 : Double.NaN;
  }

  /** Returns the line in Markdown. */
  String format(Measurement ours, Measurement theirs) {
    List<String> misses = new ArrayList<>(target.misses(ours, theirs));
    // Scores are compared as printed: k-means alone moves the fourth digit.
    if (reference.peer() && ours.ari() < theirs.ari() - 0.001) {
      misses.add("lower ARI");
    }
    if (subject.withThreads(0).equals(reference.withThreads(0))
        && ours.answer().digest() != theirs.answer().digest()) {
      misses.add("other bytes");
    }
    if (!subject.graph().equals(reference.graph()) && ours.seconds() < theirs.seconds()) {
      misses.add("the smaller graph is slower");
    }
    return String.format(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %s | %.0f | %.0f | %.2f | %d | %s | %s | %s | %s: %s |",
        work,
        ours.seconds(),
        theirs.seconds(),
        Target.times(theirs.seconds() / ours.seconds()),
        ours.megabytes(),
        theirs.megabytes(),
        ours.megabytes() / theirs.megabytes(),
        ours.answer().k(),
        Markdown.number(ours.ari(), 3),
        Markdown.number(theirs.ari(), 3),
        Markdown.number(sequentialShare(ours, theirs), 2),
        target,
        misses.isEmpty() ? "met" : "**missed** (" + String.join(", ", misses) + ")");
  }
}
