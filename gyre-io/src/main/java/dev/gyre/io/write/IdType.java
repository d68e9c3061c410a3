package dev.gyre.io.write;

import dev.gyre.graph.Digraph;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** The type of a column of vertex ids in Parquet. */
public enum IdType {
  TEXT("string"),
  SIGNED("long"),
  /** Only for ids that need all 64 bits, as hashes do. */
  UNSIGNED("unsigned long");

  private static final Pattern CANONICAL_INTEGER = Pattern.compile("0|-?[1-9]\\d{0,19}");

  final String columnType;

  IdType(String columnType) {
    this.columnType = columnType;
  }

  /** Returns an integer type from which every name reads back unchanged, or else text. */
  public static IdType of(Digraph graph) {
    boolean signed = graph.vertexCount() > 0;
    boolean unsigned = signed;
    for (int u = 0; u < graph.vertexCount() && (signed || unsigned); u++) {
      String name = graph.name(u);
      if (!CANONICAL_INTEGER.matcher(name).matches()) {
        return TEXT;
      }
      BigInteger id = new BigInteger(name);
      signed &= id.bitLength() < Long.SIZE;
      unsigned &= id.signum() >= 0 && id.bitLength() <= Long.SIZE;
    }
    return signed ? SIGNED : unsigned ? UNSIGNED : TEXT;
  }
}
