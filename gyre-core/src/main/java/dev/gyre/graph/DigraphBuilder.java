package dev.gyre.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.parallel.Parallel;
import dev.gyre.run.Settings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects vertices and arcs for a {@link Digraph}. Self-loops and repeated arcs are dropped and
 * counted; the weights of repeats add up. A weight must be finite, and {@code addArc} takes no
 * negative one. Bad arguments throw {@link IllegalArgumentException}. Not safe for several threads.
 */
public final class DigraphBuilder {
  private static final int MANY_ARCS = 1 << 20;

  private final NameTable names = new NameTable();
  private final Arcs arcs = new Arcs();
  private long compactAt = MANY_ARCS;

  DigraphBuilder() {}

  /** Returns the number of vertices so far. */
  public int vertexCount() {
    return names.count();
  }

  /** Returns the number of the first vertex that was added with this name, or of a new one. */
  public int vertex(String name) {
    byte[] utf8 = encode(name);
    return names.number(utf8, 0, utf8.length);
  }

  /** Like {@link #vertex(String)}, for a name that is a range of valid UTF-8. */
  public int vertex(byte[] utf8, int from, int to) {
    Objects.checkFromToIndex(from, to, utf8.length);
    return names.number(utf8, from, to);
  }

  /** Adds a vertex, even if another has the same name, and returns its number. */
  public int addVertex(String name) {
    return names.add(encode(name));
  }

  /** Gives a vertex another name in the graph. This builder still finds it by its first name. */
  public DigraphBuilder rename(int vertex, String name) {
    names.rename(RowSort.checkVertex(vertex, names.count()), encode(name));
    return this;
  }

  /** Adds an arc between two named vertices. */
  public DigraphBuilder addArc(String source, String target) {
    return addArc(vertex(source), vertex(target));
  }

  /** Adds a weighted arc between two named vertices. */
  public DigraphBuilder addArc(String source, String target, double weight) {
    checkWeight(weight);
    return addArc(vertex(source), vertex(target), weight);
  }

  /** Adds an arc between two vertices that were added before. */
  public DigraphBuilder addArc(int source, int target) {
    return add(source, target, Arcs.UNTYPED, 1);
  }

  /** Adds a weighted arc. Arcs that were given no weight then weigh 1. */
  public DigraphBuilder addArc(int source, int target, double weight) {
    checkWeight(weight);
    return addSignedArc(source, target, weight);
  }

  /** Adds an arc whose weight may be negative. */
  public DigraphBuilder addSignedArc(int source, int target, double weight) {
    return addWeighted(source, target, Arcs.UNTYPED, weight);
  }

  /** Returns the number of the type of arc with this name, which is added if it is new. */
  public int type(String name) {
    return arcs.typeNumber(Objects.requireNonNull(name));
  }

  /**
   * Adds an arc of a {@link #type}. A pair may have several types, and is still one arc. Arcs that
   * were given no type then have the one with the empty name.
   */
  public DigraphBuilder addTypedArc(int source, int target, int type) {
    return add(source, target, checkType(type), 1);
  }

  /** Adds an arc of a {@link #type}, with a weight that may be negative. */
  public DigraphBuilder addTypedArc(int source, int target, int type, double weight) {
    return addWeighted(source, target, checkType(type), weight);
  }

  /** Says what the weights measure, such as "people", for results to name their unit. */
  public DigraphBuilder nameWeights(String name) {
    arcs.nameWeights(Objects.requireNonNull(name));
    return this;
  }

  /**
   * Adds many arcs between named vertices, several times faster than one by one.
   *
   * @param utf8 text that holds the names, as valid UTF-8
   * @param bounds four places in the text for each arc: the start and end of its source's name, and
   *     those of its target's
   * @param weights a weight for each arc, or null for none
   * @param count the number of arcs
   */
  public DigraphBuilder addArcs(byte[] utf8, int[] bounds, double @Nullable [] weights, int count) {
    Objects.checkFromToIndex(0, count, bounds.length / 4);
    for (int i = 0; weights != null && i < count; i++) {
      checkWeight(weights[i]);
    }
    return addArcs(utf8, bounds, weights, null, count);
  }

  /**
   * Like {@link #addArcs(byte[], int[], double[], int)}, with weights that may be negative.
   *
   * @param types a {@link #type} for each arc, or null for none
   */
  public DigraphBuilder addArcs(
      byte[] utf8, int[] bounds, double @Nullable [] weights, int @Nullable [] types, int count) {
    Objects.checkFromToIndex(0, count, bounds.length / 4);
    for (int i = 0; types != null && i < count; i++) {
      checkType(types[i]);
    }
    if (weights != null && count > 0) {
      for (int i = 0; i < count; i++) {
        checkFinite(weights[i]);
      }
      arcs.weigh();
    }
    int[] vertices = new int[NameTable.STRIDE];
    for (int first = 0; first < count; first += NameTable.STRIDE / 2) {
      int size = Math.min(NameTable.STRIDE / 2, count - first);
      names.numberAll(utf8, bounds, 2 * first, 2 * size, vertices);
      addAll(vertices, weights, types, first, size);
    }
    dropRepeatsIfMany();
    return this;
  }

