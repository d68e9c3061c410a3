package dev.gyre.io.format.lines;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Entities;
import dev.gyre.io.format.NameChoice;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Dialect;
import dev.gyre.io.table.cells.Records;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Pajek network: its vertices, and any number of sections of arcs, edges or matrices.
 * Infomap's dialect calls arcs links, and need not count its vertices. A partition or vector in a
 * file of its own gives numbered vertices with one attribute.
 */
public final class PajekReader {
  private static final List<String> COORDINATES = List.of("x", "y", "z");

  private final Records row;
  private final Network network;
  private String section = "";
  private int vertices = -1;
  // In a two-mode network, the number of vertices of the first mode.
  private int firstMode;
  private long rowsInSection;
  private boolean hasLinks;
  // Whether a partition or vector has begun, whose own *Vertices declares no vertices.
  private boolean pastNetwork;
  // Whether any whole number may be a vertex, since no count was given.
  private boolean uncounted;
  // The name of the current relation.
  private @Nullable String title;
  private @Nullable PajekValues values;
  // The lines below *Vertices that hold a number alone, and the first that is no vertex.
  private final List<String> loneNumbers = new ArrayList<>();
  private @Nullable BadInput noVertex;

  public PajekReader(InputStream text, Network network) {
    this.row = new Records(text, Dialect.BLANKS).withCommentMarks("%#");
    this.network = network;
  }

  public void read() throws IOException {
    long listed = 0;
    while (row.next()) {
      if (row.bytes()[row.from(0)] == '*') {
        endSection();
        startSection();
      } else {
        readRow();
        rowsInSection++;
        listed += section.equals("*vertices") ? 1 : 0;
      }
    }
    if (holdsValuesAlone(listed)) {
      readValuesAlone();
      return;
    }
    endSection();
    if (vertices < 0) {
      throw new BadInput("the Pajek file has no *Vertices line; export it again");
    }
    if (!hasLinks && (uncounted || listed < vertices || row.lastLineIsOpen())) {
      throw BadInput.cutShort(row.line(), "no section of arcs or edges follows its vertices");
    }
    network.finish();
  }

  /** A .clu or .vec file has a value where a network would count its vertices up from 1. */
  private boolean holdsValuesAlone(long listed) {
    return section.equals("*vertices")
        && !hasLinks
        && listed == vertices
        && loneNumbers.size() == vertices
        && IntStream.range(0, vertices).anyMatch(i -> Numbers.whole(loneNumbers.get(i)) != i + 1);
  }

  private void readValuesAlone() throws BadInput {
    boolean partition = loneNumbers.stream().allMatch(number -> Numbers.whole(number) >= 0);
    String name = partition ? "partition" : "vector";
    PajekValues alone = new PajekValues(network, name, name, partition);
    for (String number : loneNumbers) {
      alone.add(number, 0);
    }
    network.finish();
  }

