package dev.gyre.io.table.columns;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Hints;
import dev.gyre.io.source.Shown;
import dev.gyre.io.table.cells.Amounts;
import dev.gyre.io.table.cells.Row;
import dev.gyre.io.table.cells.Sample;
import dev.gyre.io.table.cells.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of a list of arcs, in any kind of file. A column that it lacks is -1. */
public final class ArcColumns {
  private final SampledColumns table;
  private final ArcNames names;
  private final List<Integer> free;
  private final int source;
  private final List<Integer> targets;
  private final WeightColumn weight;
  private final int type;
  private final ListColumns lists;
  private final List<Row> arcs;
  private final boolean suggestsType;
  private final @Nullable Directions directions;
  private final boolean dictionaries;

  /** Chooses the columns that the hints leave open, or refuses if no reading clearly wins. */
  public ArcColumns(SampledColumns table, Hints hints) throws BadInput {
    this(table, hints, Set.of(), true);
  }

  /** Also takes the columns that are known to hold lists, and whether others may. */
  public ArcColumns(SampledColumns table, Hints hints, Set<Integer> listed, boolean mayList)
      throws BadInput {
    this.table = table;
    names = new ArcNames(table.names());
    free = new ArrayList<>(table.ofInterest());
    // Guesses stay among the first columns, but a name is found anywhere.
    for (int column : new TreeSet<>(names.outright())) {
      if (!free.contains(column)) {
        free.add(column);
      }
    }
    dictionaries = !table.rows().isEmpty() && Values.isDictionary(table.rows().get(0).cell(2));
    int givenWeight = dictionaries ? 2 : given("--weight", hints.weight());
    free.remove(Integer.valueOf(givenWeight));
    int givenType = dictionaries ? -1 : given("--type", hints.type());
    free.remove(Integer.valueOf(givenType));
    List<Integer> ends = ends(given("--source", hints.source()), given("--target", hints.target()));
    source = ends.get(0);
    targets = ends.subList(1, ends.size());
    if (targets.contains(source) || ends.contains(givenWeight)) {
      throw new BadInput(
          "the source, the target and the weight need different columns; give --source and --target");
    }
    if (givenType >= 0 && (ends.contains(givenType) || givenType == givenWeight)) {
      throw new BadInput(
          "--type needs a column of its own, and "
              + table.describe(givenType)
              + " holds an end or the weight; name another");
    }
    free.removeAll(ends);
    List<Integer> others = new ArrayList<>(free);
    if (givenType >= 0) {
      others.add(givenType);
    }
    List<Integer> details = new ArrayList<>(others);
    if (givenWeight >= 0) {
      details.add(givenWeight);
    }
    lists = new ListColumns(table, source, targets, listed, mayList, details);
    arcs =
        table.rows().stream()
            .flatMap(row -> lists.explode(row).stream())
            .limit(Sample.ROWS)
            .toList();
    SampledColumns flat = new SampledColumns(table.names(), arcs, table.width());
    directions = Directions.find(flat, others);
    if (directions != null) {
      free.remove(Integer.valueOf(directions.column()));
    }
    weight =
        new WeightColumn(
            flat,
            targets.size() > 1 ? List.of() : free,
            source,
            target(),
            givenWeight,
            hints.weighted());
    others.remove(Integer.valueOf(weight.isTaken() ? weight.column() : -1));
    type = givenType >= 0 || !hints.types() ? givenType : chooseType(flat, others);
    suggestsType =
        hints.types()
            && type < 0
            && table.names().isEmpty()
            && others.contains(2)
            && TypeColumn.holdsFewWords(table, 2);
  }

  /** Tells a sink which columns were chosen. */
  public void describeTo(GraphSink sink) {
    sink.locateEnds(table.key(source), table.key(target()));
    if (!dictionaries) {
      weight.describeTo(sink.weights());
    }
    if (type >= 0) {
      sink.types().locate(table.key(type), table.name(type));
    }
    if (suggestsType) {
      sink.note("Column 3 has few values; if they are types of arcs, give --type 3.");
    }
  }

  public int source() {
    return source;
  }

