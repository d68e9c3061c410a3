package dev.gyre.io.format.handover;

import dev.gyre.io.contents.Contents;
import dev.gyre.io.format.RowSource;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Lookahead;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A graph or a table that the Python package has handed over. */
public final class HandOver {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'G', 'Y', 'R', 'E', '\r', '\n'};
  private static final int VERSION = 1;

  private final Decoder in;
  private final int kind;

  private HandOver(Decoder in) throws IOException {
    this.in = in;
    in.bytes(SIGNATURE.length);
    int version = in.letter();
    kind = in.letter();
    if (version != VERSION || "TDU".indexOf(kind) < 0) {
      throw Decoder.damaged();
    }
  }

  /** Returns the hand-over that a stream starts with, or null if it starts with something else. */
  public static @Nullable HandOver in(Lookahead bytes) throws IOException {
    boolean found = Arrays.equals(bytes.peek(SIGNATURE.length), SIGNATURE);
    return found ? new HandOver(new Decoder(bytes)) : null;
  }

  /** Returns whether this is a table, whose columns are yet to be chosen. */
  public boolean isTable() {
    return kind == 'T';
  }

  public void readGraph(GraphSink sink, Contents contents) throws IOException {
    new GraphReader(in, sink, contents).read(kind == 'U');
  }

  public RowSource rows() throws IOException {
    return new TableRows(in);
  }
}
