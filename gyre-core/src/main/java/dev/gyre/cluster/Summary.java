package dev.gyre.cluster;

import dev.gyre.cluster.Posterior.Runs;
import dev.gyre.flow.Flows;
import dev.gyre.flow.WeightTables;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a clustering found, without its vertices: sizes, flows, pattern and evidence. Immutable. */
public final class Summary {
  /** Nats an arc at which a level's pattern is plain to see: two communities with 80% inside. */
  private static final double TELLING = 0.19;

  // What is held for each cluster goes by its place along the flow.
  private final Flows flows;

  /** Whether the last place holds the strays. */
  private final boolean strays;

  /** The flows without the strays. */
  private final Flows searched;

  private final Pattern pattern;
  private final Evidence evidence;
  private final Numbering numbering;
  private final List<Level> levels;
  private final @Nullable Runs runs;
  private final @Nullable Changes changes;
  private final @Nullable List<List<Mark>> marks;

  Summary(Flows flows, Evidence evidence) {
    this(flows, false, evidence, List.of(), null);
  }

  Summary(Flows flows, boolean strays, Evidence evidence, List<Level> levels, @Nullable Runs runs) {
    this(flows, strays, evidence, Numbering.alongFlow(flows.k()), levels, runs, null, null);
  }

  private Summary(
      Flows flows,
      boolean strays,
      Evidence evidence,
      Numbering numbering,
      List<Level> levels,
      @Nullable Runs runs,
      @Nullable Changes changes,
      @Nullable List<List<Mark>> marks) {
    this.flows = flows;
    this.evidence = evidence;
    this.strays = strays;
    this.searched = strays ? flows.select(IntStream.range(0, flows.k() - 1).toArray()) : flows;
    this.pattern = searched.k() > 1 && evidence.structured() ? Pattern.of(searched) : Pattern.NONE;
    this.numbering = numbering;
    this.levels = levels;
    this.runs = runs;
    this.changes = changes;
    this.marks = marks;
  }

  /**
   * Summarises clusters that are already numbered along the flow.
   *
   * @param sizes the vertices in each cluster
   * @param flow the arcs from each cluster to each cluster
   */
  public static Summary of(long[] sizes, long[][] flow, Evidence evidence) {
    return new Summary(new Flows(sizes.clone(), flow), evidence);
  }

  Summary renumbered(Numbering numbers, Changes since) {
    return new Summary(flows, strays, evidence, numbers, levels, runs, since, marks);
  }

  Summary judged(Evidence other) {
    return new Summary(flows, strays, other, numbering, levels, runs, changes, marks);
  }

  Summary described(List<List<Mark>> own, List<Level> describedLevels) {
    return new Summary(flows, strays, evidence, numbering, describedLevels, runs, changes, own);
  }

  /** The same without the strays and without levels, for what is said of the pattern. */
  Summary withoutStrays() {
    Numbering kept = new Numbering(Arrays.copyOf(order(), searched().k()));
    return strays
        ? new Summary(searched(), false, evidence, kept, List.of(), null, null, null)
        : this;
  }

  Flows searched() {
    return searched;
  }

  Flows byPlace() {
    return flows;
  }

  Numbering numbering() {
    return numbering;
  }

  List<Level> groupings() {
    return levels;
  }

  boolean isDescribed() {
    return marks != null;
  }

  /** Returns K, the number of clusters. */
  public int k() {
    return flows.k();
  }

  /**
   * Returns the cluster that holds the separate components which are too small for a cluster of
   * their own, if there is one. It counts towards K, comes last in the {@link #order}, and has no
   * part in the {@link #pattern}.
   */
  public OptionalInt strays() {
    return strays ? OptionalInt.of(numbering.number(k() - 1)) : OptionalInt.empty();
  }

  /** Returns the clusters along the flow: 0 to K − 1, unless they kept the numbers of a start. */
  public int[] order() {
    return IntStream.range(0, k()).map(numbering::number).toArray();
  }

  /** Returns a cluster's place in the {@link #order}. */
  public int place(int cluster) {
    return numbering.place(cluster);
  }

  /** Returns the number of vertices in a cluster. */
  public long size(int cluster) {
    return flows.sizes()[place(cluster)];
  }

  /** Returns the number of arcs from one cluster to another, or inside one. */
  public long flow(int from, int to) {
    return (long) flows.arcs().get(place(from), place(to));
  }

  /** Returns the clusters that one has arcs to, along the flow. Among many they are few. */
  public int[] targets(int cluster) {
    return Arrays.stream(flows.arcs().targets(place(cluster))).map(numbering::number).toArray();
  }

