package dev.gyre.spark.numbering;

import dev.gyre.spark.blocks.Cargo;
import java.io.Serializable;
import java.util.Arrays;

/** Some arcs, between keys. */
final class Chunk implements Serializable {
  /** Sources and targets in turn. */
  final long[] ends;

  /** Empty in a graph without weights. */
  final double[] weights;

  /** Empty in a graph without types. */
  final int[] types;

  /** The names of the types, until those are {@link #renumbered}. */
  final String[] typeNames;

  /** By {@link ArcTable.Fault}, the rows that were left out. */
  final long[] faults;

  Chunk(long[] ends, double[] weights, int[] types, String[] typeNames, long[] faults) {
    this.ends = ends;
    this.weights = weights;
    this.types = types;
    this.typeNames = typeNames;
    this.faults = faults;
  }

  /** Numbers the types by their place in the sorted names of all chunks. */
  Chunk renumbered(String[] all) {
    int[] numbers = Arrays.stream(typeNames).mapToInt(n -> Arrays.binarySearch(all, n)).toArray();
    return new Chunk(ends, weights, Cargo.labels().pick(numbers, types), new String[0], faults);
  }

  Chunk withWeights(double[] others) {
    return new Chunk(ends, others, types, typeNames, faults);
  }

  /** Whether two rows have the same source, target and type. */
  boolean areAlike(int row, int other) {
    return ends[2 * row] == ends[2 * other]
        && ends[2 * row + 1] == ends[2 * other + 1]
        && (types.length == 0 || types[row] == types[other]);
  }

  Chunk pick(int[] rows) {
    long[] picked = new long[2 * rows.length];
    Arrays.setAll(picked, end -> ends[2 * rows[end / 2] + end % 2]);
    return new Chunk(
        picked,
        weights.length == 0 ? weights : Cargo.doubles(1).pick(weights, rows),
        types.length == 0 ? types : Cargo.labels().pick(types, rows),
        typeNames,
        new long[0]);
  }
}
