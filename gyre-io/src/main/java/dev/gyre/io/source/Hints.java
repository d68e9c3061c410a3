package dev.gyre.io.source;

import org.jspecify.annotations.Nullable;

/**
 * What the user said about a table. Null stands for "detect it".
 *
 * @param weighted whether the file must have weights
 * @param types whether types are read
 * @param type the column or attribute of types
 * @param bipartite whether sources and targets are different things
 */
public record Hints(
    @Nullable String source,
    @Nullable String target,
    @Nullable String weight,
    @Nullable Boolean header,
    @Nullable Character delimiter,
    boolean quotes,
    boolean weighted,
    boolean types,
    @Nullable String type,
    @Nullable Boolean bipartite) {
  public static final Hints NONE =
      new Hints(null, null, null, null, null, true, false, true, null, null);

  /** Returns these hints for text that Gyre has laid out itself, with or without a header. */
  public Hints laidOut(boolean headed) {
    return new Hints(source, target, weight, headed, null, true, weighted, types, type, bipartite);
  }

  /** Returns these hints with the ends' columns, which the format has settled. */
  public Hints withEnds(String from, @Nullable String to) {
    return new Hints(from, to, weight, header, delimiter, quotes, weighted, types, type, bipartite);
  }

  /** Returns whether the user has said that there is no header, and where both ends are. */
  public boolean declareBareArcs() {
    return Boolean.FALSE.equals(header) && source != null && target != null;
  }
}
