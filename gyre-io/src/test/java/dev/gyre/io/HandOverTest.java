package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.gyre.graph.Digraph;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Python package's tests cover what it writes; these cover what it should never write. */
class HandOverTest {
  private static final int SIGNATURE = 8;

  @TempDir Path folder;

  /** One arc between two vertices, from the first to the one at this place. */
  private static byte[] graph(int target) {
    byte[] names = " NULL\0a\n\"b\0".getBytes(UTF_8);
    ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put((byte) 0x89).put("GYRE\r\n\1D".getBytes(UTF_8)).putInt(1);
    bytes.putInt(2).putInt(names.length).put(names).putInt(0).putInt(target);
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private Digraph read(byte[] bytes) throws IOException {
    return Graphs.read(Files.write(folder.resolve("graph"), bytes));
  }

  @Test
  void namesArriveExactly() throws IOException {
    Digraph graph = read(graph(1));
    assertThat(graph.arcCount()).isOne();
    assertThat(graph.name(0)).isEqualTo(" NULL");
    assertThat(graph.name(1)).isEqualTo("a\n\"b");
  }

  @Test
  void dataThatIsCutShortOrNamesNoVertexOrIsOfAnotherVersionIsRefused() {
    byte[] whole = graph(1);
    for (int length = SIGNATURE; length < whole.length; length++) {
      refused(Arrays.copyOf(whole, length));
    }
    refused(graph(2));
    whole[SIGNATURE - 1] = 2;
    refused(whole);
  }

  private void refused(byte[] bytes) {
    assertThatIOException().isThrownBy(() -> read(bytes)).withMessageContaining("damaged");
  }
}
