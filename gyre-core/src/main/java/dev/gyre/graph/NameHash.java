package dev.gyre.graph;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Hashes a name eight bytes at a time. Graphs with numbered vertices never load this class. */
final class NameHash {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ODD = 0x9e3779b97f4a7c15L;
  // Differs between runs so that no file can be made to collide. No result depends on it.
  private static final long SEED = System.nanoTime() * ODD;

  private NameHash() {}

  static int of(byte[] bytes, int from, int to) {
    long hash = SEED + (to - from);
    int at = from;
    for (; to - at > Long.BYTES; at += Long.BYTES) {
      hash = mix(hash ^ (long) WORDS.get(bytes, at));
    }
    long last = 0;
    if (at < to && bytes.length - at >= Long.BYTES) {
      last = (long) WORDS.get(bytes, at) & (-1L >>> (Long.SIZE - 8 * (to - at)));
    } else {
      for (int i = to - 1; i >= at; i--) {
        last = last << 8 | (bytes[i] & 255);
      }
    }
    return (int) mix(hash ^ last);
  }

  private static long mix(long word) {
    return word * ODD ^ Math.multiplyHigh(word, ODD);
  }
}
