package dev.gyre.io.format.lines;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** The words of UCINET's DL, which spaces, commas, equals signs and line ends all separate. */
final class DlWords {
  static final Splitter WORDS = new Splitter(" \t,=", "\"'");

  final Lines lines;
  private final Deque<String> rest = new ArrayDeque<>();
  // The current line, and the number of its words.
  private String line = "";
  private int words;

  DlWords(InputStream text) {
    lines = new Lines(text);
  }

  boolean hasNext() throws IOException {
    while (rest.isEmpty()) {
      String next = lines.next();
      if (next == null) {
        return false;
      }
      resume(next);
    }
    return true;
  }

  /** Returns the next word in lower case without using it up, or an empty one at the end. */
  String peek() throws IOException {
    return hasNext() ? rest.getFirst().toLowerCase(Locale.ROOT) : "";
  }

  String next(String what) throws IOException {
    if (!hasNext()) {
      throw BadInput.cutShort(lines.number(), what + " should follow");
    }
    return rest.removeFirst();
  }

  /** Returns the next word in lower case, without its colon, which a value may follow at once. */
  String keyword() throws IOException {
    String word = next("data:");
    int colon = word.indexOf(':');
    if (colon >= 0 && colon < word.length() - 1) {
      rest.addFirst(word.substring(colon + 1));
    } else if (colon < 0 && ":".equals(rest.peekFirst())) {
      rest.removeFirst();
    }
    return (colon < 0 ? word : word.substring(0, colon)).toLowerCase(Locale.ROOT);
  }

  /** Uses up the words that are left on the current line. */
  List<String> restOfLine() {
    List<String> left = new ArrayList<>(rest);
    rest.clear();
    return left;
  }

  /** Uses up what is left of the current line, and returns it as it was typed. */
  String textOfLine() {
    List<String> left = restOfLine();
    int used = Math.max(0, words - left.size());
    List<String> parts = WORDS.split(line, used);
    if (left.isEmpty() || parts.size() <= used) {
      return "";
    }
    String text = parts.get(used);
    // A keyword may have taken the start of the first word, as in labels:Ann.
    boolean whole = WORDS.split(text, 1).get(0).equals(left.get(0));
    return whole ? text : text.substring(text.indexOf(':') + 1);
  }

  /** Goes on with a text as the current line, once all words are used up. */
  void resume(String text) {
    line = text;
    rest.addAll(WORDS.split(text));
    words = rest.size();
  }

  /** Makes these the next words. */
  void putBack(List<String> earlier) {
    for (int i = earlier.size() - 1; i >= 0; i--) {
      rest.addFirst(earlier.get(i));
    }
  }
}
