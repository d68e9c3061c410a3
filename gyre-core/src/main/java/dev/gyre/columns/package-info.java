/** What the name of a column says about its role, and which cells are missing. */
package dev.gyre.columns;
