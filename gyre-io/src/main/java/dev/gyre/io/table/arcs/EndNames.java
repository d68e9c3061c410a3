package dev.gyre.io.table.arcs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.columns.Missing;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Invisibles;
import dev.gyre.io.table.cells.Records;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Values;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cell of an arc's end into a name. It takes out what nobody sees, joins 1.0 with 1, and
 * knows the signs for a missing end, each only where the rest of the column shows that it is right.
 */
final class EndNames {

  private final int source;
  private final boolean typed;
  private final boolean numericSource;
  private final boolean numericTarget;
  private final boolean joinsNumbers;
  private final boolean namesAreQuoted;
  private final boolean joinsAccents;
  private final Set<String> nulls = new HashSet<>(Missing.NULLS);
  private final List<byte[]> watched = new ArrayList<>();
  // For each first byte, a bit for each length of a watched name.
  private final long[] lengths = new long[256];
  private long cleaned;
  private long composed;
  private long joined;
  private String firstJoined = "";
  private @Nullable String kept;

  /**
   * Takes further names that the reader wants to see, such as those of totals, and whether the rows
   * are typed, so that their text is exact.
   */
  EndNames(List<Row> body, int source, int target, Set<String> further, boolean typed) {
    this.source = source;
    this.typed = typed;
    Set<String> sources = Values.distinct(body, source);
    Set<String> targets = Values.distinct(body, target);
    Set<String> signs = new HashSet<>();
    int signCount = 0;
    int quoted = 0;
    boolean plain = false;
    for (Row row : body) {
      // R quotes all text, needed or not.
      quoted += row.quoted() && !row.cell(0).contains(",") && !row.cell(0).contains(";") ? 1 : 0;
      for (String cell : List.of(row.cell(source), row.cell(target))) {
        plain |= Numbers.whole(cell) >= 0;
        if (!cell.isEmpty() && Values.isMissing(cell)) {
          signs.add(cell);
          signCount++;
        }
      }
    }
    boolean bothSides =
        !Collections.disjoint(signs, sources) && !Collections.disjoint(signs, targets);
    // A sign that often stands at both ends is a vertex like any other.
    boolean vertex = bothSides && (signs.size() > 1 || 4 * signCount > body.size());
    numericSource = !vertex && areNumbers(sources);
    numericTarget = !vertex && areNumbers(targets);
    joinsNumbers = numericSource && numericTarget && plain;
    joinsAccents = !typed && spellAccentsTwice(sources, targets);
    namesAreQuoted = 10 * quoted > 8 * body.size();
    nulls.removeIf(sign -> sources.contains(sign) && targets.contains(sign) && vertex);
    for (Collection<String> names : List.of(nulls, Missing.DOUBTFUL, further)) {
      for (String name : names) {
        byte[] bytes = name.getBytes(UTF_8);
        watched.add(bytes);
        lengths[bytes[0] & 255] |= 1L << bytes.length;
      }
    }
  }

  /** Returns whether a cell that is not empty may be something other than a name. */
  boolean needsCare(byte[] b, int from, int to) {
    if (numericSource || numericTarget) {
      boolean number = b[from] >= '0' && b[from] <= '9';
      if (number
          ? joinsNumbers && to - from > 2 && (b[to - 2] < '0' || b[to - 3] < '0')
          : to - from <= Missing.LONGEST) {
        return true;
      }
    }
    if ((lengths[b[from] & 255] >>> (to - from) & 1) != 0) {
      for (byte[] name : watched) {
        if (Arrays.equals(b, from, to, name, 0, name.length)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether any name may need a change that its bytes alone do not show. */
  boolean wantsAll() {
    return joinsAccents;
  }

  /** Returns whether a cell is a name just as it stands, as nearly all are. */
  boolean isPlain(Records row, int column) {
    byte[] b = row.bytes();
    int from = row.from(column);
    int to = row.to(column);
    for (int at = from; at < to; at++) {
      if (b[at] < 0 && Invisibles.mayStart(b[at])) {
        return false;
      }
    }
    return to > from && to - from <= Limits.NAME && !needsCare(b, from, to);
  }

  /** Returns the name in a cell, which is empty if the end is missing. */
  String name(String cell, int column, boolean quoted) {
    if (typed && quoted) {
      return cell;
    }
    String name = Invisibles.remove(cell);
    cleaned += name.equals(cell) ? 0 : 1;
    if (joinsAccents && !Normalizer.isNormalized(name, Normalizer.Form.NFC)) {
      name = Normalizer.normalize(name, Normalizer.Form.NFC);
      composed++;
    }
    if (quoted && !name.equals("\\N")) {
      return name;
    }
    boolean numeric = column == source ? numericSource : numericTarget;
    if (nulls.contains(name)
        || (numeric && Values.isMissing(name))
        || (namesAreQuoted && name.equals("NA"))) {
      return "";
    }
    kept = kept == null && Missing.DOUBTFUL.contains(name) ? name : kept;
    String whole = joinsNumbers ? Values.asWhole(name) : name;
    if (!whole.equals(name) && joined++ == 0) {
      firstJoined = Shown.quote(name) + " as " + Shown.quote(whole);
    }
    return whole;
  }

  void addNotes(List<String> notes) {
    if (cleaned > 0) {
      notes.add(
          "Took invisible characters or special spaces out of "
              + Shown.count(cleaned, "cell")
              + ".");
    }
    if (composed > 0) {
      notes.add(
          "Joined the accents of "
              + Shown.count(composed, "cell")
              + " to their letters, as elsewhere.");
    }
    if (joined > 0) {
      notes.add(
          "Read "
              + Shown.count(joined, "whole number")
              + " in the spelling of the rest, such as "
              + firstJoined
              + ".");
    }
    if (kept != null) {
      notes.add(Shown.quote(kept) + " was read as a name; leave the cell empty for a missing end.");
    }
  }

  /** Returns whether a name stands both with its accents apart, as macOS has them, and joined. */
  private static boolean spellAccentsTwice(Set<String> sources, Set<String> targets) {
    for (Set<String> names : List.of(sources, targets)) {
      for (String name : names) {
        if (name.getBytes(UTF_8).length > name.length()) {
          String joined = Normalizer.normalize(name, Normalizer.Form.NFC);
          if (!joined.equals(name) && (sources.contains(joined) || targets.contains(joined))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns whether the cells are whole numbers or missing. 007 beside 12 is text. */
  private static boolean areNumbers(Set<String> cells) {
    Set<Integer> lengths = new HashSet<>();
    boolean padded = false;
    for (String cell : cells) {
      String name = Values.asWhole(Invisibles.remove(cell));
      if (Numbers.whole(name) >= 0) {
        lengths.add(name.length());
        padded |= name.length() > 1 && name.charAt(0) == '0';
      } else if (!Values.isMissing(name)) {
        return false;
      }
    }
    return padded ? lengths.size() == 1 && cells.size() > 2 : !lengths.isEmpty();
  }
}
