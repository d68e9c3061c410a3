package dev.gyre.model;

import java.io.Serializable;
import java.util.Arrays;

/**
 * What a vertex shows of its cluster apart from who its neighbours are. Each trait sorts the
 * vertices into kinds, and clusters may differ in their mix of them. Kinds are numbered through all
 * traits.
 */
public final class Traits implements Serializable {
  /** The share of a vertex's arcs that leave it. */
  private static final int BALANCE = 0;

  /** Its degree. */
  static final int DEGREE = 1;

  /** The rest are columns that the user named. */
  static final int FIRST_GUIDE = 2;

  private static final int BALANCE_STEPS = 7;
  private static final int DEGREE_STEPS_PER_DOUBLING = 2;

  /** By trait and vertex class. */
  private final int[][] kindOf;

  private final int[] firstKind;
  private final double[] frequency;

  Traits(VertexClasses classes) {
    kindOf = new int[FIRST_GUIDE + classes.guides().length][classes.count()];
    for (int g = 0; g < classes.guides().length; g++) {
      kindOf[FIRST_GUIDE + g] = classes.guides()[g].clone();
    }
    for (int i = 0; i < classes.count(); i++) {
      double degree = Math.max(1, classes.degree(i));
      kindOf[BALANCE][i] = (int) Math.round((BALANCE_STEPS - 1) * classes.degree(i, 0) / degree);
      kindOf[DEGREE][i] =
          (int) Math.round(DEGREE_STEPS_PER_DOUBLING * Math.log(degree) / Math.log(2));
    }
    firstKind = new int[kindOf.length + 1];
    for (int trait = 0; trait < kindOf.length; trait++) {
      int[] values = kindOf[trait];
      int[] seen = Arrays.stream(values).distinct().sorted().toArray();
      int first = firstKind[trait];
      Arrays.setAll(values, i -> first + Arrays.binarySearch(seen, values[i]));
      firstKind[trait + 1] = first + seen.length;
    }
    frequency = new double[kinds()];
    double vertices = classes.vertices();
    for (int[] kinds : kindOf) {
      for (int i = 0; i < kinds.length; i++) {
        frequency[kinds[i]] += classes.size(i) / vertices;
      }
    }
  }

  public int count() {
    return kindOf.length;
  }

  /** The kinds of all traits together. */
  public int kinds() {
    return firstKind[count()];
  }

  public int kind(int trait, int vertexClass) {
    return kindOf[trait][vertexClass];
  }

  /** A trait's first kind; the next trait's first follows its last. */
  int firstKind(int trait) {
    return firstKind[trait];
  }

  /** The share of all vertices that are of a kind. */
  public double frequency(int kind) {
    return frequency[kind];
  }

  /** Whether a trait is evidence. One that the clusters' rates explain must not count twice. */
  public boolean counts(int trait, Correction correction) {
    return switch (trait) {
      case BALANCE -> correction == Correction.IN_AND_OUT;
      case DEGREE -> correction == Correction.TOTAL;
      default -> true;
    };
  }
}
