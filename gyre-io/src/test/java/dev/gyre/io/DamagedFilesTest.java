package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.gyre.io.source.Shown;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DamagedFilesTest {
  @Test
  void aSplicedFileGivesAGraphOrAReason() throws IOException {
    List<byte[]> seeds = ReaderFuzzer.seeds();
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      byte[] file = seeds.get(trial % seeds.size());
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        file =
            splice(
                file,
                random.nextBoolean() ? file : seeds.get(random.nextInt(seeds.size())),
                random);
      }
      file[0] = random.nextInt(3) == 0 ? (byte) random.nextInt() : file[0];
      byte[] input = file;
      assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(input))
          .as(() -> Shown.printable(new String(input, UTF_8)))
          .doesNotThrowAnyException();
    }
  }

  /** Replaces a few bytes of a file, after its first, with a few of another. */
  static byte[] splice(byte[] file, byte[] donor, Random random) {
    int from = 1 + random.nextInt(file.length);
    int to = Math.min(file.length, from + random.nextInt(random.nextInt(8) == 0 ? 80 : 4));
    int start = random.nextInt(donor.length);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(file, 0, from);
    out.write(
        donor,
        start,
        Math.min(donor.length - start, random.nextInt(random.nextBoolean() ? 3 : 12)));
    out.write(file, to, file.length - to);
    return out.toByteArray();
  }
}
