/**
 * Clusters a DataFrame of arcs on Apache Spark: see {@link dev.gyre.spark.GyreClustering}.
 *
 * <p>Whatever crosses the network or is cached is an array or a plain class, never a record, since
 * Kryo cannot write records.
 */
@NullMarked
package dev.gyre.spark;

import org.jspecify.annotations.NullMarked;