  /** Returns the target's column, or the first of several. */
  public int target() {
    return targets.get(0);
  }

  /** Returns the columns of targets, which are several in {@code id, friend1, friend2}. */
  public List<Integer> targets() {
    return targets;
  }

  public int weight() {
    return weight.column();
  }

  public ListColumns lists() {
    return lists;
  }

  /** Returns the first rows, with a row for each item of parallel lists. */
  public List<Row> arcs() {
    return arcs;
  }

  /** Returns the check that the ends are not two kinds of thing with the same ids, or null. */
  public GraphSink.@Nullable Check twoKinds(GraphSink sink) {
    boolean open =
        sink.hints().bipartite() == null
            && targets.size() == 1
            && names.points(source, target()) < ArcNames.OPPOSED;
    return open ? TwoKinds.of(table, source, target(), sink) : null;
  }

  public int type() {
    return type;
  }

  /** Returns the column that says which rows run both ways, if there is one. */
  public @Nullable Directions directions() {
    return directions;
  }

  /** Returns whether the weight's column holds NetworkX's dictionaries of attributes. */
  public boolean dictionaries() {
    return dictionaries;
  }

  /** Returns whether the ends are named as such, or have names in common as in one graph. */
  public boolean areLikelyEnds() {
    Profile from = new Profile(table.rows(), source);
    Profile to = new Profile(table.rows(), target());
    return names.points(source, target()) >= ArcNames.OPPOSED
        || (from.share(to) > (from.isSmall() ? 0.5 : 0)
            && 2 * from.loops(to) < table.rows().size());
  }

  /** Returns the choice for a note: "arcs run from 'a' to 'b', with weights in 'c'". */
  public String describe(boolean weighted) {
    return "arcs run from "
        + table.describe(source)
        + " to "
        + (targets.size() > 1
            ? "each of " + Shown.list(targets.stream().map(table::name).toList())
            : table.describe(target()))
        + (weighted && weight.isTaken() ? ", with weights in " + table.describe(weight()) : "");
  }

  private int given(String option, @Nullable String value) throws BadInput {
    return value == null ? -1 : table.given(option, value);
  }

  private List<Integer> ends(int givenSource, int givenTarget) throws BadInput {
    if (givenSource >= 0 && givenTarget >= 0) {
      return List.of(givenSource, givenTarget);
    }
    if (givenSource < 0 && givenTarget < 0 && !ArcNames.areCertain(table.names())) {
      refuseOtherTables();
    }
    if (givenTarget < 0 && free.size() > 2 && !ArcNames.areCertain(table.names())) {
      List<Integer> spread = Spread.find(table, names, free, givenSource);
      if (!spread.isEmpty()) {
        return spread;
      }
    }
    List<Integer> candidates = new ArrayList<>();
    for (int column : free) {
      if (free.size() == 2
          || names.outright().contains(column)
          || !Directions.holdsArrows(table, column)) {
        candidates.add(column);
      }
    }
    int[] ends = new Readings(table, names, candidates, givenSource, givenTarget).choose();
    return List.of(ends[0], ends[1]);
  }

  private void refuseOtherTables() throws BadInput {
    List<String> keys = ArcNames.keys(table.names());
    if (free.size() > 1
        && names.name(free.get(0)).key().equals("id")
        && names.name(free.get(1)).key().equals("label")
        && !ArcNames.arePlausible(
            table.names().subList(Math.min(keys.size(), free.get(1) + 1), keys.size()))) {
      throw table.unsure("this looks like a table of vertices, not of arcs", List.of());
    }
    if (keys.contains("suid") || keys.contains("sharedinteraction")) {
      throw new BadInput(
          "Cytoscape's table of edges has no columns for their ends; export the network as GraphML or SIF");
    }
  }

  private int chooseType(SampledColumns flat, List<Integer> others) {
    // Without a header, words between the two ends are the predicate of a triple.
    boolean triple =
        table.names().isEmpty()
            && source == 0
            && target() == 2
            && others.contains(1)
            && !Values.isDates(table.rows(), 1)
            && Amounts.share(table.rows(), 1) == 0;
    return triple ? 1 : TypeColumn.among(flat, others);
  }
}