  /**
   * Returns the flow if every vertex kept its degree and arcs ignored clusters and direction. The
   * {@link #strays} keep their arcs among themselves, so they do not change what others expect.
   */
  public double expectedFlow(int from, int to) {
    return between(from, to).expected();
  }

  /** Returns the net share of the arcs between clusters: 0 if flows are even, 1 if one-way. */
  public double imbalance() {
    return flows.arcs().imbalance();
  }

  /** Returns the {@link #imbalance} of the weights' magnitudes, if weights were used. */
  public OptionalDouble weightImbalance() {
    return flows.weights().isPresent()
        ? OptionalDouble.of(flows.amounts().imbalance())
        : OptionalDouble.empty();
  }

  /**
   * Returns what the weights measure, if they were used: their name in the graph, "weight" if they
   * have none, or "rows" for counts of repeated arcs.
   */
  public Optional<String> weightUnit() {
    return flows.weights().map(WeightTables::unit);
  }

  /** Returns the arcs from one cluster to another, or inside one, with their weights and types. */
  public ClusterFlow between(int from, int to) {
    return new ClusterFlow(this, place(from), place(to));
  }

  /**
   * Returns the flows that have an arc, by source and then by target. Among many clusters they are
   * few.
   */
  public List<ClusterFlow> flows() {
    return new ClusterFlows(this);
  }

  /** Returns the shape of the flow. */
  public Pattern pattern() {
    return pattern;
  }

  /** Returns whether there are two clusters or more, and they stand out from noise. */
  public boolean structured() {
    return pattern != Pattern.NONE;
  }

  /** Returns what the method knows about its answer. */
  public Evidence evidence() {
    return evidence;
  }

  /**
   * Returns the strength of the clusters, if a block model was fitted: its gain less its penalty,
   * in bits for each arc outside the {@link #strays}. Above 0 is structure. It does not grow with
   * the size of the graph, so it can be compared between graphs.
   */
  public OptionalDouble bitsPerArc() {
    double arcs = searched.arcs().total();
    return evidence.fit().stream()
        .mapToDouble(fit -> arcs == 0 ? 0 : (fit.gain() - fit.penalty()) / Math.log(2) / arcs)
        .findAny();
  }

  /** Returns the summaries of the {@link Clustering#levels coarser levels}, coarsest first. */
  public List<Summary> levels() {
    return levels.stream().map(Level::summary).toList();
  }

  /** Returns the group that holds a cluster, at the level with this index in {@link #levels}. */
  public int group(int level, int cluster) {
    return levels.get(level).groups()[place(cluster)];
  }

  /** The first level that has a plain pattern, or half of all there is; else one past the last. */
  int leadingLevel() {
    double enough = Math.min(TELLING, information() / 2);
    return (int) levels.stream().takeWhile(level -> level.summary().information() < enough).count();
  }

  private double information() {
    Flows searched = searched();
    return searched.amounts().information()
        + searched.typeInformation()
        + searched.signInformation();
  }

  /** Returns the number of independent runs of which this is the consensus. */
  public int runs() {
    return runs == null ? 1 : runs.count();
  }

  /** Returns how often a run puts a vertex where the consensus does, if there were several. */
  public OptionalDouble agreement() {
    return runs == null ? OptionalDouble.empty() : OptionalDouble.of(runs.overall());
  }

  /** Returns the {@link #agreement()} on the vertices of one cluster. */
  public OptionalDouble agreement(int cluster) {
    return runs == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(runs.byLabel()[place(cluster)]);
  }

  /** Returns what has changed since the {@link Start}, if there was one. */
  public Optional<Changes> changes() {
    return Optional.ofNullable(changes);
  }

  /** Returns the values that {@link Clustering#describedBy mark a cluster out}, the best first. */
  public List<Mark> marks(int cluster) {
    return marks == null ? List.of() : marks.get(place(cluster));
  }

  /** Returns the finding in a few plain sentences: how many groups, what shape, how sure. */
  public String finding() {
    return Finding.of(this);
  }

  /** Returns K in a sentence or two, with what decided it if the method chose it. */
  public String choiceOfK() {
    return ChoiceOfK.of(this);
  }

  /**
   * Returns the summary as the ordered keys and values of its JSON form: strings, booleans, finite
   * numbers, and lists and maps of those.
   */
  public Map<String, Object> fields() {
    return SummaryFields.of(this, true);
  }

  /**
   * Returns the {@link #fields} without the tables of K × K cells, {@code flow} and {@code
   * expectedFlow}.
   */
  public Map<String, Object> sparseFields() {
    return SummaryFields.of(this, false);
  }
}
