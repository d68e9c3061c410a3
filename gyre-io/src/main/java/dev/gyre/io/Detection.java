package dev.gyre.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Prolog;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.Source;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells formats apart by how a file starts. The extension decides only where that does not. */
final class Detection {
  private static final int HEAD = 1 << 16;
  private static final String BLANKS = "[ \\t\\r\\n]";

  private Detection() {}

  /** Returns the format, or null for a table that may be an edge list or a matrix. */
  static @Nullable Format of(Source source) throws IOException {
    if (source.workbook() != null) {
      return Format.EXCEL;
    }
    String head = new String(source.text().peek(HEAD), ISO_8859_1);
    String extension = source.extension();
    // A line that starts with a digit is a row, and needs no patterns compiled.
    Format format = Character.isDigit(head.charAt(0)) ? null : byContent(head, extension);
    if (format != null) {
      return format;
    }
    return switch (extension) {
      case "sif" -> Format.SIF;
      case "adjlist" -> Format.ADJACENCY_LIST;
      default -> null;
    };
  }

  private static @Nullable Format byContent(String head, String extension) throws BadInput {
    if (starts(head, 0, "\\s*+%++ *matrixmarket")) {
      return Format.MATRIX_MARKET;
    }
    if (head.stripLeading().startsWith("<")) {
      Format xml = byRoot(head, extension);
      if (xml != null) {
        return xml;
      }
    }
    int at = afterComments(head);
    if (starts(
        head, at, "\\*(vertices[ \\t]+\\d|network\\b(?![,;])|partition |arcs\\s*$|edges\\s*$)")) {
      return Format.PAJEK;
    }
    if (starts(
        head,
        at,
        "\\{\\s*+(\"[^\"\\n]*+\"\\s*+:|}\\s*+\\z|/[/*])|\\[\\s*+(\\{\\s*+\"|]\\s*+\\z|\\[[^]\\n]*+(]\\s*+[],]|$))")) {
      return Format.JSON;
    }
    if (starts(
        head,
        at,
        "(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[\\w.\\x80-\\xff]++)?\\s*+(\\{(?!['}].)|/[/*]|\\{}\\s*+\\z)")) {
      return Format.DOT;
    }
    if (starts(
        head,
        at,
        "([a-z]\\w*+"
            + BLANKS
            + "++(\"[^\"]*+\"|[-\\d.]++)"
            + BLANKS
            + "++|#.*+\\s++){0,20}+graph\\s*+\\[")) {
      return Format.GML;
    }
    if (starts(head, at, "dl[ ,\\r\\n]++n\\s*=|nodedef>|\\(tlp |\\*node data")) {
      throw new BadInput(
          "this is UCINET's DL, GDF, Tulip or VNA, which Gyre does not read; export it as GraphML, Pajek or CSV");
    }
    return byExtension(head, at, extension);
  }

  /** A file that starts like its extension but is cut short must not pass for a table. */
  private static @Nullable Format byExtension(String head, int at, String extension) {
    return switch (extension) {
      case "json", "jsonl", "cyjs" -> starts(head, at, "[\\[{]") ? Format.JSON : null;
      case "gml" -> starts(head, at, "creator|version|graph") ? Format.GML : null;
      case "dot", "gv" -> starts(head, at, "strict|(di)?graph|/|\\z") ? Format.DOT : null;
      case "net", "paj" -> starts(head, at, "\\*|\\z") ? Format.PAJEK : null;
      case "mtx" -> head.startsWith("%%") ? Format.MATRIX_MARKET : null;
      default ->
          starts(head, at, "creator \"[^\\n]*+\\s*+(version|graph|\\z)")
              ? Format.GML
              : starts(head, at, "(strict )?digraph( \\S*+)?\\s*+\\z")
                  ? Format.DOT
                  : starts(head, at, "[\\[{]\\s*+$") ? Format.JSON : null;
    };
  }

  private static @Nullable Format byRoot(String head, String extension) throws BadInput {
    int root = Prolog.end(head);
    Matcher tag =
        Pattern.compile("<(?:\\w++:)?([\\w.-]++)(\\s++[\\w:]++\\s*+=|\\s*+/?>\\s*+(<|\\z))?")
            .matcher(head);
    String name =
        root >= 0 && tag.find(root) && tag.start() == root
            ? tag.group(1).toLowerCase(Locale.ROOT)
            : "";
    if (name.equals("gexf") || (name.isEmpty() && extension.equals("gexf"))) {
      return Format.GEXF;
    }
    boolean declared = starts(head, 0, "\\s*+<[?!]");
    if (name.equals("graphml")
        || (declared && root < 0)
        || (name.isEmpty() && extension.equals("graphml"))) {
      return Format.GRAPHML;
    }
    // Names such as <init> or <http://...> also start with a bracket, but no tag is ever closed.
    if (declared
        || (!name.isEmpty()
            && tag.group(2) != null
            && (head.contains("</" + tag.group(1)) || tag.group(2).endsWith("=")))) {
      throw new BadInput(
          name.equals("html")
              ? "this is a web page, not a graph; download the raw file"
              : "this XML has the root "
                  + Shown.quote(name)
                  + "; export the graph as GraphML or GEXF");
    }
    return null;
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

  private static boolean starts(String head, int at, String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE)
        .matcher(head)
        .region(at, head.length())
        .lookingAt();
  }
}
