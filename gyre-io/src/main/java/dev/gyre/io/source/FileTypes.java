package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.columns.ColumnName;
import dev.gyre.columns.ColumnRoles;
import dev.gyre.columns.Missing;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the types of a file's arcs as they are read. Only the whole file shows whether they are
 * types, since its first rows may all have the same one.
 */
public final class FileTypes {
  /** Stands for the type of an arc once the types have been given up. */
  public static final int NONE = -1;

  private static final int MOST = ColumnRoles.MOST_TYPES;
  // So few may be types even if most of them occur once, as they do in a small file.
  private static final int FEW = 8;
  // A label with more values than this is free text.
  private static final int MOST_LABELS = 50;

  private final DigraphBuilder builder;
  private final @Nullable String named;
  // Finds a cell's bytes without making a string of them.
  private final DigraphBuilder cells = Digraph.builder();
  private int[] typeOfCell = new int[16];
  private final Set<String> names = new HashSet<>();
  private int blank = NONE;
  private long typed;
  private @Nullable String column;
  private String shown = "";
  private boolean label;

  FileTypes(DigraphBuilder builder, Hints hints) {
    this.builder = builder;
    this.named = hints.type();
  }

  /** Says where the types are, and what their header is, which may be empty. */
  public void locate(String where, String header) {
    column = where;
    shown = header.isEmpty() ? "column " + where : Shown.quote(header);
    label = named == null && ColumnRoles.isLabel(ColumnName.of(header));
  }

  /** Returns the builder's number for a type, or {@link #NONE}. */
  public int of(String name) {
    byte[] utf8 = name.getBytes(UTF_8);
    return of(utf8, 0, utf8.length);
  }

  /** Like {@link #of(String)}, for a range of UTF-8. */
  public int of(byte[] utf8, int from, int to) {
    int known = cells.vertexCount();
    if (known > MOST) {
      return NONE;
    }
    int cell = cells.vertex(utf8, from, to);
    if (cell == known) {
      String text = new String(utf8, from, to - from, UTF_8).strip();
      String name = Missing.isGap(text) ? "" : text;
      typeOfCell = cell < typeOfCell.length ? typeOfCell : Arrays.copyOf(typeOfCell, 2 * cell);
      typeOfCell[cell] = builder.type(name);
      if (name.isEmpty()) {
        blank = typeOfCell[cell];
      } else {
        names.add(name);
      }
    }
    typed += typeOfCell[cell] == blank ? 0 : 1;
    return typeOfCell[cell];
  }

  /** Returns the column or attribute of the graph's types once they are settled, or null. */
  @Nullable String column() {
    return column;
  }

  /** Ends the file, and leaves the builder with the types that the graph is to have. */
  void settle(List<String> notes) throws BadInput {
    String fault = fault();
    if (fault != null && named != null) {
      throw new BadInput(
          "--type "
              + Shown.quote(named)
              + " "
              + fault
              + "; name another column or attribute, or leave out --type");
    }
    if (fault == null && (named != null || names.size() > 1)) {
      notes.add("The arcs have " + Shown.count(names.size(), "type") + ", from " + shown + ".");
      return;
    }
    if (areTooMany() && !label) {
      notes.add("No types were read, because " + shown + " " + fault + ".");
    }
    builder.dropTypes();
    column = null;
  }

  private @Nullable String fault() {
    if (names.isEmpty()) {
      return "has no value for any arc";
    }
    if (areTooMany()) {
      return cells.vertexCount() > MOST
          ? "has more than 20,000 different values"
          : "is nearly unique, with " + names.size() + " values for " + Shown.count(typed, "arc");
    }
    return names.stream().allMatch(ColumnRoles::isDirection)
        ? "gives only the direction of the arcs"
        : null;
  }

  private boolean areTooMany() {
    return cells.vertexCount() > MOST
        || (label && names.size() > MOST_LABELS)
        || (2L * names.size() > typed && (label || names.size() > FEW));
  }
}
