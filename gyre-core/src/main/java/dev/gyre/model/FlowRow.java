package dev.gyre.model;

/**
 * One cluster's row and column of the table of flows: half arcs by key, which is 2b for the arcs to
 * cluster b and 2b + 1 for those from it. It is a hash table that becomes a plain array once that
 * takes little more room, so memory follows the cells in use and not K².
 */
public final class FlowRow {
  private static final int COUNT_BITS = 38;
  private static final long COUNT_MASK = (1L << COUNT_BITS) - 1;
  private static final int SPREAD = 0x9E3779B9;

  /** The table has at least this many slots for each cell, which keeps probes short. */
  private static final int ROOM = 2;

  /** A plain array is several times faster, and may have this many keys for each slot it saves. */
  private static final int KEYS_PER_SLOT = 4;

  private static final int[] NO_ARRAY = new int[0];

  private final int keys;
  private final boolean small;

  /** By key; empty while the hash table is in use. */
  private int[] plain = NO_ARRAY;

  /** (key + 1) << COUNT_BITS | half arcs, or 0 for a free slot. */
  private long[] slots = new long[0];

  private int shift;
  private int free;

  /** Makes room for so many cells, in a graph with so many arcs. */
  FlowRow(int keys, int cells, double arcs) {
    this.keys = keys;
    small = 2 * arcs <= Integer.MAX_VALUE;
    allot(cells);
  }

  /** The key under which the other cluster holds the cell that cluster a holds under this one. */
  public static int opposite(int key, int a) {
    return 2 * a + (~key & 1);
  }

  private void allot(int cells) {
    int capacity = Integer.highestOneBit(ROOM * cells + 4) * 2;
    boolean hashed = !small || (long) capacity * KEYS_PER_SLOT < keys;
    plain = hashed ? NO_ARRAY : new int[keys];
    slots = new long[hashed ? capacity : 0];
    shift = Integer.numberOfLeadingZeros(capacity) + 1;
    free = capacity / 2 + 1;
  }

  private int find(int key) {
    int at = (key * SPREAD) >>> shift;
    // One product tests for the key and for a free slot, where two branches would be mispredicted.
    for (long held = slots[at] >>> COUNT_BITS;
        held * (held - key - 1) != 0;
        held = slots[at] >>> COUNT_BITS) {
      at = (at + 1) & (slots.length - 1);
    }
    return at;
  }

  long get(int key) {
    return key < plain.length ? plain[key] : slots[find(key)] & COUNT_MASK;
  }

  void add(int key, long halves) {
    if (key < plain.length) {
      plain[key] += (int) halves;
      return;
    }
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
    allot(cells + cells / 4);
    for (long slot : old) {
      if ((slot & COUNT_MASK) > 0) {
        add((int) (slot >>> COUNT_BITS) - 1, slot & COUNT_MASK);
      }
    }
  }

  /** The number of slots, of which those in use have {@link #halves} above 0. */
  public int slots() {
    return plain.length + slots.length;
  }

  public int key(int slot) {
    return slot < plain.length ? slot : (int) (slots[slot] >>> COUNT_BITS) - 1;
  }

  public long halves(int slot) {
    return slot < plain.length ? plain[slot] : slots[slot] & COUNT_MASK;
  }
}
