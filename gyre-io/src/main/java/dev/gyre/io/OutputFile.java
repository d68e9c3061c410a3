package dev.gyre.io;

import dev.gyre.io.source.Failures;
import dev.gyre.io.source.Shown;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/**
 * A place for a result that is checked before the work starts and changes only when the result is
 * whole: a file is written under a temporary name and moved into place.
 *
 * <p>A symbolic link is followed and stays a link. A device or a named pipe, such as {@code
 * /dev/stdout}, is written directly. A name that ends in {@code .gz} is compressed.
 */
public final class OutputFile {
  private static final int MAX_LINKS = 40;
  private static final int BUFFER = 1 << 16;

  private final Path path;
  private final Path target;
  private final boolean direct;

  /** Writes what a file is to hold. */
  @FunctionalInterface
  public interface Content {
    /** Writes to the stream, and need not close it. */
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile(Path path, Path target) {
    this.path = path;
    this.target = target;
    this.direct = isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
  }

  /**
   * Checks that a path can be written, and leaves it as it is.
   *
   * @param inputs the files that the work reads; give {@code /dev/stdin} for standard input
   * @throws IOException if it cannot be written, or is one of the inputs
   */
  public static OutputFile at(Path path, Path... inputs) throws IOException {
    try {
      OutputFile file = new OutputFile(path, resolve(path));
      file.check(inputs);
      return file;
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** Refuses outputs of which one would replace another. */
  public static void requireDistinct(List<OutputFile> files) throws IOException {
    List<Path> seen = new ArrayList<>();
    for (OutputFile file : files) {
      if (!file.direct && seen.contains(file.target)) {
        throw failure(file.path, new IOException("two outputs have this name; give each its own"));
      }
      seen.add(file.target);
    }
  }

  /** Returns the path as it was given. */
  public Path path() {
    return path;
  }

  /** Writes the file. If that fails or the process is stopped, an existing file is untouched. */
  public void write(Content content) throws IOException {
    writeAll(Map.of(this, content));
  }

  /** Writes several files in the map's order, and moves none into place until all are whole. */
  public static void writeAll(Map<OutputFile, Content> contents) throws IOException {
    try (Drafts drafts = new Drafts()) {
      for (Map.Entry<OutputFile, Content> entry : contents.entrySet()) {
        entry.getKey().draft(drafts, entry.getValue());
      }
      drafts.commit();
    }
  }

  private void draft(Drafts drafts, Content content) throws IOException {
    try {
      boolean standard = isDescriptor(target) && (target.endsWith("1") || target.endsWith("2"));
      if (standard) {
        // Opened anew, a redirected stream would get its own position and overwrite itself.
        FileDescriptor descriptor = target.endsWith("1") ? FileDescriptor.out : FileDescriptor.err;
        fill(new FileOutputStream(descriptor), content);
        return;
      }
      try (OutputStream out =
          direct ? Files.newOutputStream(target, StandardOpenOption.APPEND) : drafts.open(target)) {
        fill(out, content);
      }
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private void fill(OutputStream out, Content content) throws IOException {
    OutputStream buffered =
        new BufferedOutputStream(out, BUFFER) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    boolean gzip = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    OutputStream stream = gzip ? new GZIPOutputStream(buffered, BUFFER) : buffered;
    try (stream) {
      content.writeTo(stream);
    }
  }

  private void check(Path[] inputs) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder; name a file in it");
    }
    for (Path input : inputs) {
      if (Files.isRegularFile(target) && Files.exists(input) && Files.isSameFile(input, target)) {
        throw new IOException("it is also the input; choose another name");
      }
    }
    if (!direct) {
      if (!Files.notExists(target)) {
        // Fails with the reason if the name itself cannot be used.
        Files.size(target);
      }
      try (Drafts probe = new Drafts()) {
        probe.open(target).close();
      }
    }
    if (!isDescriptor(target) && Files.exists(target) && !Files.isWritable(target)) {
      throw new IOException("it is read-only; choose another name");
    }
  }

  /** Follows links, but not the one by which the system names an open stream. */
  private static Path resolve(Path path) throws IOException {
    Path at = path.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS; links++) {
      Path folder = at.getParent();
      if (folder == null) {
        return at;
      }
      if (!Files.isDirectory(folder)) {
        throw new IOException("there is no folder " + folder + "; create it first");
      }
      at = folder.toRealPath().resolve(at.getFileName());
      if (isDescriptor(at) || !Files.isSymbolicLink(at)) {
        return at;
      }
      at = at.resolveSibling(Files.readSymbolicLink(at));
    }
    throw new IOException("its symbolic links form a loop");
  }

  private static boolean isDescriptor(Path path) {
    Path folder = path.getParent();
    return folder != null
        && folder.endsWith("fd")
        && (path.startsWith("/proc") || path.startsWith("/dev"));
  }

  private static IOException failure(Path path, IOException cause) {
    return new IOException(
        Shown.printable("cannot write " + path + ": " + Failures.reason(cause)), cause);
  }
}
