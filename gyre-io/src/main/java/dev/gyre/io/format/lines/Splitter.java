package dev.gyre.io.format.lines;

import dev.gyre.io.source.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a line into fields. A quote opens a field only if another closes it before a separator.
 *
 * @param separators the characters between fields; with a space among them, a run counts as one
 * @param quotes the characters that may enclose a field
 */
record Splitter(String separators, String quotes) {
  static final String BLANKS = " \t";
  static final Splitter WORDS = new Splitter(BLANKS, "");

  List<String> split(String line) {
    return split(line, Integer.MAX_VALUE);
  }

  /** Returns at most so many fields, and then the rest of the line as it is, if there is any. */
  List<String> split(String line, int most) {
    List<String> fields = new ArrayList<>();
    boolean runs = separators.indexOf(' ') >= 0;
    // Quotes that are known to close nowhere, so that the line is not searched again for each.
    String unclosed = "";
    for (int at = skip(line, 0, runs); at < line.length(); ) {
      if (fields.size() == most) {
        fields.add(line.substring(at));
        break;
      }
      char first = line.charAt(at);
      boolean opens = quotes.indexOf(first) >= 0 && unclosed.indexOf(first) < 0;
      int close = opens ? closingQuote(line, at) : -1;
      unclosed += opens && close < 0 ? Character.toString(first) : "";
      int end = Math.max(at, close);
      while (end < line.length() && separators.indexOf(line.charAt(end)) < 0) {
        end++;
      }
      fields.add(close < 0 ? Lines.trim(line.substring(at, end)) : unquote(line, at, close));
      at = skip(line, end + 1, runs);
    }
    return fields;
  }

  private int skip(String line, int from, boolean runs) {
    int at = from;
    while (at < line.length()
        && (line.charAt(at) == ' ' || (runs && separators.indexOf(line.charAt(at)) >= 0))) {
      at++;
    }
    return at;
  }

  private int closingQuote(String line, int open) {
    char quote = line.charAt(open);
    int escaped = -1;
    for (int at = line.indexOf(quote, open + 1); at >= 0; at = line.indexOf(quote, at + 1)) {
      int next = at + 1;
      if (next < line.length() && line.charAt(next) == quote && line.charAt(at - 1) != '\\') {
        at++;
        continue;
      }
      while (next < line.length() && line.charAt(next) == ' ' && separators.indexOf(' ') < 0) {
        next++;
      }
      if (next == line.length() || separators.indexOf(line.charAt(next)) >= 0) {
        if (line.charAt(at - 1) != '\\') {
          return at;
        }
        escaped = at;
      }
    }
    // With no other quote to close the field, the backslash was the last character of a name.
    return escaped;
  }

  private static String unquote(String line, int open, int close) {
    String quote = line.substring(open, open + 1);
    return line.substring(open + 1, close)
        .replace(quote + quote, quote)
        .replace("\\" + quote, quote);
  }
}
