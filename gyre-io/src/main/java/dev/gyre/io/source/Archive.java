package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A zip file. It is copied aside first, since its directory is at its end and pipes cannot seek.
 */
public final class Archive implements Closeable {
  private final ZipFile zip;
  private final Meter meter;
  private final List<String> names = new ArrayList<>();
  private final Map<String, ZipEntry> parts = new HashMap<>();

  Archive(InputStream in, Meter meter) throws IOException {
    this.meter = meter;
    try (TemporaryCopy copy = TemporaryCopy.of(in, ".zip")) {
      zip = new ZipFile(copy.path().toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, ISO_8859_1);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw Meter.damaged("zip", e);
    }
    try {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        names.add(entry.getName());
        parts.putIfAbsent(fold(entry.getName()), entry);
      }
    } catch (IllegalArgumentException e) {
      zip.close();
      throw Meter.damaged("zip", e);
    }
  }

  /** Returns whether there is a member with this name. */
  public boolean has(String name) {
    return parts.containsKey(fold(name));
  }

  /** Opens a member as UTF-8 text. */
  public InputStream text(String name) throws IOException {
    return new Utf8Stream(new Lookahead(open(name)), null, new ArrayList<>());
  }

  boolean isWorkbook() {
    return has("_rels/.rels") || has("xl/workbook.xml");
  }

  /** Returns the one member that is not a folder, a read-me or the litter of a file manager. */
  String onlyFile() throws BadInput {
    if (has("mimetype") && has("content.xml")) {
      throw new BadInput("this is an OpenDocument file; save the sheet as .xlsx or .csv");
    }
    List<String> files = new ArrayList<>();
    for (String name : names) {
      String base = name.substring(name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
      if (!base.matches("|\\._.*|\\.ds_store|thumbs\\.db|(readme|licen[cs]e)(\\..*)?")) {
        files.add(name);
      }
    }
    if (files.size() != 1) {
      throw new BadInput(
          files.isEmpty()
              ? "the zip holds no file to read"
              : "the zip holds "
                  + files.size()
                  + " files ("
                  + Shown.list(files)
                  + "); unpack it and name one");
    }
    return files.get(0);
  }

  InputStream open(String name) throws IOException {
    ZipEntry exact = zip.getEntry(name);
    ZipEntry entry = exact != null ? exact : parts.get(fold(name));
    if (entry == null) {
      throw new BadInput("the zip has no part " + Shown.quote(name) + "; save the file again");
    }
    InputStream in = zip.getInputStream(entry);
    CRC32 sum = new CRC32();
    InputStream checked =
        new BlockStream() {
          @Override
          protected int readBlock(byte[] into, int at, int length) throws IOException {
            int read = in.read(into, at, length);
            if (read < 0 && sum.getValue() != entry.getCrc()) {
              throw new ZipException("wrong checksum");
            }
            sum.update(into, at, Math.max(0, read));
            return read;
          }
        };
    return meter.guard(checked, "zip");
  }

  /**
   * The names of a workbook's parts are the same in any letter case, and some tools escape them.
   */
  private static String fold(String name) {
    String path = name.replace('\\', '/').replace("%20", " ").toLowerCase(Locale.ROOT);
    return path.startsWith("/") ? path.substring(1) : path;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
