import org.jspecify.annotations.NullMarked;

/** Directed graphs, the complex non-backtracking matrix and the clustering methods. */
@NullMarked
module dev.gyre.core {
  requires static transitive org.jspecify;

  exports dev.gyre.blockmodel;
  exports dev.gyre;
  exports dev.gyre.cluster;
  exports dev.gyre.graph;
  exports dev.gyre.matrix;
  exports dev.gyre.run;
  exports dev.gyre.walks;
}
