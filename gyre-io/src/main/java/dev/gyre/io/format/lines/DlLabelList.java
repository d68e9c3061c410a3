package dev.gyre.io.format.lines;

import dev.gyre.io.source.GraphSink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the labels in a DL header. UCINET separates them by spaces too, but other tools leave
 * spaces in labels, and put commas, tabs or line ends between them. The declared number decides.
 */
final class DlLabelList {
  private static final List<Splitter> WAYS =
      List.of(new Splitter(",", "\"'"), new Splitter("\t", "\"'"), new Splitter("", "\"'"));
  private static final Pattern NEXT_STATEMENT =
      Pattern.compile(
          "(?i)(?<![^\\s,])(((row|col|column|matrix|level)\\s++)?lab(els)?(\\s*+:|\\s++embedded)"
              + "|data\\s*+:|(n[rcm]?|format|diagonal)\\s*+=|diagonal\\s++(absent|present)"
              + "|(format\\s++)?(fullmatrix|(upper|lower)half|(edge|node)list\\d))");

  private DlLabelList() {}

  static List<String> read(DlWords in, long count) throws IOException {
    List<String> lines = linesOfLabels(in, count);
    List<String> words = split(lines, DlWords.WORDS);
    for (Splitter way : WAYS) {
      List<String> labels = split(lines, way);
      // With an empty label between two commas, the number of words fits only by chance.
      if (labels.size() == count && (words.size() != count || labels.contains(""))) {
        return checked(labels, in);
      }
    }
    in.putBack(words);
    List<String> labels = new ArrayList<>();
    while (labels.size() < count) {
      if (in.peek().equals("data:")) {
        throw in.lines.fault(
            "there are "
                + labels.size()
                + " labels where the header says "
                + count
                + "; correct it");
      }
      labels.add(in.next("a label"));
    }
    return checked(labels, in);
  }

  /** Uses up the text before the header's next statement, or at most a line for each label. */
  private static List<String> linesOfLabels(DlWords in, long count) throws IOException {
    List<String> lines = new ArrayList<>();
    while (lines.size() < count && in.hasNext()) {
      String line = in.textOfLine();
      int end = nextStatement(line);
      if (end > 0) {
        lines.add(line.substring(0, end).strip());
      }
      if (end < line.length()) {
        in.resume(line.substring(end));
        break;
      }
    }
    return lines;
  }

  /** Returns where a statement starts outside quotes, or the line's length. */
  private static int nextStatement(String line) {
    Matcher statement = NEXT_STATEMENT.matcher(line);
    boolean quoted = false;
    for (int at = 0; statement.find(); ) {
      for (; at < statement.start(); at++) {
        quoted ^= line.charAt(at) == '"';
      }
      if (!quoted) {
        return at;
      }
    }
    return line.length();
  }

  private static List<String> split(List<String> lines, Splitter way) {
    return lines.stream().flatMap(line -> way.split(line).stream()).toList();
  }

  /** A vertex whose label is empty is called by its number. */
  private static List<String> checked(List<String> labels, DlWords in) throws IOException {
    List<String> names = new ArrayList<>();
    for (String label : labels) {
      names.add(
          label.isEmpty()
              ? Integer.toString(names.size() + 1)
              : GraphSink.checked(label, in.lines.number()));
    }
    return names;
  }
}