  private void startSection() throws BadInput {
    section = row.text(0).toLowerCase(Locale.ROOT).replaceFirst("(?s):.*", "");
    rowsInSection = 0;
    switch (section) {
      case "*network" -> {
        if (vertices >= 0) {
          throw BadInput.secondGraph(row.line());
        }
        pastNetwork = false;
        section = "other";
      }
      case "*vertices" -> declareVertices();
      case "*arcs", "*links", "*edges", "*arcslist", "*edgeslist", "*matrix" -> {
        title = row.size() > 2 && row.text(1).startsWith(":") ? row.text(2) : null;
        if (vertices < 0 && section.equals("*links")) {
          uncounted = true;
          vertices = 0;
        }
        if (uncounted && section.equals("*matrix")) {
          throw new BadInput(row.line(), "a matrix needs the number after *Vertices; add it");
        }
        if (vertices < 0) {
          throw new BadInput(row.line(), "*Vertices must come before " + row.text(0) + "; add it");
        }
        hasLinks = true;
      }
      case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
        pastNetwork = true;
        boolean byVertex = section.equals("*partition") || section.equals("*vector");
        values = byVertex ? startValues() : null;
        section = "other";
      }
      case "*description", "*colors" -> section = "other";
      default ->
          throw new BadInput(
              row.line(),
              Shown.quote(row.text(0))
                  + " is not a section of a Pajek network; correct or remove it");
    }
  }

  private PajekValues startValues() {
    List<String> words =
        row.size() > 1
            ? IntStream.range(1, row.size()).mapToObj(row::text).toList()
            : List.of(section.substring(1));
    return new PajekValues(
        network, words.get(0), String.join(" ", words), section.equals("*partition"));
  }

  private void declareVertices() throws BadInput {
    if (pastNetwork) {
      boolean fits = values != null && !uncounted && Numbers.whole(row.text(1)) == vertices;
      section = fits ? "values" : "other";
      return;
    }
    if (vertices >= 0) {
      throw BadInput.secondGraph(row.line());
    }
    uncounted = row.filled() == 1;
    long count = uncounted ? 0 : Numbers.whole(row.text(1));
    long first = Math.max(0, Numbers.whole(row.text(2)));
    if (count < 0 || first > count) {
      throw new BadInput(row.line(), "*Vertices needs the number of vertices; correct it");
    }
    vertices = Limits.declaredVertices(count, row.line());
    firstMode = (int) first;
    for (int number = 1; number <= vertices; number++) {
      network.vertex(Integer.toString(number), row.line());
    }
  }

  private void endSection() throws BadInput {
    if (noVertex != null) {
      throw noVertex;
    }
    if (section.equals("*matrix") && rowsInSection < matrixRows()) {
      throw BadInput.cutShort(
          row.line(), "the matrix has " + rowsInSection + " of its " + matrixRows() + " rows");
    }
  }

  private void readRow() throws BadInput {
    Orientation orientation = Orientation.of(!section.startsWith("*edges"));
    // In a network of several relations, a line may start with its relation, as in "2:".
    int first = row.to(0) > row.from(0) && row.bytes()[row.to(0) - 1] == ':' ? 1 : 0;
    switch (section) {
      case "*vertices" -> vertexRow();
      case "values" -> {
        if (values != null) {
          values.add(row.text(0), row.line());
        }
      }
      case "*arcs", "*links", "*edges" -> {
        int source = vertex(first);
        int target = vertex(first + 1);
        edge(first + 2).add(source, target, orientation);
      }
      case "*arcslist", "*edgeslist" -> {
        int source = vertex(first);
        for (int cell = first + 1; cell < row.size(); cell++) {
          edge(row.size()).add(source, vertex(cell), orientation);
        }
      }
      case "*matrix" -> matrixRow();
      case "other" -> {}
      default ->
          throw new BadInput(
              row.line(), "a Pajek file starts with *Vertices or *Network; check its format");
    }
  }

  /** Reads a label, perhaps coordinates and a shape, and options with their values. */
  private void vertexRow() throws BadInput {
    if (row.size() == 1
        && loneNumbers.size() < vertices
        && !uncounted
        && !Double.isNaN(Numbers.parse(row.text(0)))) {
      loneNumbers.add(row.text(0));
      long number = Numbers.whole(row.text(0));
      if (noVertex == null && (number < 1 || number > vertices)) {
        noVertex = outOfRange(0);
      }
      return;
    }
    int vertex = vertex(0);
    if (!row.text(1).isEmpty()) {
      network.describe(vertex, "label", Entities.decode(row.text(1)), ValueType.TEXT, row.line());
    }
    int numbers = 0;
    while (numbers < COORDINATES.size() && !Double.isNaN(Numbers.parse(row.text(2 + numbers)))) {
      numbers++;
    }
    for (int i = 0; i < numbers; i++) {
      // One number alone is Infomap's.
      describe(vertex, numbers == 1 ? "weight" : COORDINATES.get(i), 2 + i);
    }
    int cell = 2 + numbers;
    if (row.text(cell).matches("ellipse|box|diamond|triangle|cross|empty|house|man|woman")) {
      describe(vertex, "shape", cell++);
    }
    for (; cell + 1 < row.size(); cell += 2) {
      if (!NameChoice.isName(row.text(cell))) {
        describe(vertex, row.text(cell), cell + 1);
      }
    }
  }

  private void describe(int vertex, String name, int cell) throws BadInput {
    network.describe(vertex, name, row.text(cell), ValueType.UNDECLARED, row.line());
  }

  /** Returns an edge with the weight and the options that start at a cell. */
  private Network.Edge edge(int cell) {
    String text = row.text(cell);
    // Drawing options such as "c Red" may stand where the weight would, and come in pairs.
    boolean option =
        cell + 1 < row.size() && text.matches("[a-z]{1,3}[12]?") && !text.matches("nan|inf");
    Network.Edge edge = network.edge(row.line()).weigh(text.isEmpty() || option ? null : text);
    for (int at = option ? cell : cell + 1; at + 1 < row.size(); at += 2) {
      edge.put(row.text(at), row.text(at + 1), ValueType.UNDECLARED);
    }
    return edge.put("relation", title, ValueType.TEXT);
  }

  private int matrixRows() {
    return firstMode > 0 ? firstMode : vertices;
  }

  private void matrixRow() throws BadInput {
    if (rowsInSection >= matrixRows() || row.size() != vertices - firstMode) {
      throw new BadInput(
          row.line(),
          "the matrix should have "
              + matrixRows()
              + " rows of "
              + (vertices - firstMode)
              + " values, so it is cut short or wrong; correct it");
    }
    for (int column = 0; column < row.size(); column++) {
      double value = Numbers.parse(row.bytes(), row.from(column), row.to(column), '.');
      if (Double.isNaN(value)) {
        throw new BadInput(
            row.line(), Shown.quote(row.text(column)) + " is not a number; write 0 for no arc");
      }
      if (value != 0) {
        edge(row.size())
            .weigh(row.text(column))
            .add((int) rowsInSection, firstMode + column, Orientation.DIRECTED);
      }
    }
  }

  private int vertex(int cell) throws BadInput {
    // In a list, a minus sign only asks for a dotted line.
    boolean signed =
        section.endsWith("list")
            && row.bytes()[row.from(cell)] == '-'
            && row.to(cell) > row.from(cell);
    long number = Numbers.whole(row.bytes(), row.from(cell) + (signed ? 1 : 0), row.to(cell));
    if (cell >= row.size()) {
      throw new BadInput(
          row.line(), "the line lacks a vertex, so the file may be cut short; complete it");
    }
    if (uncounted) {
      if (number < 0) {
        throw new BadInput(
            row.line(), Shown.quote(row.text(cell)) + " is not a vertex number; correct it");
      }
      return network.vertex(row.text(cell).substring(signed ? 1 : 0), row.line());
    }
    if (number < 1 || number > vertices) {
      throw outOfRange(cell);
    }
    return (int) number - 1;
  }

  private BadInput outOfRange(int cell) {
    return new BadInput(
        row.line(),
        Shown.quote(row.text(cell))
            + " is not a vertex number from 1 to "
            + vertices
            + "; correct it or *Vertices");
  }
}
