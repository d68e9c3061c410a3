package dev.gyre.spark.engine;

import dev.gyre.covariates.EdgeList;
import dev.gyre.spark.blocks.Cargo;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Edges between keys, with their covariates, on their way to the owner of an end. */
final class EdgeParcel implements Serializable {
  /** The key at each end. */
  final long[] ends;

  private final boolean[] mutual;

  // By end. These are empty where the graph has no weights, or no types.
  private final float[] residuals;
  private final int[] typeCounts;

  private final int[] types;

  /** Takes the chosen edges, and the key of each of their vertices. */
  EdgeParcel(EdgeList edges, long[] keys, int[] chosen) {
    int[] picked = new int[2 * chosen.length];
    Arrays.setAll(picked, i -> 2 * chosen[i / 2] + i % 2);
    ends = Arrays.stream(picked).mapToLong(end -> keys[edges.vertex(end)]).toArray();
    mutual = new boolean[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      mutual[i] = edges.mutual()[chosen[i]];
    }
    residuals =
        Cargo.floats(1).pick(edges.residuals(), edges.residuals().length > 0 ? picked : new int[0]);
    typeCounts = new int[edges.typeStart().length > 0 ? picked.length : 0];
    IntStream.Builder listed = IntStream.builder();
    for (int i = 0; i < typeCounts.length; i++) {
      for (int at = edges.firstType(picked[i]); at < edges.firstType(picked[i] + 1); at++) {
        listed.add(edges.types()[at]);
        typeCounts[i]++;
      }
    }
    types = listed.build().toArray();
  }

  /** The edges of the parcels in turn, given the vertex at each of their ends. */
  static EdgeList join(List<EdgeParcel> parcels, int[] ends) {
    boolean[] mutual = new boolean[ends.length / 2];
    int count = 0;
    for (EdgeParcel parcel : parcels) {
      System.arraycopy(parcel.mutual, 0, mutual, count, parcel.mutual.length);
      count += parcel.mutual.length;
    }
    int[] counts = Cargo.labels().concatenate(parcels.stream().map(p -> p.typeCounts).toList());
    int[] start = new int[counts.length == 0 ? 0 : counts.length + 1];
    for (int end = 0; end < counts.length; end++) {
      start[end + 1] = start[end] + counts[end];
    }
    return new EdgeList(
        ends,
        mutual,
        Cargo.floats(1).concatenate(parcels.stream().map(parcel -> parcel.residuals).toList()),
        start,
        Cargo.labels().concatenate(parcels.stream().map(parcel -> parcel.types).toList()));
  }
}
