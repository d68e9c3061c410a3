package dev.gyre.io.format.lines;

import dev.gyre.io.contents.Contents;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.FileWeights;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Records;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a square Matrix Market matrix: an entry (i, j) that is not zero is the arc i → j. */
public final class MatrixMarketReader {
  private static final int BANNER_BYTES = 1024;
  private static final Pattern BANNER =
      Pattern.compile(
          "\\s*%+ *matrixmarket\\s+matrix\\s+(coordinate|array)\\s+(real|double|integer|unsigned-integer|complex|pattern)\\s+(general|symmetric|skew-symmetric|hermitian)\\s");

  private final Records row;
  private final GraphSink sink;
  private final Contents contents;
  private final boolean dense;
  private final int values;
  private final boolean symmetric;
  private final boolean skew;
  private int size;
  private int width;
  private long zeros;

  public MatrixMarketReader(Lookahead text, GraphSink sink, Contents contents) throws IOException {
    String head = new String(text.peek(BANNER_BYTES), StandardCharsets.ISO_8859_1);
    Matcher banner = BANNER.matcher(head.toLowerCase(Locale.ROOT));
    if (!banner.lookingAt()
        || (banner.group(1).equals("array") && banner.group(2).equals("pattern"))) {
      throw new BadInput(
          1,
          "the banner should read like '%%MatrixMarket matrix coordinate real general'; correct it");
    }
    this.row = new Records(text, Dialect.BLANKS).withCommentMarks("%");
    this.sink = sink;
    this.contents = contents;
    dense = banner.group(1).equals("array");
    values = banner.group(2).equals("pattern") ? 0 : banner.group(2).equals("complex") ? 2 : 1;
    symmetric = !banner.group(3).equals("general");
    skew = banner.group(3).startsWith("skew");
  }

  public void read() throws IOException {
    long entries = readSize();
    // A dense matrix goes down its columns, from the diagonal if only one triangle is stored.
    int i = skew ? 1 : 0;
    int j = 0;
    for (long entry = 0; entry < entries; entry++) {
      if (!row.next()) {
        throw BadInput.cutShort(row.line(), "it declares " + entries + " entries but has " + entry);
      }
      if (entry == 0) {
        addVertices();
      }
      readEntry(
          dense ? i : index(0, size),
          (dense ? j : index(1, width)) + (sink.isBipartite() ? size : 0));
      if (dense && ++i == size) {
        j++;
        i = !symmetric ? 0 : skew ? j + 1 : j;
      }
    }
    if (row.next()) {
      throw new BadInput(
          row.line(),
          "there are more than the " + entries + " entries declared; correct the size line");
    }
    if (entries == 0) {
      addVertices();
    }
    if (zeros > 0 && !dense) {
      sink.note("Read " + Shown.count(zeros, "stored zero") + " as no arc.");
    }
    if (values == 2) {
      sink.note("The weight of a complex entry is its modulus.");
    }
  }

  private void addVertices() throws BadInput {
    for (int i = 0; i < (sink.isBipartite() ? size + width : size); i++) {
      sink.builder()
          .vertex(sink.onSide(i < size, Integer.toString(i < size ? i + 1 : i - size + 1), 0));
    }
  }

  /** Returns the number of entries to come. */
  private long readSize() throws IOException {
    if (!row.next()) {
      throw BadInput.cutShort(0, "the line with the matrix's size is missing");
    }
    long rows = Numbers.whole(row.text(0));
    long columns = Numbers.whole(row.text(1));
    long entries = dense ? 0 : Numbers.whole(row.text(2));
    if (rows < 0 || columns < 0 || entries < 0 || row.size() != (dense ? 2 : 3)) {
      throw new BadInput(
          row.line(),
          "this line should give the rows, the columns"
              + (dense ? "" : " and the entries")
              + "; correct it");
    }
    if (sink.separateSides(false) && symmetric) {
      throw new BadInput(
          1, "a symmetric matrix has the same vertices on both sides; leave out --bipartite");
    }
    if (rows != columns && !sink.isBipartite()) {
      throw new BadInput(
          row.line(),
          "the matrix is "
              + rows
              + " by "
              + columns
              + ", and only a square one has the same vertices on both sides; give --bipartite, or write its arcs as an edge list");
    }
    size = Limits.declaredVertices(rows, row.line());
    width = Limits.declaredVertices(columns, row.line());
    long stored = !symmetric ? rows * columns : rows * (skew ? rows - 1 : rows + 1) / 2;
    return Limits.declaredArcs(dense ? stored : entries, row.line());
  }

  private void readEntry(int source, int target) throws BadInput {
    int first = dense ? 0 : 2;
    // Network repositories put weights into files that they call patterns.
    if (row.size() < first + values || (row.size() > first + values && values > 0)) {
      throw new BadInput(
          row.line(),
          "the entry should have "
              + Shown.count(first + values, "number")
              + ", so the file is cut short or its banner is wrong; correct it");
    }
    double value =
        values == 0
            ? 1
            : values == 1 ? number(first) : Math.hypot(number(first), number(first + 1));
    if (value == 0) {
      zeros++;
    } else if (values == 0) {
      sink.arc(source, target, 1, symmetric);
      contents.keepEdge(source, target, Double.NaN, symmetric);
    } else {
      FileWeights weights = sink.weights();
      double weight =
          weights.accept(value) ? value : weights.reject(row.text(first), value, row.line());
      sink.arc(source, target, weight, symmetric && !skew);
      contents.keepEdge(source, target, value, symmetric && !skew);
      // The other half of a skew-symmetric matrix has the opposite sign.
      if (skew) {
        sink.arc(target, source, -weight, false);
        contents.keepEdge(target, source, -value, false);
      }
    }
  }

  private double number(int cell) {
    return Numbers.parse(row.bytes(), row.from(cell), row.to(cell), '.');
  }

  private int index(int cell, int most) throws BadInput {
    long index = Numbers.whole(row.bytes(), row.from(cell), row.to(cell));
    if (index < 1 || index > most) {
      throw new BadInput(
          row.line(),
          Shown.quote(row.text(cell))
              + " is not an index from 1 to "
              + most
              + ", so the file is cut short or wrong; correct it");
    }
    return (int) index - 1;
  }
}
