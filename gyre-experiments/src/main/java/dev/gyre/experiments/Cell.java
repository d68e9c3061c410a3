package dev.gyre.experiments;

import java.util.SplittableRandom;

/** A point of an experiment's grid. Its level is p in the oriented model, and ε in the others. */
record Cell(Model model, double level, double eta) {
  /**
   * Returns the seed of a trial's graph. It depends on no other cell, so a coarse grid draws the
   * same graphs as the full one, and it has few enough digits to survive a spreadsheet.
   */
  long graphSeed(long seed, int trial) {
    long[] parts = {
      model.id().hashCode(), Double.doubleToLongBits(level), Double.doubleToLongBits(eta), trial
    };
    long mixed = new SplittableRandom(seed).nextLong();
    for (long part : parts) {
      mixed = new SplittableRandom(mixed ^ part).nextLong();
    }
    return mixed >>> 16;
  }
}
