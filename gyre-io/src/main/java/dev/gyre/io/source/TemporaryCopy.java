package dev.gyre.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stream as a file in the temporary folder, for formats whose index is at their end. */
public final class TemporaryCopy extends TemporaryFiles {
  private final Path folder = Path.of(System.getProperty("java.io.tmpdir"));

  private @Nullable Path file;

  private TemporaryCopy() {}

  /** Copies the rest of a stream. A failure of the folder is told apart from one of the stream. */
  public static TemporaryCopy of(InputStream in, String suffix) throws IOException {
    TemporaryCopy copy = new TemporaryCopy();
    try {
      copy.fill(in, suffix);
      return copy;
    } catch (IOException | RuntimeException | Error e) {
      copy.close();
      throw e;
    }
  }

  public synchronized Path path() {
    return Objects.requireNonNull(file);
  }

  private void fill(InputStream in, String suffix) throws IOException {
    byte[] block = new byte[1 << 16];
    boolean reading = false;
    try (OutputStream out = create(suffix)) {
      while (true) {
        reading = true;
        int length = in.read(block);
        reading = false;
        if (length < 0) {
          return;
        }
        out.write(block, 0, length);
      }
    } catch (IOException e) {
      if (reading) {
        throw e;
      }
      throw new BadInput(
              "cannot copy it to the temporary folder "
                  + folder
                  + ": "
                  + Failures.reason(e)
                  + "; choose a writable folder with room, as in GYRE_OPTS=-Djava.io.tmpdir=FOLDER")
          .causedBy(e);
    }
  }

  private synchronized OutputStream create(String suffix) throws IOException {
    requireLive();
    file = Files.createTempFile(folder, "gyre-", suffix);
    add(file);
    return Files.newOutputStream(file, StandardOpenOption.WRITE);
  }
}
