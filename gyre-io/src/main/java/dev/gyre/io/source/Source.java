package dev.gyre.io.source;

import dev.gyre.run.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file with its compression taken off: a workbook, Parquet, or text as UTF-8. */
public final class Source implements Closeable {
  private final List<Closeable> opened = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final String name;
  private String innerName;
  private @Nullable Archive workbook;
  private @Nullable InputStream parquet;
  private Lookahead text = new Lookahead(InputStream.nullInputStream());

  /** Makes a source that is yet to be opened, and must be closed even if that fails. */
  public Source(String name) {
    this.name = name;
    this.innerName = name;
  }

  /**
   * Unpacks a stream, which closing this source leaves open.
   *
   * @param size the bytes in the stream, or -1 if that is not known
   */
  public void open(InputStream in, long size, @Nullable Charset encoding, Progress progress)
      throws IOException {
    Meter meter = new Meter(in, size, progress);
    Lookahead bytes = new Lookahead(meter);
    for (int layer = 0; ; layer++) {
      String kind = Signatures.compression(bytes.peek(Signatures.LENGTH));
      if (kind == null) {
        text = new Lookahead(new Utf8Stream(bytes, encoding, notes));
        return;
      }
      if (kind.equals("hand-over")) {
        text = bytes;
        return;
      }
      if (kind.equals("parquet")) {
        parquet = bytes;
        return;
      }
      if (layer == Limits.LAYERS) {
        throw new BadInput(
            "the file has more layers of compression than the limit of "
                + Limits.LAYERS
                + "; unpack it first");
      }
      if (kind.equals("zip")) {
        Archive archive = new Archive(bytes, meter);
        opened.add(archive);
        if (archive.isWorkbook()) {
          workbook = archive;
          return;
        }
        innerName = archive.onlyFile();
        bytes = new Lookahead(archive.open(innerName));
      } else {
        InputStream expanded = Decompressors.open(kind, bytes);
        opened.add(expanded);
        innerName = innerName.replaceFirst("(?i)\\.(gz|bz2|xz)$", "");
        bytes = new Lookahead(meter.guard(expanded, kind));
      }
    }
  }

  /** Returns what messages call the file. */
  public String name() {
    return name;
  }

  /** Returns the workbook, or null if the file is text. */
  public @Nullable Archive workbook() {
    return workbook;
  }

  /** Returns the bytes of a Parquet file, or null for any other. */
  public @Nullable InputStream parquet() {
    return parquet;
  }

  /** Returns the text, or the bytes of a hand-over. It is empty for a workbook or Parquet. */
  public Lookahead text() {
    return text;
  }

  /** Returns the extension of the innermost file, in lower case. */
  public String extension() {
    return innerName.substring(innerName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the list to which every step of reading adds what it assumed. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public void close() throws IOException {
    for (Closeable layer : opened) {
      layer.close();
    }
  }
}
