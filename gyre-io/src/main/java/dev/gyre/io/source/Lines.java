package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of UTF-8 text. */
public final class Lines {
  private static final int SAMPLE = 1 << 16;

  private final InputStream in;
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean ended;
  private boolean afterReturn;
  private long number;

  public Lines(InputStream in) {
    this.in = in;
  }

  /** Returns the first lines of a text, and leaves them to be read. */
  public static List<String> sample(Lookahead text) throws IOException {
    byte[] head = text.peek(SAMPLE);
    List<String> lines = new ArrayList<>();
    for (String line : new String(head, UTF_8).lines().toList()) {
      if (!line.isBlank()) {
        lines.add(trim(line));
      }
    }
    return head.length == SAMPLE && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
  }

  /** Returns a text without blanks, among which are those that pasting and joining files leave. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Returns whether a trimmed line is a comment: marks, and then a space or nothing. */
  public static boolean isComment(String line) {
    return !line.isEmpty()
        && "#%/".indexOf(line.charAt(0)) >= 0
        && line.matches("(?s)([#%]++|//++)( .*)?");
  }

  /** Returns the next line that holds anything, trimmed; or null at the end. */
  public @Nullable String next() throws IOException {
    for (String line = nextAsTyped(); line != null; line = nextAsTyped()) {
      String trimmed = trim(line);
      if (!trimmed.isEmpty()) {
        return trimmed;
      }
    }
    return null;
  }

  /** Returns the next line with its blanks, even if it is empty; or null at the end. */
  public @Nullable String nextAsTyped() throws IOException {
    while (position < limit || fill()) {
      if (afterReturn && buffer[position] == '\n') {
        afterReturn = false;
        position++;
        continue;
      }
      number++;
      int length = 0;
      while ((position + length < limit || fill())
          && buffer[position + length] != '\n'
          && buffer[position + length] != '\r') {
        length++;
      }
      String line = new String(buffer, position, length, UTF_8);
      afterReturn = position + length < limit && buffer[position + length] == '\r';
      position = Math.min(limit, position + length + 1);
      return line;
    }
    return null;
  }

  /** Returns the number of the last line that was read, from 1. */
  public long number() {
    return number;
  }

  /** Returns a fault of the last line that was read. */
  public BadInput fault(String problem) {
    return new BadInput(number, problem);
  }

  /** Reads more after what is not used up, and returns false at the end. */
  private boolean fill() throws IOException {
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
    }
    if (limit == buffer.length) {
      if (limit >= Limits.LINE) {
        throw Limits.tooLong("the line", number);
      }
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int read = ended ? -1 : in.read(buffer, limit, buffer.length - limit);
    ended = read < 0;
    limit += Math.max(0, read);
    return !ended;
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        ? c == ' ' || c == '\t' || c == 0x1a
        : c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff);
  }
}
