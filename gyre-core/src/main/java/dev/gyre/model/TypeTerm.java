package dev.gyre.model;

import static dev.gyre.model.LogGamma.xLogX;

import java.util.Arrays;

/**
 * The term of the {@link Score} for types. Each cell has its own mix of types, which is integrated
 * out under a Dirichlet prior centred on the whole graph's mix. It is taken against the null, in
 * which every cell has that mix.
 */
final class TypeTerm {
  /** Smaller whole counts are kept as a histogram for each type. */
  private static final int BARS = 8;

  private final double[] frequencies;
  private final double redundancy;
  private final Tally.Bars cells = new Tally.Bars();

  /** By type and count less 1, the cells. */
  private final int[] bars;

  private int[] otherTypes = new int[16];
  private double[] otherCounts = new double[16];
  private int others;
  private double nullLikelihood;
  private final double[] logFrequencies;

  TypeTerm(double[] frequencies, double redundancy) {
    this.frequencies = frequencies;
    this.redundancy = redundancy;
    bars = new int[frequencies.length * BARS];
    logFrequencies = Arrays.stream(frequencies).map(LogGamma::log).toArray();
  }

  /** Adds a cell whose counts of types come to this total. */
  void addCell(double total) {
    cells.add(total);
  }

  /** Adds one cell's count of a type. */
  void addType(int type, double arcs) {
    nullLikelihood += arcs * logFrequencies[type];
    if (arcs >= 1 && arcs <= BARS && arcs == (int) arcs) {
      bars[type * BARS + (int) arcs - 1]++;
    } else if (arcs > 0) {
      if (others == otherTypes.length) {
        otherTypes = Arrays.copyOf(otherTypes, 2 * others);
        otherCounts = Arrays.copyOf(otherCounts, 2 * others);
      }
      otherTypes[others] = type;
      otherCounts[others++] = arcs;
    }
  }

  double score(double mixing) {
    double sum = -nullLikelihood - cells.rise(mixing, 1);
    double[] bases = new double[frequencies.length];
    for (int type = 0; type < bases.length; type++) {
      double prior = mixing * frequencies[type];
      bases[type] = LogGamma.of(prior);
      // The i-th factor of a rising factorial is in every cell that holds more than i arcs.
      for (int i = BARS - 1, holding = 0; i >= 0; i--) {
        holding += bars[type * BARS + i];
        sum += holding == 0 ? 0 : holding * LogGamma.log(prior + i);
      }
    }
    for (int i = 0; i < others; i++) {
      int type = otherTypes[i];
      sum += LogGamma.of(mixing * frequencies[type] + otherCounts[i]) - bases[type];
    }
    return sum / redundancy;
  }

  /** How far the score falls short of the likelihood at each cell's own mix. */
  double penalty(double mixing) {
    double best = -nullLikelihood - cells.xLogX();
    for (int i = 0; i < bars.length; i++) {
      best += bars[i] * xLogX(i % BARS + 1);
    }
    for (int i = 0; i < others; i++) {
      best += xLogX(otherCounts[i]);
    }
    return best / redundancy - score(mixing);
  }

  double fit(double mixing) {
    return Maximum.of(
        this::score,
        Math.min(mixing, CovariatePriors.HIGHEST_START),
        CovariatePriors.LEAST,
        CovariatePriors.MOST);
  }
}
