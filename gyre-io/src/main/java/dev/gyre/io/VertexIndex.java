package dev.gyre.io;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.io.table.cells.Formulas;
import dev.gyre.io.table.cells.Invisibles;
import dev.gyre.io.table.cells.Values;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Finds vertices by the text of a cell, for every kind of table. Namesakes are taken in order. */
final class VertexIndex {
  /** A row whose name no vertex has. */
  static final int UNKNOWN = -1;

  /** A row whose name has been taken by earlier rows. */
  static final int REPEATED = -2;

  private final DigraphBuilder names = Digraph.builder();
  private final int known;
  // Only the names that are not plain themselves.
  private final Map<String, Integer> byPlainName = new HashMap<>();
  // The vertices with one name form a chain.
  private final int[] first;
  private final int[] next;

  VertexIndex(int vertices, IntFunction<String> name) {
    first = new int[vertices];
    next = new int[vertices];
    Arrays.fill(first, REPEATED);
    for (int u = vertices - 1; u >= 0; u--) {
      String exact = name.apply(u);
      String plain = plain(exact);
      int number = names.vertex(exact);
      if (!plain.equals(exact)) {
        byPlainName.put(plain, number);
      }
      next[u] = first[number];
      first[number] = u;
    }
    known = names.vertexCount();
  }

  boolean has(String cell) {
    return number(cell) < known;
  }

  /** Returns the vertex of each cell, or {@link #UNKNOWN} or {@link #REPEATED}. */
  int[] match(List<String> cells) {
    int[] free = first.clone();
    int[] vertices = new int[cells.size()];
    for (int row = 0; row < vertices.length; row++) {
      int number = number(cells.get(row));
      vertices[row] = number < known ? free[number] : UNKNOWN;
      if (vertices[row] >= 0) {
        free[number] = next[vertices[row]];
      }
    }
    return vertices;
  }

  /**
   * Returns a number that namesakes share. The exact name comes first. Then a cell may differ from
   * it as the arcs' cells may: a data frame writes 7 as 7.0, a spreadsheet puts an apostrophe
   * before a formula, and pasted text has characters that nobody sees.
   */
  int number(String cell) {
    int number = names.vertex(cell);
    if (number < known) {
      return number;
    }
    String name = Formulas.unguard(Values.asWhole(plain(cell)));
    number = names.vertex(name);
    return number < known ? number : byPlainName.getOrDefault(name, number);
  }

  private static String plain(String name) {
    return Normalizer.normalize(Invisibles.remove(name), Normalizer.Form.NFC);
  }
}
