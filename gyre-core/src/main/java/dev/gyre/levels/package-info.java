/**
 * Coarser levels by a nested prior (Peixoto 2014): a grouping of the clusters is a level if it
 * shortens the description of their table of flows.
 */
package dev.gyre.levels;
