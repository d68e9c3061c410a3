package dev.gyre.io.format.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.TemporaryCopy;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of one Parquet table: a single file, or the parts in a folder and those inside it. */
public final class ParquetParts implements Closeable {
  static final String MAGIC = "PAR1";

  private static final String HIVE_NULL = "__HIVE_DEFAULT_PARTITION__";
  private static final int DEEPEST_PARTITION = 20;

  final List<Part> all;
  private final @Nullable TemporaryCopy temporary;

  /**
   * A file of the table.
   *
   * @param name what messages call it, which is empty if it is the only one
   * @param partition the columns that folders such as year=2020 stand for
   */
  record Part(Path file, String name, Map<String, String> partition) {}

  private ParquetParts(List<Part> all, @Nullable TemporaryCopy temporary) {
    this.all = all;
    this.temporary = temporary;
  }

  /** Takes a stream, which is copied aside unless it is all of a file, since its index is last. */
  public static ParquetParts of(InputStream bytes, @Nullable Path file) throws IOException {
    if (file != null && isParquet(file)) {
      return new ParquetParts(List.of(new Part(file, "", Map.of())), null);
    }
    TemporaryCopy copy = TemporaryCopy.of(bytes, ".parquet");
    return new ParquetParts(List.of(new Part(copy.path(), "", Map.of())), copy);
  }

  /** Finds the parts in a folder, in the order of their names. */
  public static ParquetParts in(Path folder) throws IOException {
    List<Part> parts = new ArrayList<>();
    add(folder, "", Map.of(), parts);
    if (parts.isEmpty()) {
      throw notATable();
    }
    return new ParquetParts(parts, null);
  }

  /** Lets this module use Apache's jars, which cannot be modules, or says that they are missing. */
  public static void requireLibrary() throws BadInput {
    try {
      Class<?> type =
          Class.forName(
              "org.apache.parquet.format.Util", false, ParquetParts.class.getClassLoader());
      ParquetParts.class.getModule().addReads(type.getModule());
    } catch (ClassNotFoundException e) {
      throw new BadInput("Parquet's libraries are missing; put Gyre's jars on the class path too")
          .causedBy(e);
    }
  }

  @Override
  public void close() throws IOException {
    if (temporary != null) {
      temporary.close();
    }
  }

  private static void add(Path folder, String path, Map<String, String> partition, List<Part> parts)
      throws IOException {
    if (Files.exists(folder.resolve("_temporary"))) {
      throw new BadInput(
          "the job that writes this folder has not finished, as _temporary shows; wait for it or run it again");
    }
    if (Files.exists(folder.resolve("_delta_log")) || Files.exists(folder.resolve(".hoodie"))) {
      throw new BadInput(
          "this is a Delta or Hudi table, whose files hold deleted rows too; export it as plain Parquet");
    }
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    for (Path entry : entries) {
      String name = String.valueOf(entry.getFileName());
      int equals = name.indexOf('=');
      if (name.startsWith(".") || (name.startsWith("_") && equals < 0)) {
        continue;
      }
      if (Files.isRegularFile(entry) && (!parts.isEmpty() || isParquet(entry))) {
        parts.add(new Part(entry, path + name, partition));
      } else if (Files.isDirectory(entry)
          && path.chars().filter(c -> c == '/').count() < DEEPEST_PARTITION) {
        Map<String, String> inner = new LinkedHashMap<>(partition);
        String value = name.substring(equals + 1);
        if (equals > 0) {
          inner.put(
              decode(name.substring(0, equals)), value.equals(HIVE_NULL) ? "" : decode(value));
        }
        // A link back to a folder above would give every part many times.
        if (folder.toRealPath().startsWith(entry.toRealPath())) {
          throw notATable();
        }
        add(entry, path + name + "/", inner, parts);
      } else {
        throw notATable();
      }
    }
  }

  private static BadInput notATable() {
    return new BadInput("this is a folder, and not one of Parquet files alone; name a file in it");
  }

  /** Only a percent sign before two digits of hexadecimal is an escape. */
  private static String decode(String name) {
    return URLDecoder.decode(
        name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  private static boolean isParquet(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAGIC.length()), ISO_8859_1).equals(MAGIC);
    }
  }
}
