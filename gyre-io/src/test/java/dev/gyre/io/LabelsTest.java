package dev.gyre.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "007\t1\n7\t2\n#tag\t1\n",
        "007 1\n#tag 1\n7 2\n",
        "vertex\tcluster\tconfidence\n#tag\t1\t0.5\n7\t2\t\n007\t1\t1.0\nx\t-1\t\n",
        "Known groups\n\nClass;Node\n1;007\n2;7\n1;#tag\n;x\n",
        "Id,Label,modularity_class\n007,James,1\n7,Seven,2\n#tag,Tag,1\n",
        ",name,group\n0,007,1\n1,7,2\n2,#tag,1\n",
        ",cluster\n007,1\n7,2\n#tag,1\n",
        "animal,tier\n007,1\n7,2\n#tag,1\n"
      })
  void labelsAreMatchedByNameHoweverTheTableIsSaved(String text) throws IOException {
    Labels labels = read(text);
    assertThat(labels.classes()).containsExactly("1", "2");
    assertThat(labels.codesFor(vertices("7", "x", "#tag", "007"))).containsExactly(1, -1, 0, 0);
  }

  @Test
  void anArrayOfJsonRecordsIsATableOfLabels() throws IOException {
    String text = "[{'label':'x','id':'a'},{'label':'y','id':'b'},{'label':'x','id':'c'}]";
    Labels labels =
        Labels.read(
            new ByteArrayInputStream(text.replace('\'', '"').getBytes(UTF_8)),
            "input",
            Reads.DEFAULTS);
    assertThat(labels.codes()).containsExactly(0, 1, 0);
  }

  @Test
  void idsThatADataFrameWroteAsFractionsFindTheirVertices() throws IOException {
    assertThat(read("id,group\n7.0,a\n12.0,b\n").codesFor(vertices("12", "7")))
        .containsExactly(1, 0);
  }

  @Test
  void aFirstRowWithALabelOfItsOwnIsKept() throws IOException {
    assertThat(read("ann,chief\nbob,clerk\ncat,clerk\n").size()).isEqualTo(3);
    assertThat(read("0\tsensory\n1\tmotor cell\n2\tmotor cell\n").classes())
        .containsExactly("sensory", "motor cell");
  }

  @Test
  void writtenLabelsReadBackForEveryAwkwardName() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Digraph graph = new RandomGraph(new Random(seed), false).graph();
      int[] written = new int[graph.vertexCount()];
      Arrays.setAll(written, u -> u % 3 - 1);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Labels.write(graph, written, OutputFormat.values()[seed % OutputFormat.values().length], out);
      Labels labels =
          Labels.read(new ByteArrayInputStream(out.toByteArray()), "labels", Reads.DEFAULTS);
      assertThat(labels.codesFor(graph)).as("seed %d", seed).isEqualTo(written);
    }
  }

  /** These are what users have stored, so they never change. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "vertex\tcluster\tconfidence\n007\t0\t0.9800\n=x\t1\t0.5100\nalone\t-1\t\n",
        "vertex,cluster,confidence\n007,0,0.9800\n'=x,1,0.5100\nalone,-1,\n",
        """
    {"formatVersion":1,"vertices":[{"vertex":"007","cluster":0,"confidence":0.98},
    {"vertex":"=x","cluster":1,"confidence":0.51},{"vertex":"alone","cluster":-1,"confidence":null}]}
    """
      })
  void tablesOfTheFirstReleaseOpen(String table) throws IOException {
    assertThat(read(table).codesFor(vertices("alone", "=x", "007"))).containsExactly(-1, 1, 0);
  }

  @Test
  void equalNamesTakeTheirRowsInOrder() throws IOException {
    Labels labels = read("a,x\nb,x\na,y\n");
    assertThat(labels.codesFor(vertices("a", "a", "b"))).containsExactly(0, 1, 0);
    assertThat(labels.codesFor(read("b,1\na,2\na,3\n"))).containsExactly(0, 0, 1);
  }

  @Test
  void twoLabelsForOneVertexAreAnErrorInEitherFile() throws IOException {
    Labels twice = read("a,x\nb,x\na,y\n");
    Labels once = read("a,x\nb,x\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> twice.codesFor(vertices("a")))
        .withMessageContaining("line 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> once.codesFor(twice))
        .withMessageContaining("line 3");
    assertThat(read("a,x\na,x\n").codesFor(vertices("a"))).containsExactly(0);
  }

  @Test
  void aTableThatCannotHoldLabelsIsRefused() {
    for (String text :
        List.of(
            "1\n2\n1\n",
            "name,age,height\nann,3,4\n",
            "{\"vertices\": []}",
            "{\"vertices\": [{\"id\": 1}]}",
            "{\"vertices\": [{\"vertex\": 1, \"cluster\": 0},",
            "a,x\n,y\n",
            "a,x\nb,x\nDoe, J,x\n")) {
      assertThatIOException()
          .as(text)
          .isThrownBy(() -> read(text))
          .withMessageStartingWith("labels");
    }
  }

  private static Labels read(String text) throws IOException {
    return Labels.read(new ByteArrayInputStream(text.getBytes(UTF_16)), "labels", Reads.DEFAULTS);
  }

  private static Digraph vertices(String... names) {
    DigraphBuilder builder = Digraph.builder();
    Arrays.stream(names).forEach(builder::addVertex);
    return builder.build();
  }
}
