package dev.gyre.model;

import java.util.Arrays;

/**
 * A few sums for each of some keys. It is a hash table with open addressing that becomes a plain
 * array once that takes little more room. A key that was never added has sums of 0.
 */
public final class SparseSums {
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final long bound;
  private final int stride;

  /** By slot: the key plus 1, or 0 if the slot is free, and then the sums. */
  private double[] slots;

  private long multiplier;
  private int shift;
  private int mask;
  private int free;

  /** Makes room for so many keys, all below {@code bound}, with {@code width} sums each. */
  public SparseSums(long bound, int width, int keys) {
    this.bound = bound;
    stride = width + 1;
    slots = allot(keys);
  }

  private double[] allot(int keys) {
    int capacity = Integer.highestOneBit(2 * keys + 2) * 2;
    boolean plain = 2L * capacity >= bound;
    multiplier = plain ? 1 : SPREAD;
    shift = plain ? 0 : Long.numberOfLeadingZeros(capacity) + 1;
    mask = capacity - 1;
    free = plain ? Integer.MAX_VALUE : capacity / 2 + 1;
    return new double[(plain ? (int) bound : capacity) * stride];
  }

  /** The place of a key's sums, to be read with {@link #get}. */
  public int find(long key) {
    if (multiplier == 1) {
      return (int) key * stride;
    }
    double tag = (double) (key + 1);
    int slot = (int) ((key * multiplier) >>> shift);
    while (slots[slot * stride] != tag && slots[slot * stride] != 0) {
      slot = (slot + 1) & mask;
    }
    return slot * stride;
  }

  /** The place of a key's sums, to be changed with {@link #add}. It moves those of other keys. */
  public int claim(long key) {
    int place = find(key);
    if (slots[place] == 0) {
      if (--free == 0) {
        regrow();
        return claim(key);
      }
      slots[place] = (double) (key + 1);
    }
    return place;
  }

  private void regrow() {
    double[] old = slots;
    slots = allot(mask / 2 + 1);
    for (int place = 0; place < old.length; place += stride) {
      if (old[place] != 0) {
        int to = claim((long) old[place] - 1);
        System.arraycopy(old, place, slots, to, stride);
      }
    }
  }

  public double get(int place, int index) {
    return slots[place + 1 + index];
  }

  public void add(int place, int index, double amount) {
    slots[place + 1 + index] += amount;
  }

  /** Frees a place. Other keys may then be missed, so all places in use must be freed together. */
  void release(int place) {
    Arrays.fill(slots, place, place + stride, 0);
    free++;
  }

  /** Places run from 0 up to this, {@link #stride} apart. */
  public int end() {
    return slots.length;
  }

  public int stride() {
    return stride;
  }

  /** The key at a place, or -1 if it is free. */
  public long key(int place) {
    return (long) slots[place] - 1;
  }
}
