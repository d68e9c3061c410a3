package dev.gyre.cli.terminal;

import dev.gyre.io.source.Shown;
import java.util.ArrayList;
import java.util.List;

/** Lays text out in the columns of a terminal. */
public final class Screen {
  static final int SCREEN = 80;

  /** A space at which no line breaks. */
  private static final char TIE = '\u00a0';

  private Screen() {}

  /** Returns a phrase that {@link #wrap} keeps on one line. */
  static String tied(String phrase) {
    return phrase.replace(' ', TIE);
  }

  static String untied(String line) {
    return line.replace(TIE, ' ');
  }

  static int width(String text) {
    return text.codePoints().map(Screen::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    // East Asian scripts, full-width forms and emoji.
    boolean wide =
        (c >= 0x2e80 && c <= 0xa4cf)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xf900 && c <= 0xfaff)
            || (c >= 0xff01 && c <= 0xff60)
            || (c >= 0x1f300 && c <= 0x3ffff);
    return wide ? 2 : 1;
  }

  /** Returns users' text made printable, with its middle left out if it is too wide. */
  public static String cut(String text, int columns) {
    String safe = Shown.printable(text);
    int[] points = safe.codePoints().toArray();
    if (width(safe) <= columns && points.length <= 4 * columns) {
      return safe;
    }
    // Names often share their start, as packages do, or their end, as addresses do.
    int head = 0;
    int tail = points.length;
    for (int room = columns - 1; ; ) {
      boolean front = head < points.length - tail;
      room -= Math.max(1, width(points[front ? head : tail - 1]));
      if (room < 0) {
        return new String(points, 0, head) + "…" + new String(points, tail, points.length - tail);
      }
      head += front ? 1 : 0;
      tail -= front ? 0 : 1;
    }
  }

  static String padRight(String text, int columns) {
    return text + " ".repeat(Math.max(0, columns - width(text)));
  }

  static String padLeft(String text, int columns) {
    return " ".repeat(Math.max(0, columns - width(text))) + text;
  }

  /** Breaks a paragraph into lines of the screen, at its spaces. */
  public static List<String> wrap(String paragraph) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : Shown.printable(paragraph).split(" ", -1)) {
      if (!line.isEmpty() && width(line) + 1 + width(word) > SCREEN) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }
}
