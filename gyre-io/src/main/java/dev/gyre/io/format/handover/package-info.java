/**
 * The binary form in which the Python package hands over a graph or a table. It keeps every name
 * and value exactly. Both sides ship together, so it is no format for storage and may change.
 *
 * <p>Numbers are little-endian, and a count has 32 bits. <i>Texts</i> are a count of texts, a count
 * of bytes, and the UTF-8 of each text with a NUL after it. A <i>name</i> is such a list of one.
 * After the signature and a byte for the version come a letter and the count of rows:
 *
 * <ul>
 *   <li>{@code T}, a table: the count of columns, and the name and cells of each. Without a header
 *       the names are empty.
 *   <li>{@code D}, a directed graph, or {@code U}, an undirected one: the texts of its vertices,
 *       and for each edge the places of its source and target among them. Then may come a letter,
 *       name and cells for each of the weights {@code W}, weights {@code K} that are only kept to
 *       be given back, and the types {@code Y}; and a letter, count and places for each side of a
 *       bipartite matrix, {@code L} and {@code R}.
 * </ul>
 *
 * <p>Cells start with a letter:
 *
 * <ul>
 *   <li>{@code i}, {@code f}, {@code t}: 64 bits for each, which are an integer, a real number (NaN
 *       for none) or microseconds since 1970 (the least integer for none).
 *   <li>{@code s}: the texts.
 *   <li>{@code c}: a letter for what they hold ({@code s}, {@code i}, {@code f} or {@code b}), the
 *       distinct texts, and each cell's place among them, or -1 for none.
 *   <li>{@code l}: for each row the count of items up to the end of its list, and the items' cells.
 * </ul>
 */
package dev.gyre.io.format.handover;
