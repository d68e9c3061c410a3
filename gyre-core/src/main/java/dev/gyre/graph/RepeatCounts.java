package dev.gyre.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How often the arc of each entry was repeated. Most graphs have few repeats, so the counts are in
 * pages that exist only where there are some.
 */
final class RepeatCounts {
  private static final int SHIFT = 8;
  private static final int PAGE = 1 << SHIFT;

  private int[] @Nullable [] pages = new int[0][];

  int get(int entry) {
    int[] page = entry >> SHIFT < pages.length ? pages[entry >> SHIFT] : null;
    return page == null ? 0 : page[entry & (PAGE - 1)];
  }

  /** Adds repeats, and stops one short of the largest int to leave room for the first row. */
  void add(int entry, int repeats) {
    int index = entry >> SHIFT;
    if (index >= pages.length) {
      pages = Arrays.copyOf(pages, Math.max(index + 1, 2 * pages.length));
    }
    int[] page = pages[index];
    if (page == null) {
      page = new int[PAGE];
      pages[index] = page;
    }
    int at = entry & (PAGE - 1);
    page[at] = (int) Math.min(Integer.MAX_VALUE - 1, (long) page[at] + repeats);
  }

  /** Adds the counts of a range of entries that are numbered from its start. */
  void addAll(RepeatCounts range, int start) {
    for (int index = 0; index < range.pages.length; index++) {
      int[] page = range.pages[index];
      for (int at = 0; page != null && at < PAGE; at++) {
        if (page[at] > 0) {
          add(start + (index << SHIFT) + at, page[at]);
        }
      }
    }
  }
}
