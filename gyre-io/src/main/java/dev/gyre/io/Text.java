package dev.gyre.io;

/** Makes text from a file safe to show. */
public final class Text {
  private static final int QUOTED_LENGTH = 40;

  private Text() {}

  /**
   * Returns the text with every character that could steer a terminal or reorder a line written as
   * an escape, such as {@code \n} or {@code \x1b}.
   */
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

  /** Returns a value as a message shows it: printable, short and between quotes. */
  static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > QUOTED_LENGTH;
    String start = cut ? text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) : text;
    return "'" + printable(start) + (cut ? "...'" : "'");
  }
}
