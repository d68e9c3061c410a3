/**
 * What the name of a column or an attribute says about its role. The readers and Spark share it.
 */
package dev.gyre.columns;
