package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cluster.Attribute;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PajekValuesTest {
  // Twelve classes of one vertex each are too many to be taken for codes without being told.
  private static final List<String> CLASSES =
      IntStream.range(0, 12).mapToObj(i -> Integer.toString(5 * i)).toList();
  private static final String VALUES = "*Vertices 12\n" + String.join("\n", CLASSES) + "\n";
  private static final String NETWORK = "*Network n\n*Vertices 12\n1 \"2\"\n2 \"1\"\n*Arcs\n1 2\n";
  private static final String PROJECT =
      NETWORK + "*Partition Town of birth\n" + VALUES + "*Vector Town size\n" + VALUES;

  @Test
  void aPartitionHoldsCategoriesAndAVectorAmounts() throws IOException {
    for (List<Attribute> attributes :
        List.of(Reads.read(PROJECT).vertexAttributes(), asTable(PROJECT))) {
      assertThat(attributes).map(Attribute::name).containsExactly("label", "Town", "Town size");
      assertThat(attributes.get(1).values()).isEqualTo(CLASSES);
      assertThat(attributes.get(1).isNumeric()).isFalse();
      assertThat(attributes.get(2).values()).hasSize(8);
    }
  }

  @Test
  void aFileOfValuesAloneDescribesTheVerticesByTheirNumbers() throws IOException {
    Attribute partition = asTable(VALUES).get(0);
    assertThat(partition.values()).isEqualTo(CLASSES);
    assertThat(partition.values().get(partition.code(1))).isEqualTo("5");
    Attribute vector = asTable(VALUES.replace("5\n", "5.5\n")).get(0);
    assertThat(vector.name()).isEqualTo("vector");
    assertThat(vector.isNumeric()).isTrue();
  }

  @Test
  void inANetworkALoneNumberMustStillBeAVertex() {
    Reads.refused("*Vertices 2\n1\n7\n*Arcs\n1 2\n", "line 3", "not a vertex number");
  }

  private static List<Attribute> asTable(String text) throws IOException {
    GraphFile graph = Reads.read(NETWORK, Reads.DEFAULTS.withWholeFile(true));
    return VertexTable.read(
            new ByteArrayInputStream(text.getBytes(UTF_8)), "t", graph, Reads.DEFAULTS)
        .attributes();
  }
}
