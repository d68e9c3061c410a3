package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/** Knows binary files by their first bytes. */
final class Signatures {
  static final int LENGTH = 264;

  private static final int TAR_MAGIC_AT = 257;
  // The start of a file, and what to tell its owner.
  private static final String[][] FOREIGN = {
    {
      "\u00d0\u00cf\u0011\u00e0",
      "an old or password-protected Office file; save it as .xlsx or .csv without a password"
    },
    {"(\u00b5/\u00fd", "Zstandard data; pipe it through zstd -dc"},
    {"7z\u00bc\u00af", "a 7-Zip archive; unpack it first"},
    {"Rar!\u001a", "a RAR archive; unpack it first"},
    {"PARE\u0015", "an encrypted Parquet file; save it without encryption"},
    {"404: Not Found", "a server's error message; download the file again"},
    {"%PDF-", "a PDF document, which holds no graph to read"},
    {"\u0089PNG", "a picture, which holds no graph to read"},
    {"\u0093NUMPY", "a NumPy array; save it with numpy.savetxt"},
    {"SQLite format 3", "an SQLite database; export the arcs as CSV"},
    {"version https://git-lfs", "a Git LFS pointer; fetch the file itself with git lfs pull"},
  };

  private Signatures() {}

  /**
   * Returns gzip, bzip2, xz, zip, parquet or hand-over; or null for what may be text. Refuses other
   * known files.
   */
  static @Nullable String compression(byte[] head) throws BadInput {
    String start = new String(head, ISO_8859_1);
    for (String[] foreign : FOREIGN) {
      if (start.startsWith(foreign[0])) {
        throw new BadInput("this is " + foreign[1]);
      }
    }
    if (start.startsWith("ustar", TAR_MAGIC_AT) && head[TAR_MAGIC_AT - 1] == 0) {
      throw new BadInput("this is a tar archive; unpack it and name the graph's file");
    }
    if (start.startsWith("\u0089GYRE")) {
      return "hand-over";
    }
    if (start.startsWith("PAR1\u0015")) {
      return "parquet";
    }
    if (Lookahead.startsWith(head, 0x1f, 0x8b)) {
      return "gzip";
    }
    if (start.startsWith("BZh")
        && (start.startsWith("1AY", 4) || start.startsWith("\u0017rE", 4))) {
      return "bzip2";
    }
    if (Lookahead.startsWith(head, 0xfd, '7', 'z', 'X', 'Z')) {
      return "xz";
    }
    return start.startsWith("PK\3\4") || start.startsWith("PK\5\6") ? "zip" : null;
  }
}
