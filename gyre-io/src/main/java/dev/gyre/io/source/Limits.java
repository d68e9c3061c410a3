package dev.gyre.io.source;

/** The most that a file may ask for. Each is far above real files, and stated in the manual. */
public final class Limits {
  /** Bytes in a vertex's name. */
  public static final int NAME = 1 << 16;

  /** Bytes in a line of a table, or characters in one tag, string or comment of other formats. */
  public static final int LINE = 4 << 20;

  /** Cells in a row. */
  public static final int CELLS = 1 << 19;

  /** Levels of nested elements, brackets or subgraphs. */
  public static final int DEPTH = 200;

  /** Layers of compression. */
  static final int LAYERS = 3;

  /** A compressed file may expand to this many bytes, and {@link #EXPANSION} times its size. */
  private static final long FREE_BYTES = 128L << 20;

  static final int EXPANSION = 300;

  private static final long DECLARED_VERTICES = 100_000_000;
  private static final long DECLARED_ARCS = 1_000_000_000;
  private static final int BYTES_PER_VERTEX = 48;

  private Limits() {}

  /** Checks the length of a name in bytes. */
  public static void checkName(int length, long line) throws BadInput {
    if (length > NAME) {
      throw new BadInput(
          line,
          "a name is longer than the limit of 65,536 bytes; check the file's delimiter and quotes, or shorten the name");
    }
  }

  /** Returns the refusal of a line or token that is too long. */
  public static BadInput tooLong(String what, long line) {
    return new BadInput(
        line,
        what
            + " is longer than the limit of 4 MB; check that this is a graph file and that its quotes are closed");
  }

  /** Returns the most that compressed data of this size may expand to. */
  public static long expansionOf(long bytes) {
    return FREE_BYTES + EXPANSION * bytes;
  }

  /** Checks a depth of nesting. */
  public static void checkDepth(int depth, long line) throws BadInput {
    if (depth > DEPTH) {
      throw new BadInput(
          line, "the nesting is deeper than the limit of " + DEPTH + " levels; flatten the file");
    }
  }

  /** Checks a header's number of vertices before any memory is taken for them. */
  public static int declaredVertices(long count, long line) throws BadInput {
    if (count > DECLARED_VERTICES) {
      throw new BadInput(
          line, "the header declares more vertices than the limit of 100 million; correct it");
    }
    if (count * BYTES_PER_VERTEX > Runtime.getRuntime().maxMemory()) {
      throw new BadInput(
          line,
          "the header declares "
              + count
              + " vertices, too many for the memory that Java has; correct it, or give Java more with -Xmx");
    }
    return (int) count;
  }

  /** Checks a header's number of arcs. */
  public static long declaredArcs(long count, long line) throws BadInput {
    if (count > DECLARED_ARCS) {
      throw new BadInput(
          line, "the header declares more entries than the limit of a billion; correct it");
    }
    return count;
  }
}
