import org.jspecify.annotations.NullMarked;

/** Reads graphs and labels, and writes results. */
@NullMarked
module dev.gyre.io {
  requires transitive dev.gyre.core;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports dev.gyre.io;
  exports dev.gyre.io.source to
      dev.gyre.cli;
  exports dev.gyre.io.write to
      dev.gyre.cli;
}
