package dev.gyre.search;

import dev.gyre.covariates.Covariates;
import dev.gyre.model.NullModel;
import dev.gyre.model.Units;
import java.util.List;
import java.util.stream.Stream;

/**
 * What makes two members of a cluster alike, when it is to be cut in two. Each member has features,
 * and members are alike when they share features with values of the same sign.
 */
public enum Likeness {
  /** They send to and hear from the same vertices. */
  SAME_NEIGHBOURS,

  /** They are neighbours, or have one in common inside the cluster. */
  ADJACENT,

  /** They send to and hear from the same clusters. */
  SAME_CLUSTERS,

  /** Their arcs with the same vertices and clusters have the same weights and types. */
  SAME_COVARIATES;

  /** Takes features. A channel is a side, plus twice the number of a type from 1. */
  public interface Sink {
    void ofUnit(int unit, int channel, float value);

    void ofCluster(int cluster, int channel, float value);
  }

  /** Those that a graph has. */
  public static List<Likeness> of(NullModel noise) {
    return Stream.of(SAME_NEIGHBOURS, SAME_COVARIATES, ADJACENT, SAME_CLUSTERS)
        .filter(likeness -> likeness != SAME_COVARIATES || !noise.covariates().isEmpty())
        .toList();
  }

  /** Lists a unit's features. The labels are those of all its neighbours too. */
  public void list(Units units, int[] labels, int u, Sink sink) {
    for (int e = units.start(u); e < units.start(u + 1); e++) {
      int v = units.neighbour(e);
      if (this == SAME_NEIGHBOURS) {
        sink.ofUnit(v, units.side(e), 1);
      } else if (this == SAME_CLUSTERS) {
        sink.ofCluster(labels[v], units.side(e), 1);
      } else if (this == SAME_COVARIATES) {
        listCovariates(units, e, labels[v], sink);
      } else if (labels[v] == labels[u]) {
        sink.ofUnit(v, 0, 1);
      }
    }
    if (this == ADJACENT) {
      sink.ofUnit(u, 0, 1);
    }
  }

  private static void listCovariates(Units units, int e, int cluster, Sink sink) {
    Covariates rows = units.covariates();
    if (units.noise().covariates().hasWeights()) {
      float residual = (float) units.meanResidual(e);
      sink.ofUnit(units.neighbour(e), units.side(e), residual);
      sink.ofCluster(cluster, units.side(e), residual);
    }
    for (int i = rows.firstType(e); i < rows.firstType(e + 1); i++) {
      int channel = units.side(e) + 2 * (1 + rows.type(i));
      sink.ofUnit(units.neighbour(e), channel, 1);
      sink.ofCluster(cluster, channel, 1);
    }
  }
}
