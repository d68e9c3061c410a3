package dev.gyre.io.format.lines;

import dev.gyre.io.contents.AttributeColumn;
import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.NameChoice;
import dev.gyre.io.format.Network;
import dev.gyre.io.source.BadInput;

/** One of Pajek's partitions or vectors: a class or an amount for each vertex in turn. */
final class PajekValues {
  private final Network network;
  private final String name;
  private final boolean partition;
  private int count;

  /** It is called by the first word of its title, or by more if another has that name. */
  PajekValues(Network network, String firstWord, String title, boolean partition) {
    this.network = network;
    this.partition = partition;
    // Values are no names, whatever they are called.
    String unique = NameChoice.isName(firstWord) ? firstWord + " value" : firstWord;
    for (int n = 1; network.vertexAttributes().find(unique) != null; n++) {
      unique = n == 1 && !title.equals(firstWord) ? title : title + " " + (n + 1);
    }
    name = unique;
  }

  void add(String value, long line) throws BadInput {
    if (count < network.vertexCount()) {
      network.describe(count++, name, value, ValueType.UNDECLARED, line);
      AttributeColumn column = network.vertexAttributes().find(name);
      if (partition && column != null) {
        column.markCategorical();
      }
    }
  }
}
