import org.jspecify.annotations.NullMarked;

/** Self-contained HTML reports of clusterings and spectra. */
@NullMarked
module dev.gyre.report {
  requires transitive dev.gyre.core;
  requires com.fasterxml.jackson.core;

  exports dev.gyre.report;
  exports dev.gyre.report.page to
      dev.gyre.experiments;
}
