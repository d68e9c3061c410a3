import org.jspecify.annotations.NullMarked;

/** The paper's two experiments, a resumable runner and their figures. */
@NullMarked
module dev.gyre.experiments {
  requires transitive dev.gyre.core;
  requires dev.gyre.report;

  exports dev.gyre.experiments;
}
