package dev.gyre.io.format.language;

import dev.gyre.io.format.Entities;
import dev.gyre.io.source.Lines;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the text that a label with HTML markup shows. */
final class HtmlText {
  private static final Pattern TAG =
      Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<(/\\s*+)?([a-zA-Z][\\w-]*+)([\\s/][^<>]*+)?>");
  private static final Pattern BREAKING =
      Pattern.compile("(?i)br|hr|vr|p|div|center|table|t[rdh]|[uo]l|li|h[1-6]");
  // Tags that need no end tag, or are often left without one. Capitals are kept, as in Box<B>.
  private static final Pattern UNCLOSED =
      Pattern.compile("(?i:br|hr|img|wbr)|b|i|u|p|li|em|strong|small|big|center|su[bp]");
  private static final Pattern CELL = Pattern.compile("(?i)<td\\b[^<>]*+>");
  private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]++");

  private HtmlText() {}

  /** Returns the text of a label that is HTML throughout, on one line. */
  static String of(String html) {
    return oneLine(Entities.decode(withoutTags(html)));
  }

  /**
   * Returns a text without its tags, on one line if it had any. Entities stay, and so do angle
   * brackets that are no markup, as in {@code List<String>}.
   */
  static String withoutTags(String text) {
    if (text.indexOf('<') < 0) {
      return text;
    }
    Set<String> closed = new HashSet<>();
    TAG.matcher(text)
        .results()
        .filter(tag -> tag.group(1) != null)
        .forEach(tag -> closed.add(name(tag)));
    String plain = TAG.matcher(text).replaceAll(tag -> replacement(tag, closed));
    return plain.equals(text) ? text : oneLine(plain);
  }

  /** Returns whether a label is a table with text in more than one cell. */
  static boolean hasSeveralCells(String html) {
    return CELL.splitAsStream(html)
        .filter(cell -> !of(TAG.matcher(cell).replaceAll("")).isEmpty())
        .skip(1)
        .findAny()
        .isPresent();
  }

  private static String replacement(MatchResult tag, Set<String> closed) {
    String name = tag.group(2);
    if (name == null) {
      return "";
    }
    String rest = tag.group(3) == null ? "" : tag.group(3);
    boolean markup =
        closed.contains(name(tag))
            || rest.contains("=")
            || rest.endsWith("/")
            || UNCLOSED.matcher(name).matches();
    if (!markup) {
      return Matcher.quoteReplacement(tag.group());
    }
    return BREAKING.matcher(name).matches() ? " " : "";
  }

  private static String name(MatchResult tag) {
    return tag.group(2).toLowerCase(Locale.ROOT);
  }

  private static String oneLine(String text) {
    return Lines.trim(SPACES.matcher(text).replaceAll(" "));
  }
}
