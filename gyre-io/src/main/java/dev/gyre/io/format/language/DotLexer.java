package dev.gyre.io.format.language;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.io.InputStream;

/** Splits DOT into tokens, of which one is current. */
final class DotLexer {
  enum Kind {
    /** A name or numeral without quotes, which may be a keyword. */
    WORD,
    STRING,
    HTML,
    /** Punctuation, or an edge operator. */
    SYMBOL,
    END
  }

  private final Scanner in;
  private Kind kind = Kind.END;
  private String text = "";
  private long line;
  private long count;
  private boolean lastIdHasTags;

  DotLexer(InputStream text) throws IOException {
    in = new Scanner(text);
    advance();
  }

  Kind kind() {
    return kind;
  }

  long line() {
    return line;
  }

  /** Returns the number of tokens so far. */
  long count() {
    return count;
  }

  /** Returns whether the token is this symbol, or this keyword in any letter case. */
  boolean is(String wanted) {
    return (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equalsIgnoreCase(wanted);
  }

  boolean isId() {
    return kind != Kind.SYMBOL && kind != Kind.END;
  }

  boolean accept(String wanted) throws IOException {
    boolean found = is(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String symbol) throws IOException {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  /** Uses up an identifier, joining quoted strings that have a plus between them. */
  String id() throws IOException {
    if (!isId()) {
      throw unexpected("a name");
    }
    boolean quoted = kind == Kind.STRING;
    lastIdHasTags = kind == Kind.HTML && text.indexOf('<') >= 0;
    StringBuilder id = new StringBuilder(text);
    advance();
    while (quoted && accept("+")) {
      if (kind != Kind.STRING) {
        throw unexpected("a quoted string");
      }
      if (id.append(text).length() > Limits.LINE) {
        throw Limits.tooLong("a string", line);
      }
      advance();
    }
    return id.toString();
  }

  /** Returns whether the last identifier was an HTML string with tags in it. */
  boolean lastIdHasTags() {
    return lastIdHasTags;
  }

  BadInput unexpected(String wanted) {
    return kind == Kind.END
        ? BadInput.cutShort(line, wanted + " should follow")
        : new BadInput(
            line,
            wanted
                + " should stand where "
                + Shown.quote(text)
                + " does; put names with unusual characters in double quotes");
  }

  private void advance() throws IOException {
    skipComments();
    line = in.line();
    count++;
    int first = in.next();
    kind = Kind.SYMBOL;
    if (first == Scanner.END) {
      kind = Kind.END;
    } else if (first == '"') {
      string();
    } else if (first == '<') {
      html();
    } else if (first == '-' && (in.peek() == '>' || in.peek() == '-')) {
      in.keep(first);
      in.keep(in.next());
    } else {
      in.keep(first);
      if (isLetter(first) || isDigit(first) || first == '-') {
        word(!isLetter(first));
      }
    }
    text = in.take();
    if (kind == Kind.WORD && (text.equals("-") || text.equals("."))) {
      kind = Kind.SYMBOL;
    }
  }

  private void word(boolean numeral) throws IOException {
    kind = Kind.WORD;
    // Graphviz splits 2nd into two names with a warning, which is never what was meant.
    for (int b = in.peek(); isLetter(b) || (isDigit(b) && (numeral || b != '.')); b = in.peek()) {
      in.keep(in.next());
    }
  }

  /** Only a quote and a line break are escaped; other backslashes stay for labels to interpret. */
  private void string() throws IOException {
    kind = Kind.STRING;
    for (int b = in.nextIn("a string", line); b != '"'; b = in.nextIn("a string", line)) {
      if (b != '\\') {
        in.keep(b);
      } else if (in.accept('"')) {
        in.keep('"');
      } else if (in.accept('\r')) {
        in.accept('\n');
      } else if (!in.accept('\n')) {
        in.keep(b);
        in.keep(in.nextIn("a string", line));
      }
    }
  }

  private void html() throws IOException {
    kind = Kind.HTML;
    for (int open = 1; ; ) {
      int b = in.nextIn("an HTML string", line);
      open += b == '<' ? 1 : b == '>' ? -1 : 0;
      if (open == 0) {
        return;
      }
      in.keep(b);
    }
  }

  private void skipComments() throws IOException {
    for (in.skipBlanks(); in.peek() == '#' || in.peek() == '/'; in.skipBlanks()) {
      long opened = in.line();
      if (in.next() == '#' || in.accept('/')) {
        in.skipLine();
      } else if (in.accept('*')) {
        while (in.nextIn("a comment", opened) != '*' || !in.accept('/')) {
          // Nothing in a comment counts.
        }
      } else {
        throw new BadInput(
            opened, "a lone / is not DOT; put names with unusual characters in double quotes");
      }
    }
  }

  private static boolean isLetter(int b) {
    return b == '_' || b >= 0x80 || (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z');
  }

  private static boolean isDigit(int b) {
    return b == '.' || (b >= '0' && b <= '9');
  }
}
