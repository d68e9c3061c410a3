package dev.gyre.io;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.io.format.RowText;
import dev.gyre.io.format.json.JsonLabels;
import dev.gyre.io.format.parquet.ParquetParts;
import dev.gyre.io.format.parquet.ParquetRows;
import dev.gyre.io.source.Archive;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Source;
import dev.gyre.io.table.LabelTable;
import dev.gyre.io.table.TableReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the rows of a file of labels. */
final class LabelReading extends Reading<Labels> implements LabelTable.Listener {
  private final DigraphBuilder names = Digraph.builder();
  private final Map<String, Integer> classes = new LinkedHashMap<>();
  private int[] codes = new int[16];
  private int[] lines = new int[16];
  private int unlabelled;
  private String heading = "";

  LabelReading(ReadOptions options) {
    super(options);
  }

  @Override
  Labels parse(Source source) throws IOException {
    Archive workbook = source.workbook();
    Format format = Detection.of(source);
    List<String> notes = source.notes();
    if (workbook != null) {
      TableReader.ofLabels(workbook, options.sheet, options.hints(), notes).readLabels(this, notes);
    } else if (format == null) {
      new TableReader(source.text(), null, options.hints()).readLabels(this, notes);
    } else if (format == Format.JSON && JsonLabels.fits(source.text())) {
      JsonLabels.read(source.text(), options.hints(), this, notes);
    } else {
      ReadOptions plain = ReadOptions.defaults().withFormat(format).withWeightUse(WeightUse.UNUSED);
      int before = notes.size();
      GraphFile file = new GraphReading(plain.withSettings(options.settings)).parse(source);
      // What was assumed about the arcs says nothing of the labels.
      notes.subList(before, notes.size()).clear();
      new AttributeLabels(file).read(options.hints(), this, notes);
    }
    return build(source.name(), notes);
  }

  @Override
  Labels parse(ParquetParts parts, String name) throws IOException {
    List<String> notes = new ArrayList<>();
    try (ParquetRows rows = new ParquetRows(parts, false)) {
      RowText.table(rows, options.hints()).readLabels(this, notes);
    }
    return build(name, notes);
  }

  private Labels build(String name, List<String> notes) {
    if (unlabelled > 0) {
      notes.add("Found " + Shown.count(unlabelled, "row") + " with no label: empty or -1.");
    }
    if (classes.containsKey("NA")) {
      notes.add("NA counts as a label; leave the cell empty for none.");
    }
    int size = names.vertexCount();
    return new Labels(
        name,
        heading,
        names.build(options.settings),
        Arrays.copyOf(codes, size),
        lines,
        new ArrayList<>(classes.keySet()),
        printable(notes));
  }

  @Override
  public void heading(String name) {
    heading = name;
  }

  @Override
  public void row(String vertex, String label, long line) {
    int row = names.addVertex(vertex);
    if (row == codes.length) {
      codes = Arrays.copyOf(codes, 2 * row);
      lines = Arrays.copyOf(lines, 2 * row);
    }
    boolean none = label.isEmpty() || label.equals("-1");
    unlabelled += none ? 1 : 0;
    codes[row] = none ? -1 : classes.computeIfAbsent(label, key -> classes.size());
    lines[row] = (int) Math.min(line, Integer.MAX_VALUE);
  }
}
