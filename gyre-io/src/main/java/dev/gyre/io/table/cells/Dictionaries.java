package dev.gyre.io.table.cells;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dictionaries of attributes that NetworkX writes, as in {@code {'weight': 2}}. */
public final class Dictionaries {
  // A key and a value that is text, a number as NumPy shows it, or a word or number.
  private static final Pattern ENTRY =
      Pattern.compile(
          "[{,]\\s*+['\"]([^'\"]*+)['\"]:\\s*+"
              + "(?:'([^']*+)'|\"([^\"]*+)\"|np\\.\\w++\\('?([^()']*+)'?\\)|([^,}]*+))");

  private Dictionaries() {}

  /** Returns the values by their keys, in order. */
  public static Map<String, String> parse(String dictionary) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Matcher entry = ENTRY.matcher(dictionary); entry.find(); ) {
      for (int group = 2; group <= entry.groupCount(); group++) {
        if (entry.group(group) != null) {
          entries.putIfAbsent(entry.group(1), entry.group(group));
        }
      }
    }
    return entries;
  }
}
