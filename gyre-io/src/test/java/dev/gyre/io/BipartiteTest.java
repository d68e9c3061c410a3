package dev.gyre.io;

import static dev.gyre.io.Reads.DEFAULTS;
import static dev.gyre.io.Reads.read;
import static dev.gyre.io.Reads.refused;
import static dev.gyre.io.Reads.show;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BipartiteTest {
  private static final ReadOptions BIPARTITE = DEFAULTS.withBipartite(true);
  private static final String RATINGS = "user_id,movie_id\n1,1\n1,2\n2,1\n";

  /** Returns random pairs of ids from 1 to 20, with the loops that chance gives or with none. */
  private static String pairs(String header, boolean loops) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(header + "\n");
    for (int row = 0; row < 200; row++) {
      int source = 1 + random.nextInt(20);
      int target = 1 + random.nextInt(20);
      text.append(loops || source != target ? source + "," + target + "\n" : "");
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "userId,movieId",
        "user,item",
        "Customer No,Product No",
        "student_id,teacher_id",
        "ship_id,dock_id"
      })
  void twoKindsOfThingWithTheSameIdsAreNotMergedSilently(String header) {
    refused(pairs(header, true), "--bipartite", "--no-bipartite");
    assertThat(read(pairs(header, true), BIPARTITE).graph().vertexCount()).isEqualTo(40);
    assertThat(read(pairs(header, true), DEFAULTS.withBipartite(false)).graph().vertexCount())
        .isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "user_id,friend_id",
        "from_user,to_user",
        "user1,user2",
        "u,v",
        "author_id,coauthor_id"
      })
  void twoRolesOfOneKindAreOneSetOfVertices(String header) {
    assertThat(read(pairs(header, true)).graph().vertexCount()).isEqualTo(20);
  }

  @Test
  void idsThatNeverMeetInARowOrNeverOverlapNeedNoFlag() {
    assertThat(read(pairs("buyer_id,seller_id", false)).graph().vertexCount()).isEqualTo(20);
    assertThat(show(read("user_id,movie_id\n1,101\n2,101\n"))).isEqualTo("1>101 / 2>101");
  }

  @Test
  void namedColumnsAreReadAsOneSetWithANote() {
    GraphFile file = read(RATINGS, DEFAULTS.withSource("user_id").withTarget("movie_id"));
    assertThat(show(file)).isEqualTo("1>2 / 2>1");
    assertThat(file.notes()).anyMatch(note -> note.contains("--bipartite"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        RATINGS,
        "[[1, 1], [1, 2], [2, 1]]",
        "user,1,2\n1,1,1\n2,1,0\n",
        "%%MatrixMarket matrix coordinate pattern general\n2 3 3\n1 1\n1 2\n2 1\n"
      })
  void everyTableCanHaveTwoSides(String text) {
    GraphFile file = read(text, BIPARTITE);
    assertThat(file.isBipartite()).isTrue();
    assertThat(Reads.arcs(file.graph()))
        .containsExactlyInAnyOrder("left 1>right 1", "left 1>right 2", "left 2>right 1");
  }

  @Test
  void aLoneEndKeepsItsSideAndAGraphFormatHasNone() {
    assertThat(show(read("from,to\n1,1\nNULL,2\n", BIPARTITE)))
        .isEqualTo("left 1>right 1 / right 2");
    refused("digraph { a -> b }".getBytes(UTF_8), BIPARTITE, "--bipartite");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "movie_id,genre\n1,drama\n2,comedy\n",
        "vertex,genre\nright 1,drama\nright 2,comedy\n"
      })
  void tablesNameVerticesWithTheirSideOrUnderTheirColumn(String table) throws IOException {
    GraphFile file = read(RATINGS, BIPARTITE);
    byte[] bytes = table.getBytes(UTF_8);
    Labels labels = Labels.read(new ByteArrayInputStream(bytes), "labels", DEFAULTS);
    assertThat(labels.namedAsIn(file).codesFor(file.graph())).containsExactly(-1, 0, 1, -1);
    VertexTable vertices =
        VertexTable.read(new ByteArrayInputStream(bytes), "vertices", file, DEFAULTS);
    assertThat(vertices.onlyInGraph()).containsExactly("left 1", "left 2");
    assertThat(vertices.onlyInTable()).isEmpty();
  }
}
