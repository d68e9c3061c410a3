package dev.gyre.consensus;

import dev.gyre.model.Grouping;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How many vertices each cluster of one labelling, ours, shares with each of another, theirs. */
public final class Overlap {
  /** A smaller part of a cluster than one in this many is left to single moves. */
  private static final int SMALLEST_PIECE = 10;

  private final List<Cell> cells;

  /** By cluster of ours and of theirs, its largest cell; -1 if it has no vertex. */
  private final int[] largestOfOurs;

  private final int[] largestOfTheirs;
  private final long[] sizes;

  /** The vertices that are in both clusters. */
  public record Cell(int ours, int theirs, long vertices) implements Serializable {}

  /** Takes the cells that are not empty, in an order that settles ties. */
  public Overlap(List<Cell> cells) {
    this.cells = cells;
    largestOfOurs = new int[cells.stream().mapToInt(Cell::ours).max().orElse(0) + 1];
    largestOfTheirs = new int[cells.stream().mapToInt(Cell::theirs).max().orElse(0) + 1];
    sizes = new long[largestOfOurs.length];
    Arrays.fill(largestOfOurs, -1);
    Arrays.fill(largestOfTheirs, -1);
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      sizes[cell.ours] += cell.vertices;
      largestOfOurs[cell.ours] = larger(largestOfOurs[cell.ours], i);
      largestOfTheirs[cell.theirs] = larger(largestOfTheirs[cell.theirs], i);
    }
  }

  /** Counts two labellings of the same vertices. O(n). */
  public static Overlap of(int[] ours, int[] theirs) {
    Grouping clusters = new Grouping(ours);
    int[] shared = new int[Arrays.stream(theirs).max().orElse(0) + 1];
    List<Cell> cells = new ArrayList<>();
    for (int a = 0; a < clusters.count(); a++) {
      for (int place = clusters.start(a); place < clusters.start(a + 1); place++) {
        shared[theirs[clusters.member(place)]]++;
      }
      for (int place = clusters.start(a); place < clusters.start(a + 1); place++) {
        int u = clusters.member(place);
        if (shared[theirs[u]] > 0) {
          cells.add(new Cell(ours[u], theirs[u], shared[theirs[u]]));
          shared[theirs[u]] = 0;
        }
      }
    }
    return new Overlap(cells);
  }

  /** The cells that are not empty. */
  public List<Cell> cells() {
    return cells;
  }

  private int larger(int held, int next) {
    return held < 0 || cells.get(next).vertices > cells.get(held).vertices ? next : held;
  }

  /** Whether a cell is the largest of both its clusters, which are then the same group. */
  private boolean isMatch(int cell) {
    return cell >= 0
        && largestOfOurs[cells.get(cell).ours] == cell
        && largestOfTheirs[cells.get(cell).theirs] == cell;
  }

  /** Says their clusters in our labels. */
  public Translation translation() {
    int[] labels = new int[largestOfTheirs.length];
    float[] weights = new float[labels.length];
    for (int b = 0; b < labels.length; b++) {
      if (largestOfTheirs[b] >= 0) {
        Cell cell = cells.get(largestOfTheirs[b]);
        labels[b] = cell.ours;
        weights[b] = (float) cell.vertices / cells.get(largestOfOurs[cell.ours]).vertices;
      }
    }
    return new Translation(labels, weights);
  }

  /** What their clusters cut from ours. The largest part of each of ours is no piece. */
  public Pieces pieces() {
    long[] apart =
        IntStream.range(0, cells.size())
            .filter(i -> largestOfOurs[cells.get(i).ours] != i)
            .mapToObj(cells::get)
            .filter(cell -> cell.vertices >= Math.max(2, sizes[cell.ours] / SMALLEST_PIECE))
            .mapToLong(cell -> Pieces.cell(cell.ours, cell.theirs))
            .toArray();
    return new Pieces(apart, sizes.length);
  }

  /** Our clusters that have a vertex. */
  public int occupied() {
    return (int) Arrays.stream(sizes).filter(size -> size > 0).count();
  }

  /** Whether each cluster has its like on the other side. */
  public boolean isOneToOne() {
    return IntStream.concat(Arrays.stream(largestOfOurs), Arrays.stream(largestOfTheirs))
        .allMatch(cell -> cell < 0 || isMatch(cell));
  }

  /** The vertices that are not in the same group on both sides. */
  public long moved() {
    long moved = 0;
    for (int i = 0; i < cells.size(); i++) {
      moved += isMatch(i) ? 0 : cells.get(i).vertices;
    }
    return moved;
  }

  /** The share of all vertices that are in the same group on both sides. */
  public double agreement() {
    return 1 - (double) moved() / (double) Arrays.stream(sizes).sum();
  }

  /** The same for the vertices of each of our clusters. */
  public double[] agreements() {
    double[] shares = new double[sizes.length];
    for (int a = 0; a < shares.length; a++) {
      int cell = largestOfOurs[a];
      shares[a] = isMatch(cell) ? (double) cells.get(cell).vertices / (double) sizes[a] : 0;
    }
    return shares;
  }
}
