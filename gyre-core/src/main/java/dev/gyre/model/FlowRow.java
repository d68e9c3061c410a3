package dev.gyre.model;

/**
 * One cluster's row and column of the table of flows: half arcs by key, which is 2b for the arcs to
 * cluster b and 2b + 1 for those from it. It is a hash table that becomes a plain array once that
 * takes no more room, so memory follows the cells in use and not K².
 */
public final class FlowRow {
  private static final int COUNT_BITS = 38;
  private static final long COUNT_MASK = (1L << COUNT_BITS) - 1;
  private static final int SPREAD = 0x9E3779B9;

  /** The table has at least this many slots for each cell, which keeps probes short. */
  private static final int ROOM = 3;

  private final int keys;

  /** (key + 1) << COUNT_BITS | half arcs, or 0 for a free slot. */
  private long[] slots;

  private int multiplier;
  private int shift;
  private int free;

  FlowRow(int keys, int cells) {
    this.keys = keys;
    slots = allot(cells);
  }

  /** The key under which the other cluster holds the cell that cluster a holds under this one. */
  public static int opposite(int key, int a) {
    return 2 * a + (~key & 1);
  }

  private long[] allot(int cells) {
    int capacity = Integer.highestOneBit(ROOM * cells + 4) * 2;
    boolean plain = capacity >= keys;
    multiplier = plain ? 1 : SPREAD;
    shift = plain ? 0 : Integer.numberOfLeadingZeros(capacity) + 1;
    free = plain ? Integer.MAX_VALUE : capacity / 2;
    long[] fresh = new long[plain ? keys : capacity];
    for (int key = 0; plain && key < keys; key++) {
      fresh[key] = (key + 1L) << COUNT_BITS;
    }
    return fresh;
  }

  private int find(int key) {
    int at = (key * multiplier) >>> shift;
    for (long slot = slots[at]; slot >>> COUNT_BITS != key + 1 && slot != 0; slot = slots[at]) {
      at = (at + 1) & (slots.length - 1);
    }
    return at;
  }

  long get(int key) {
    return slots[find(key)] & COUNT_MASK;
  }

  void add(int key, long halves) {
    int at = find(key);
    if (slots[at] == 0) {
      slots[at] = (key + 1L) << COUNT_BITS;
      free--;
    }
    slots[at] += halves;
    if (free == 0) {
      regrow();
    }
  }

  private void regrow() {
    long[] old = slots;
    int cells = 0;
    for (long slot : old) {
      cells += (slot & COUNT_MASK) > 0 ? 1 : 0;
    }
    slots = allot(cells);
    for (long slot : old) {
      if ((slot & COUNT_MASK) > 0) {
        add((int) (slot >>> COUNT_BITS) - 1, slot & COUNT_MASK);
      }
    }
  }

  /** The number of slots, of which those in use have {@link #halves} above 0. */
  public int slots() {
    return slots.length;
  }

  public int key(int slot) {
    return (int) (slots[slot] >>> COUNT_BITS) - 1;
  }

  public long halves(int slot) {
    return slots[slot] & COUNT_MASK;
  }
}
