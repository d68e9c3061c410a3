package dev.gyre.benchmarks;

import dev.gyre.cluster.Scores;
import dev.gyre.graph.Digraph;
import dev.gyre.io.Labels;
import dev.gyre.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * What a program's table of clusters holds.
 *
 * @param k the number of clusters
 * @param ari its score against the graph's labels, or NaN if there are none
 * @param digest a hash of its bytes
 */
record Grade(int k, double ari, long digest) {
  static Grade read(Path table, Optional<Path> truth) throws IOException {
    Labels found = Labels.read(table, ReadOptions.defaults());
    double ari =
        truth.isEmpty()
            ? Double.NaN
            : Scores.ari(
                found.codes(), Labels.read(truth.get(), ReadOptions.defaults()).codesFor(found));
    CRC32 crc = new CRC32();
    crc.update(Files.readAllBytes(table));
    return new Grade(found.classes().size(), ari, crc.getValue());
  }

  /**
   * The same with K as the clusters of a graph's largest component, which leaves out the strays.
   */
  Grade withoutStrays(Path table, Digraph graph) throws IOException {
    int[] clusters = Labels.read(table, ReadOptions.defaults()).codesFor(graph);
    int[] components = graph.components();
    int[] sizes = new int[graph.vertexCount()];
    int main = 0;
    for (int component : components) {
      main = ++sizes[component] > sizes[main] ? component : main;
    }
    BitSet used = new BitSet();
    for (int u = 0; u < clusters.length; u++) {
      if (components[u] == main) {
        used.set(clusters[u]);
      }
    }
    return new Grade(used.cardinality(), ari, digest);
  }
}
