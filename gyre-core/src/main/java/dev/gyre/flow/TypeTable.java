package dev.gyre.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The arcs and the weight of each type in each flow. Only the sums that have arcs are held. */
public final class TypeTable {
  /**
   * The arcs from one cluster to another that have one type.
   *
   * @param type the index in {@link #names}
   * @param weight the sum of their weights of this type, signs included
   */
  public record Sum(int to, int type, long arcs, double weight) {}

  /** One source's sums, ascending by their key: the target and then the type. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Row(long[] keys, long[] arcs, double[] weights) {
    Sum get(int i) {
      return new Sum((int) (keys[i] >> 32), (int) keys[i], arcs[i], weights[i]);
    }
  }

  private final List<String> names;
  private final List<Row> rows;
  private final long[] totals;
  private final double information;

  private TypeTable(List<String> names, List<Row> rows) {
    this.names = names;
    this.rows = rows;
    totals = new long[names.size()];
    for (Row row : rows) {
      for (int i = 0; i < row.keys.length; i++) {
        totals[(int) row.keys[i]] += row.arcs[i];
      }
    }
    information = mutualInformation();
  }

  public List<String> names() {
    return names;
  }

  /** The arcs of the whole graph that have a type. */
  public long total(int type) {
    return totals[type];
  }

  /** The sums of the arcs from one cluster, by target and type. */
  public List<Sum> from(int a) {
    return between(rows.get(a), 0, Long.MAX_VALUE);
  }

  /** The sums of the arcs from a to b, by type. */
  public List<Sum> between(int a, int b) {
    return between(rows.get(a), key(b, 0), key(b + 1, 0));
  }

  private static List<Sum> between(Row row, long first, long end) {
    int at = Arrays.binarySearch(row.keys, first);
    List<Sum> sums = new ArrayList<>();
    for (int i = at < 0 ? -at - 1 : at; i < row.keys.length && row.keys[i] < end; i++) {
      sums.add(row.get(i));
    }
    return sums;
  }

  /** The nats per arc that the clusters of its ends tell of its type. */
  public double information() {
    return information;
  }

  private double mutualInformation() {
    double all = (double) Arrays.stream(totals).sum();
    double nats = 0;
    long free = 1 - Arrays.stream(totals).filter(total -> total > 0).count();
    for (Row row : rows) {
      for (int first = 0, end = 0; first < row.keys.length; first = end) {
        double inCell = 0;
        for (; end < row.keys.length && row.keys[end] >> 32 == row.keys[first] >> 32; end++) {
          inCell += (double) row.arcs[end];
        }
        for (int i = first; i < end; i++) {
          double expected = inCell * (double) totals[(int) row.keys[i]] / all;
          nats += FlowTable.information((double) row.arcs[i], expected);
        }
        free += end - first - 1;
      }
    }
    // The Miller–Madow correction: by chance alone, each free count adds half a nat.
    return all == 0 ? 0 : Math.max(0, nats - Math.max(0, free) / 2.0) / all;
  }

  TypeTable merge(int[] groups) {
    Builder merged = new Builder(names);
    for (int a : Groups.byGroup(groups)) {
      for (Sum sum : from(a)) {
        if (groups[sum.to] >= 0) {
          merged.add(groups[a], groups[sum.to], sum.type, sum.arcs, sum.weight);
        }
      }
    }
    return merged.build(Groups.groupCount(groups));
  }

  private static long key(int to, int type) {
    return (long) to << 32 | type;
  }

  /** Adds up one row at a time; they must come in ascending order. */
  static final class Builder {
    private static final class Running {
      long arcs;
      double weight;
    }

    private final List<String> names;
    private final List<Row> rows = new ArrayList<>();
    private Map<Long, Running> sums = new HashMap<>();

    Builder(List<String> names) {
      this.names = names;
    }

    void add(int from, int to, int type, long arcs, double weight) {
      endRowsBefore(from);
      // Unlike the key, this number has a good hash code.
      Running sum = sums.computeIfAbsent((long) to * names.size() + type, cell -> new Running());
      sum.arcs += arcs;
      sum.weight = TableBuilder.plus(sum.weight, weight);
    }

    private void endRowsBefore(int next) {
      if (next < rows.size()) {
        throw new IllegalArgumentException("add the types in ascending order of their sources");
      }
      while (rows.size() < next) {
        long[] cells = sums.keySet().stream().mapToLong(cell -> cell).sorted().toArray();
        Row row = new Row(new long[cells.length], new long[cells.length], new double[cells.length]);
        sums.forEach(
            (cell, sum) -> {
              int i = Arrays.binarySearch(cells, cell);
              row.keys[i] = key((int) (cell / names.size()), (int) (cell % names.size()));
              row.arcs[i] = sum.arcs;
              row.weights[i] = sum.weight;
            });
        rows.add(row);
        sums = new HashMap<>();
      }
    }

    TypeTable build(int k) {
      endRowsBefore(k);
      return new TypeTable(names, rows);
    }
  }
}
