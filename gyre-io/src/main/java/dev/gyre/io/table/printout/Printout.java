package dev.gyre.io.table.printout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.GeneratedText;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.table.cells.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A printed table as delimited text, to be read like any other. */
public final class Printout extends GeneratedText {
  private static final int HEAD = 1 << 16;
  private static final int LINES = 300;

  private final Lines lines;
  private final Layout layout;

  private Printout(InputStream in, Layout layout) {
    this.lines = new Lines(in);
    this.layout = layout;
  }

  /** Returns the text rewritten, or null if it is plain delimited text. Nothing is used up yet. */
  public static @Nullable Printout of(Lookahead text, Predicate<List<String>> isHeader)
      throws IOException {
    byte[] head = text.peek(HEAD);
    List<String> lines = new ArrayList<>();
    for (int from = 0, at = 0; at <= head.length && lines.size() < LINES; at++) {
      if (at < head.length ? head[at] == '\n' || head[at] == '\r' : at > from && at < HEAD) {
        lines.add(new String(head, from, at - from, UTF_8));
        at += at + 1 < head.length && head[at] == '\r' && head[at + 1] == '\n' ? 1 : 0;
        from = at + 1;
      }
    }
    Layout layout = Barred.find(lines);
    layout = layout != null ? layout : Wrapped.find(lines);
    layout = layout != null ? layout : Arrowed.find(lines);
    layout = layout != null ? layout : Aligned.find(lines, isHeader);
    return layout == null ? null : new Printout(text, layout);
  }

  /** Returns the dialect of this text, or null if that is yet to be detected. */
  public @Nullable Dialect dialect() {
    return layout.dialect();
  }

  /** Returns whether a rule shows that the first row is a header. */
  public boolean isHeaded() {
    return layout.isHeaded();
  }

  /** Returns the sentence that says how the table was read, once it has been. */
  public String note() {
    return layout.note();
  }

  @Override
  protected @Nullable String nextText() throws IOException {
    String line = lines.nextAsTyped();
    if (line == null) {
      return null;
    }
    Decorations.requireAllRows(line, lines.number());
    return layout.rewrite(line, lines.number()) + "\n";
  }
}
