package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the encoding that the start of a file shows. */
final class Encodings {
  private static final int HEAD = 512;

  private Encodings() {}

  /** Uses up a byte-order mark. Returns null if nothing shows the encoding yet. */
  static @Nullable Charset detect(Lookahead in, @Nullable Charset given) throws IOException {
    if (in.take(0xef, 0xbb, 0xbf)) {
      return UTF_8;
    }
    if (in.take(0xff, 0xfe)) {
      return in.take(0, 0) ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (in.take(0xfe, 0xff)) {
      return UTF_16BE;
    }
    if (in.take(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    byte[] head = in.peek(HEAD);
    Charset wide = byZeros(head);
    if (given != null) {
      return wide != null && given.name().equals("UTF-16") ? wide : given;
    }
    return wide != null ? wide : declared(new String(head, ISO_8859_1));
  }

  /** In UTF-16, every delimiter and line end has a zero byte, always on the same side. */
  private static @Nullable Charset byZeros(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1])
        <= Math.max(Math.max(1, head.length / 32), 4 * Math.min(zeros[0], zeros[1]))) {
      return null;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  private static @Nullable Charset declared(String head) throws BadInput {
    if (!head.startsWith("<?xml")) {
      return null;
    }
    Matcher declaration = Pattern.compile("[^>]*?encoding\\s*=\\s*[\"']([^\"']+)").matcher(head);
    if (!declaration.lookingAt()) {
      return null;
    }
    String name = declaration.group(1);
    // Bytes that could be read this far are not UTF-16, whatever they claim.
    if (name.toUpperCase(Locale.ROOT).startsWith("UTF-16")) {
      return null;
    }
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new BadInput(
          1,
          "the encoding " + Shown.quote(name) + " is unknown; give the right one with --encoding");
    }
  }
}
