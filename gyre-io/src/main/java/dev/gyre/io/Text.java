package dev.gyre.io;

import dev.gyre.io.source.Shown;

/** Makes text from a file safe to show. */
public final class Text {
  private Text() {}

  /**
   * Returns the text with every character that could steer a terminal or reorder a line written as
   * an escape, such as {@code \n} or {@code \x1b}.
   */
  public static String printable(String text) {
    return Shown.printable(text);
  }
}
