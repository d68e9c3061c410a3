package dev.gyre.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.io.format.lines.LglDetection;
import dev.gyre.io.format.lines.TgfReader;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells formats apart by how a file starts. The extension decides only where that does not. */
final class Detection {
  private static final int HEAD = 1 << 16;

  private Detection() {}

  /** Returns the format, or null for a table that may be an edge list or a matrix. */
  static @Nullable Format of(Source source) throws IOException {
    if (source.workbook() != null) {
      return Format.EXCEL;
    }
    String head = new String(source.text().peek(HEAD), ISO_8859_1);
    int at = afterComments(head);
    // A line that starts with a digit is a row, and needs no patterns compiled.
    Format format = Character.isDigit(head.charAt(0)) ? null : Openings.of(head, at);
    Format named = Format.byExtension(source.extension());
    if (format != null || named == null) {
      return format != null ? format : byLines(source, head);
    }
    // A file that opens as its extension says, but is cut short or broken, is no table.
    String start = head.substring(at, Math.min(head.length(), at + 8)).toLowerCase(Locale.ROOT);
    if (start.isEmpty()
        || start.matches(firstWords(named) + "(?s).*")
        || (named == Format.MATRIX_MARKET && head.startsWith("%%"))) {
      return named;
    }
    source
        .notes()
        .add("The file's name says " + named + ", but it was read as the table that it is.");
    return null;
  }

  /** Finds the formats that open like a table with comments, and show only in their lines. */
  private static @Nullable Format byLines(Source source, String head) throws IOException {
    boolean lgl = head.startsWith("# ");
    boolean tgf = head.contains("\n#") || head.contains("\r#");
    List<String> lines = lgl || tgf ? Lines.sample(source.text()) : List.of();
    // NetworkX heads its adjacency lists, and nothing else, with the time.
    if (lines.size() > 2 && lines.get(1).startsWith("# GMT ") && head.startsWith("#")) {
      return Format.ADJACENCY_LIST;
    }
    return lgl && LglDetection.fits(lines)
        ? Format.LGL
        : tgf && TgfReader.fits(lines) ? Format.TGF : null;
  }

  /** A pattern for how a format starts. Where it is empty, the extension is always believed. */
  private static String firstWords(Format format) {
    return switch (format) {
      case GRAPHML, GEXF, XGMML -> "<";
      case DL -> "dl\\b";
      case GDF -> "(node|edge)def>";
      case LEDA -> "leda";
      case PARQUET -> "par1";
      case JSON -> "[\\[{]";
      case GML -> "(creator|version|graph)";
      case DOT -> "(strict|digraph|graph|/)";
      case PAJEK -> "\\*";
      case MATRIX_MARKET -> "%";
      default -> "";
    };
  }

  private static int afterComments(String head) {
    int at = 0;
    while (at < head.length()) {
      char c = head.charAt(at);
      if (c <= ' ') {
        at++;
      } else if (head.startsWith("/*", at) && head.indexOf("*/", at + 2) > 0) {
        at = head.indexOf("*/", at + 2) + 2;
      } else if (c == '#' || c == '%' || head.startsWith("//", at)) {
        while (at < head.length() && head.charAt(at) != '\n' && head.charAt(at) != '\r') {
          at++;
        }
      } else {
        break;
      }
    }
    return at;
  }
}
