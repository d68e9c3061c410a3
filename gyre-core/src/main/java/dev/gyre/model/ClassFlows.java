package dev.gyre.model;

import dev.gyre.covariates.ArcClasses;

/**
 * The expected arcs from cluster to cluster under some beliefs, in tables of K × K by rows.
 *
 * @param arcs all arcs, with those of a mutual pair at {@link NullModel#MUTUAL_SHARE} each
 * @param byClass the arcs of each of the {@link ArcClasses}, each counted whole
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ClassFlows(double[] arcs, double[][] byClass) {}
