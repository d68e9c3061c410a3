package dev.gyre.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column's name as words: {@code PULocationID} is pu, location and id.
 *
 * @param key the words run together
 */
public record ColumnName(List<String> words, String key) {
  private static final int LONGEST = 200;

  public static ColumnName of(String name) {
    String text = name.length() > LONGEST ? "?" : withoutAccents(name);
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      boolean inWord = i < text.length() && Character.isLetterOrDigit(text.charAt(i));
      if (word.length() > 0 && (!inWord || startsWord(text, i))) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (inWord) {
        word.append(Character.toLowerCase(text.charAt(i)));
      }
    }
    return new ColumnName(words, String.join("", words));
  }

  public boolean hasAny(Collection<String> wanted) {
    return !Collections.disjoint(words, wanted) || wanted.contains(key);
  }

  /** Returns the rest of the name if it has this word, or starts or ends with it; else null. */
  public @Nullable String without(String word) {
    int at = words.indexOf(word);
    if (at >= 0) {
      List<String> rest = new ArrayList<>(words);
      rest.remove(at);
      return String.join("", rest);
    }
    if (word.length() > 1 && key.startsWith(word)) {
      return key.substring(word.length());
    }
    return key.endsWith(word) ? key.substring(0, key.length() - word.length()) : null;
  }

  /** Returns whether the name is that of a thing, or of its id. */
  public boolean isNoun() {
    return isNoun(key) || (!words.isEmpty() && isNoun(words.get(words.size() - 1)));
  }

  public static boolean isNoun(String key) {
    return Lexicon.NOUNS.contains(key)
        || (key.endsWith("id") && Lexicon.NOUNS.contains(key.substring(0, key.length() - 2)))
        || (key.endsWith("name") && Lexicon.NOUNS.contains(key.substring(0, key.length() - 4)));
  }

  private static boolean startsWord(String text, int at) {
    char before = text.charAt(at - 1);
    char c = text.charAt(at);
    boolean lowerNext = at + 1 < text.length() && Character.isLowerCase(text.charAt(at + 1));
    return Character.isDigit(before) != Character.isDigit(c)
        || (Character.isUpperCase(c) && (Character.isLowerCase(before) || lowerNext));
  }

  private static String withoutAccents(String name) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean latin = c >= 0xc0 && c < 0x250;
      plain.append(
          latin ? Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD).charAt(0) : c);
    }
    return plain.toString();
  }
}
