package dev.gyre.spark.engine;

import dev.gyre.auto.Runs;
import dev.gyre.run.Settings;

/**
 * What {@code auto} is asked for, besides K.
 *
 * @param runs or {@link Runs#UNTIL_AGREED}
 * @param budget the most arcs of a graph that the driver searches
 */
public record AutoOptions(
    boolean degreeCorrection, int maxSweeps, int runs, long budget, Settings settings) {}
