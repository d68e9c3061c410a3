package dev.gyre.io;

import dev.gyre.io.source.Failures;
import dev.gyre.io.source.Shown;
import dev.gyre.io.source.TemporaryFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Temporary files that replace their targets together, or are removed, on Ctrl-C too. */
final class Drafts extends TemporaryFiles {
  private final Map<Path, Path> targets = new LinkedHashMap<>();

  /** Opens a new file beside the target, with its permissions if it exists. */
  synchronized OutputStream open(Path target) throws IOException {
    requireLive();
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".gyre-" + unique + ".tmp");
    OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    add(draft);
    targets.put(draft, target);
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    try {
      if (view != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, view.readAttributes().permissions());
      }
    } catch (IOException unsupported) {
      // Some mounted file systems have no permissions to keep.
    }
    return out;
  }

  synchronized void commit() throws IOException {
    requireLive();
    for (Map.Entry<Path, Path> move : targets.entrySet()) {
      try {
        Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw new IOException(
            Shown.printable("cannot write " + move.getValue() + ": " + Failures.reason(e)), e);
      }
    }
  }
}
