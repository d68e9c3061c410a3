package dev.gyre.io.format.language;

import dev.gyre.io.format.Entities;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place in a Mermaid diagram, which may stand in a fence of Markdown. It steps through a line.
 */
final class MermaidText {
  private static final Pattern FENCE = Pattern.compile("(```++|~~~++)\\s*+\\{?mermaid");
  private static final Pattern QUOTE = Pattern.compile("\"");
  private static final Pattern BREAK = Pattern.compile(" ?\\n ?");
  private static final Pattern EMPHASIS =
      Pattern.compile("(?<![\\w*])(\\*{1,3}+|_{1,3}+)(?=\\S)([^*_]++)(?<=\\S)\\1(?![\\w*])");
  private static final Pattern ICON = Pattern.compile("\\bfa[bklrs]?:fa-[\\w-]++ ?");
  private static final Pattern ENTITY = Pattern.compile("(?<!&)#(?:(\\d{1,7})|(\\w{2,6}));");

  private final Lines lines;
  private String line = "";
  private int at;
  private boolean fenced;

  MermaidText(InputStream text) {
    lines = new Lines(text);
  }

  /** Moves past front matter, comments and prose to the line that a pattern opens. */
  boolean find(Pattern header) throws IOException {
    for (String next = lines.next(); next != null; next = lines.next()) {
      line = next;
      at = 0;
      fenced |= FENCE.matcher(line).lookingAt();
      if (accept(header) != null) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next statement, or returns false at the end of the diagram. */
  boolean nextStatement() throws IOException {
    while (true) {
      while (accept(";")) {
        // An empty statement.
      }
      if (!atEnd()) {
        return true;
      }
      String next = lines.next();
      if (next == null && fenced) {
        throw BadInput.cutShort(number(), "the fence round the diagram is never closed");
      }
      if (next == null || (fenced && next.matches("```++|~~~++"))) {
        return false;
      }
      line = next;
      at = 0;
    }
  }

  /** Returns whether the statement has ended. */
  boolean atEnd() {
    skipBlanks();
    return at == line.length() || line.charAt(at) == ';' || line.startsWith("%%", at);
  }

  /** Refuses another flowchart in the rest of a page, of which only a part would be read. */
  void finish(Pattern header) throws IOException {
    fenced = false;
    while (find(header)) {
      if (fenced) {
        throw BadInput.secondGraph(number());
      }
    }
  }

  /** Goes on to the next line if this one is used up, as a link's target may stand there. */
  void continueStatement() throws IOException {
    if (atEnd() && !nextStatement()) {
      throw BadInput.cutShort(number(), "a node should follow");
    }
  }

  boolean accept(String text) {
    skipBlanks();
    boolean found = line.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  /** Uses up a match that starts here and returns it, or else returns null. */
  @Nullable Matcher accept(Pattern pattern) {
    skipBlanks();
    Matcher matcher = pattern.matcher(line).region(at, line.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  /** Uses up an id, in which a hyphen or a dot may stand unless it starts a link. */
  String id() throws BadInput {
    skipBlanks();
    int from = at;
    while (at < line.length()
        && isInId(line.charAt(at), at + 1 < line.length() ? line.charAt(at + 1) : ' ')) {
      at++;
    }
    if (at == from) {
      throw unexpected("a node");
    }
    return line.substring(from, at);
  }

  private static boolean isInId(char c, char next) {
    return switch (c) {
      case '-' -> "->.".indexOf(next) < 0;
      case ':' -> next != ':';
      case '=' -> next != '=';
      case '%' -> next != '%';
      case '@' -> next != '{';
      default -> c > ' ' && !Character.isSpaceChar(c) && "[](){}<>|&;\"~".indexOf(c) < 0;
    };
  }

  /** Uses up the text before a closing mark, which quotes may hide, and that mark. */
  Enclosed until(Pattern closer, String what) throws IOException {
    long opened = number();
    StringBuilder text = new StringBuilder();
    if (accept("\"")) {
      gather(QUOTE, text, "a quote", opened);
    }
    Matcher close = gather(closer, text, what, opened);
    return new Enclosed(text.toString(), close.group());
  }

  /** Text with the mark that closed it. */
  record Enclosed(String raw, String closer) {
    /** Returns the text as it is drawn, on one line. */
    String shown() {
      String text = raw.strip();
      boolean markdown = text.length() > 1 && text.startsWith("`") && text.endsWith("`");
      if (markdown) {
        text = text.substring(1, text.length() - 1).replace("**", "");
        text = EMPHASIS.matcher(text).replaceAll("$2");
      }
      text = HtmlText.withoutTags(ICON.matcher(text).replaceAll("").strip());
      text = BREAK.matcher(text).replaceAll(" ");
      return Entities.decode(
          ENTITY.matcher(text).replaceAll(code -> code.group(1) != null ? "&#$1;" : "&$2;"));
    }
  }

  BadInput unexpected(String wanted) {
    return atEnd()
        ? lines.fault(wanted + " should follow; complete the line")
        : lines.fault(
            wanted
                + " should stand where "
                + Shown.quote(line.substring(at))
                + " does; put text with spaces or signs in a label, as in id[\"text\"]");
  }

  long number() {
    return lines.number();
  }

  private Matcher gather(Pattern closer, StringBuilder text, String what, long opened)
      throws IOException {
    while (true) {
      Matcher close = closer.matcher(line);
      if (close.find(at)) {
        text.append(line, at, close.start());
        at = close.end();
        return close;
      }
      String next = lines.next();
      if (next == null) {
        throw BadInput.cutShort(opened, what + " is never closed");
      }
      if (text.append(line, at, line.length()).append('\n').length() > Limits.LINE) {
        throw Limits.tooLong(what, opened);
      }
      line = next;
      at = 0;
    }
  }

  private void skipBlanks() {
    while (at < line.length()
        && (line.charAt(at) <= ' ' || Character.isSpaceChar(line.charAt(at)))) {
      at++;
    }
  }
}
