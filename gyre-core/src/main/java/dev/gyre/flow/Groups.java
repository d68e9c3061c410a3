package dev.gyre.flow;

import java.util.Arrays;

/** Sorts vertices by cluster, or clusters by group. */
final class Groups {
  private Groups() {}

  /** The number of groups: one more than the highest. */
  static int groupCount(int[] groups) {
    return Arrays.stream(groups).max().orElse(-1) + 1;
  }

  /** Returns the members of group 0, then those of group 1, and so on, but none of group -1. */
  static int[] byGroup(int[] groups) {
    int[] next = new int[groupCount(groups) + 1];
    for (int group : groups) {
      next[group + 1] += group < 0 ? 0 : 1;
    }
    for (int group = 1; group < next.length; group++) {
      next[group] += next[group - 1];
    }
    int[] members = new int[next[next.length - 1]];
    for (int member = 0; member < groups.length; member++) {
      if (groups[member] >= 0) {
        members[next[groups[member]]++] = member;
      }
    }
    return members;
  }
}
