package dev.gyre.io.format.lines;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.format.RowSource;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.Lines;
import dev.gyre.io.source.Lookahead;
import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table of trips in the TNTP format, in which a line such as {@code Origin 3} heads
 * entries such as {@code 5 : 120.0;}. As in a matrix, an amount of 0 is no arc.
 */
public final class OriginBlocks implements RowSource {
  private static final int HEAD = 1 << 12;

  /** Compiled only for a file that has the marks of an entry. */
  private static final class Forms {
    static final String ORIGIN = "(?i:origin|source|from)[ \\t:]++([^\\s:;,]++)";
    static final Pattern HEADING = Pattern.compile(ORIGIN + ":?");
    static final Pattern ENTRY = Pattern.compile("\\s*+([^\\s:]++)\\s*+:\\s*+(\\S++)\\s*+");
    static final Pattern START =
        Pattern.compile("(?m)^[ \\t]*+" + ORIGIN + "\\s++[^\\s:]++ *+:[ \\t]*+[\\d.eE+-]++ *+;");
  }

  private final Lines lines;
  private final Deque<List<String>> ready = new ArrayDeque<>();
  private @Nullable String origin;

  public OriginBlocks(InputStream text) {
    lines = new Lines(text);
  }

  public static boolean fit(Lookahead text) throws IOException {
    String head = new String(text.peek(HEAD), UTF_8);
    return head.contains(":") && head.contains(";") && Forms.START.matcher(head).find();
  }

  @Override
  public List<String> names() {
    return List.of("origin", "destination", "flow");
  }

  @Override
  public @Nullable List<String> next() throws IOException {
    while (ready.isEmpty()) {
      String line = lines.next();
      if (line == null) {
        return null;
      }
      Matcher heading = Forms.HEADING.matcher(line);
      if (heading.matches()) {
        origin = heading.group(1);
      } else if (origin != null && !line.startsWith("~") && !Lines.isComment(line)) {
        addEntries(origin, line);
      }
    }
    return ready.remove();
  }

  private void addEntries(String source, String line) throws BadInput {
    for (String text : line.split(";", -1)) {
      Matcher entry = Forms.ENTRY.matcher(text);
      if (entry.matches() && Numbers.parse(entry.group(2)) != 0) {
        ready.add(List.of(source, entry.group(1), entry.group(2)));
      } else if (!entry.matches() && !text.isBlank()) {
        throw lines
            .fault(
                "an origin's entries are like '5 : 120.0;', and "
                    + Shown.quote(text.strip())
                    + " is not; correct it")
            .inText();
      }
    }
  }
}