  /**
   * Adds many arcs between vertices that are named by decimal numbers, which is the fastest way.
   *
   * @param numbers the name of each arc's source and then of its target
   * @param count the number of arcs
   */
  public DigraphBuilder addArcs(int[] numbers, int count) {
    Objects.checkFromToIndex(0, count, numbers.length / 2);
    int[] vertices = new int[NameTable.STRIDE];
    for (int first = 0; first < count; first += NameTable.STRIDE / 2) {
      int size = Math.min(NameTable.STRIDE / 2, count - first);
      names.numberAll(numbers, 2 * first, 2 * size, vertices);
      arcs.addAll(vertices, size);
    }
    dropRepeatsIfMany();
    return this;
  }

  /** Turns round every arc so far. */
  public DigraphBuilder reverse() {
    arcs.reverse();
    return this;
  }

  /** Forgets the weights of the arcs so far. */
  public DigraphBuilder dropWeights() {
    arcs.dropWeights();
    return this;
  }

  /** Forgets the types of the arcs so far, and their numbers. */
  public DigraphBuilder dropTypes() {
    arcs.dropTypes();
    return this;
  }

  /**
   * Takes the repeats so far for copies and not for further events: each arc then has one row of
   * each type and sign, with the mean of their weights. They still count as dropped repeats.
   */
  public DigraphBuilder mergeCopies() {
    arcs.compact(RowSort.build(names.count(), arcs, VertexNames.NUMBERS, new Parallel(1)), true);
    return this;
  }

  /** Returns the graph so far, built on every core. O(n + m log d). */
  public Digraph build() {
    return build(Settings.defaults());
  }

  /** Returns the graph so far, built on the threads of the settings. O(n + m log d). */
  public Digraph build(Settings settings) {
    return RowSort.build(names.count(), arcs, names.freeze(), new Parallel(settings.threads()));
  }

  private DigraphBuilder addWeighted(int source, int target, int type, double weight) {
    RowSort.checkVertex(source, names.count());
    RowSort.checkVertex(target, names.count());
    checkFinite(weight);
    arcs.weigh();
    return add(source, target, type, weight);
  }

  private DigraphBuilder add(int source, int target, int type, double weight) {
    int n = names.count();
    arcs.add(RowSort.checkVertex(source, n), RowSort.checkVertex(target, n), weight, type);
    dropRepeatsIfMany();
    return this;
  }

  private void addAll(
      int[] vertices, double @Nullable [] weights, int @Nullable [] types, int first, int size) {
    if (weights == null && types == null) {
      arcs.addAll(vertices, size);
      return;
    }
    for (int i = 0; i < size; i++) {
      arcs.add(
          vertices[2 * i],
          vertices[2 * i + 1],
          weights == null ? 1 : weights[first + i],
          types == null ? Arcs.UNTYPED : types[first + i]);
    }
  }

  /** A long log of events among few vertices then takes the memory of its graph, not its rows. */
  private void dropRepeatsIfMany() {
    long n = names.count();
    if (arcs.size() >= compactAt && arcs.size() > 2 * n * n) {
      arcs.compact(RowSort.build(names.count(), arcs, VertexNames.NUMBERS, new Parallel(1)), false);
      // With many types the list can stay long, and must not be compacted again at once.
      compactAt = Math.max(MANY_ARCS, 2L * arcs.size());
    }
  }

  private int checkType(int type) {
    if (type < 0 || type >= arcs.typeCount()) {
      throw new IllegalArgumentException(
          "there is no type " + type + "; get a type's number from type(name)");
    }
    return type;
  }

  private static void checkFinite(double weight) {
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException("a weight must be finite, not " + weight);
    }
  }

  private static void checkWeight(double weight) {
    if (!Double.isFinite(weight) || weight < 0) {
      throw new IllegalArgumentException("a weight must be finite and not negative, not " + weight);
    }
  }

  private static byte[] encode(String name) {
    byte[] utf8 = name.getBytes(UTF_8);
    for (int i = 0; i < name.length(); i++) {
      if (Character.isSurrogate(name.charAt(i))) {
        // The encoder writes '?' for half a pair, which would merge different names.
        if (!name.equals(new String(utf8, UTF_8))) {
          throw new IllegalArgumentException("a name holds half of a surrogate pair");
        }
        break;
      }
    }
    return utf8;
  }
}
