package dev.gyre.io.source;

import java.util.List;

/** How text from a file appears in messages and notes. */
public final class Shown {
  private static final int QUOTED_LENGTH = 40;
  private static final int LISTED = 8;

  private Shown() {}

  /** Escapes every character that could steer a terminal or reorder a line. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r' || c == '\t') {
        shown.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
      } else if (Character.isISOControl(c)) {
        shown.append(c < 16 ? "\\x0" : "\\x").append(Integer.toHexString(c));
      } else if ((c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069)) {
        shown.append("\\u").append(Integer.toHexString(c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Returns a value between quotes, cut if it is long. */
  public static String quote(String text) {
    return "'" + cut(text, QUOTED_LENGTH) + "'";
  }

  /** Returns at most {@code length} characters of a text, and dots if there were more. */
  public static String cut(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length)) + "...";
  }

  /** Returns the first few values, each between quotes. */
  public static String list(List<String> values) {
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < Math.min(LISTED, values.size()); i++) {
      list.append(i == 0 ? "" : ", ").append(quote(values.get(i)));
    }
    return list + (values.size() > LISTED ? ", ..." : "");
  }

  /** Returns a count with its noun, such as "1 line" or "3 lines". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
