package dev.gyre.graph;

/**
 * The rows of one arc that have the same type and the same sign.
 *
 * @param type the index in {@link Digraph#types}, or 0 in a graph without types
 * @param weight the sum of the rows' weights, which is negative if they are; in a graph without
 *     weights, the number of rows
 * @param rows how many times the arc was added with this type and sign
 */
public record ArcPart(int type, double weight, int rows) {}
