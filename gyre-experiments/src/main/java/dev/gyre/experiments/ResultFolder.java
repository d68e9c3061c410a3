package dev.gyre.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One run's sole hold on an experiment's files in a folder. It ends with the process at latest. */
final class ResultFolder implements Closeable {
  // Closing any channel of a file frees the process's lock on it, so none is opened twice.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final String stem;
  private final Path lockFile;
  private final FileChannel lock;

  ResultFolder(Path folder, int experiment) throws IOException {
    this.folder = folder;
    this.stem = "experiment-" + experiment;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException(folder + " is a file; name a folder for the results");
    }
    try {
      lockFile =
          Files.createDirectories(folder.toAbsolutePath())
              .toRealPath()
              .resolve("." + stem + ".lock");
    } catch (IOException e) {
      throw new IOException("cannot create the folder " + folder + "; choose another", e);
    }
    if (!HELD.add(lockFile)) {
      throw busy();
    }
    try {
      lock = FileChannel.open(lockFile, CREATE, WRITE);
    } catch (IOException e) {
      HELD.remove(lockFile);
      throw new IOException("cannot write in the folder " + folder + "; choose another", e);
    }
    boolean locked = false;
    try {
      locked = lock.tryLock() != null;
    } finally {
      if (!locked) {
        close();
      }
    }
    if (!locked) {
      throw busy();
    }
  }

  /** Returns the experiment's file with this ending. */
  Path file(String ending) throws IOException {
    Path file = folder.resolve(stem + ending);
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; move it, or use another folder");
    }
    return file;
  }

  /** Writes a file under a temporary name and moves it into place once it is on the disk. */
  static void replace(Path file, String text) throws IOException {
    Path draft = file.resolveSibling("." + file.getFileName() + ".part");
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        out.write(text.getBytes(UTF_8));
        out.getFD().sync();
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(draft);
      throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      lock.close();
    } finally {
      HELD.remove(lockFile);
    }
  }

  private IOException busy() {
    return new IOException(
        "another run is writing "
            + stem
            + " in "
            + folder
            + "; wait for it, or use another folder");
  }
}
