import org.jspecify.annotations.NullMarked;

/** Directed graphs, the complex non-backtracking matrix and the clustering methods. */
@NullMarked
module dev.gyre.core {
  requires static transitive org.jspecify;

  exports dev.gyre;
  exports dev.gyre.blockmodel;
  exports dev.gyre.cluster;
  exports dev.gyre.graph;
  exports dev.gyre.matrix;
  exports dev.gyre.run;
  exports dev.gyre.spectrum;
  exports dev.gyre.walks;

  // Rules that the readers and Spark share.
  exports dev.gyre.columns to
      dev.gyre.io,
      dev.gyre.spark;

  // The seam that Spark fills.
  exports dev.gyre.auto to
      dev.gyre.spark;
  exports dev.gyre.consensus to
      dev.gyre.spark;
  exports dev.gyre.covariates to
      dev.gyre.spark;
  exports dev.gyre.model to
      dev.gyre.spark;
  exports dev.gyre.starts to
      dev.gyre.spark;
  exports dev.gyre.embedding to
      dev.gyre.spark;
  exports dev.gyre.flow to
      dev.gyre.spark;
  exports dev.gyre.kmeans to
      dev.gyre.spark;
  exports dev.gyre.levels to
      dev.gyre.spark;
  exports dev.gyre.linalg to
      dev.gyre.spark;
  exports dev.gyre.operator to
      dev.gyre.spark;
  exports dev.gyre.parallel to
      dev.gyre.spark;
  exports dev.gyre.propagation to
      dev.gyre.spark;
  exports dev.gyre.search to
      dev.gyre.spark;
}
