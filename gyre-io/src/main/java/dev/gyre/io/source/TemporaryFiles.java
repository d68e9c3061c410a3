package dev.gyre.io.source;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Files that are removed when this is closed, or when the process is stopped first, as by Ctrl-C.
 */
public abstract class TemporaryFiles implements Closeable {
  private final List<Path> files = new ArrayList<>();
  private final Thread onExit = new Thread(this::remove, "gyre-cleanup");
  private boolean removed;

  protected TemporaryFiles() {
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      removed = true;
    }
  }

  /** Refuses to go on once the files are gone. Call it, make a file and add it under one lock. */
  protected final synchronized void requireLive() {
    if (removed) {
      throw new CancellationException("interrupted");
    }
    Failures.checkInterrupt();
  }

  protected final synchronized void add(Path file) {
    files.add(file);
  }

  @Override
  public final void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and finds nothing left.
    }
  }

  private synchronized void remove() {
    removed = true;
    for (Path file : files) {
      file.toFile().delete();
    }
    files.clear();
  }
}
