package dev.gyre.io.table.columns;

import dev.gyre.columns.ColumnName;
import dev.gyre.columns.Lexicon;
import dev.gyre.graph.Digraph;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.table.cells.Values;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stops a table such as {@code user_id, movie_id} from merging user 7 with movie 7. The header
 * raises the doubt, and the graph settles it: two kinds of thing share an id in a row as often as
 * chance has it, while one kind has either no loops or many.
 *
 * @param certain whether the header names two known kinds, and not perhaps two roles of one kind
 */
record TwoKinds(SampledColumns table, int source, int target, boolean certain, GraphSink sink)
    implements GraphSink.Check {
  // With this many loops expected, chance gives none once in 20,000 tables.
  private static final double MANY_LOOPS = 10;
  // How far the loops of two kinds may be from those expected, as a factor.
  private static final double SPREAD = 4;
  private static final Pattern ID =
      Pattern.compile("(.{3,}?)(ids?|no|nr|num|number|key|code|idx|index)");

  /** Returns the check, or null if the header does not suggest two kinds. */
  static @Nullable TwoKinds of(SampledColumns table, int source, int target, GraphSink sink) {
    ColumnName one = ColumnName.of(table.name(source));
    ColumnName other = ColumnName.of(table.name(target));
    String oneKind = Lexicon.kind(stem(one));
    String otherKind = Lexicon.kind(stem(other));
    boolean related =
        stem(one).contains(stem(other))
            || stem(other).contains(stem(one))
            || one.words().stream()
                .anyMatch(
                    word -> other.words().contains(word) && !ID.matcher("its" + word).matches())
            || isRole(one)
            || isRole(other)
            || (oneKind != null && oneKind.equals(otherKind) && !oneKind.equals(Lexicon.AGENT));
    boolean things = (oneKind != null || isId(one)) && (otherKind != null || isId(other));
    if (related || !things || !holdsIds(table, source) || !holdsIds(table, target)) {
      return null;
    }
    return new TwoKinds(
        table,
        source,
        target,
        oneKind != null && otherKind != null && !oneKind.equals(otherKind),
        sink);
  }

  @Override
  public void check(Digraph graph) throws BadInput {
    long shared = 0;
    int sources = 0;
    int targets = 0;
    double expected = 0;
    for (int u = 0; u < graph.vertexCount(); u++) {
      double pairs = (double) graph.outDegree(u) * graph.inDegree(u);
      sources += Integer.signum(graph.outDegree(u));
      targets += Integer.signum(graph.inDegree(u));
      shared += pairs > 0 ? 1 : 0;
      expected += pairs / graph.arcCount();
    }
    // Repeated rows repeat their loops too.
    double loops =
        graph.selfLoops()
            * (graph.arcCount() + 1.0)
            / (graph.arcCount() + graph.repeatedArcs() + 1);
    if ((shared == 0 && loops == 0) || (loops == 0 && expected >= MANY_LOOPS && !certain)) {
      return;
    }
    boolean byChance = loops > 0 && loops >= expected / SPREAD && loops <= SPREAD * (expected + 1);
    // Members of one kind appear on both sides, or at least leave each side some of its own.
    boolean nested =
        shared == Math.min(sources, targets) && Math.max(sources, targets) > 2 * shared;
    boolean likely = certain ? loops > 0 || expected < MANY_LOOPS || nested : byChance;
    String doubt = table.describe(source) + " and " + table.describe(target);
    if (likely && (sink.hints().source() == null || sink.hints().target() == null)) {
      throw new BadInput(
          doubt
              + " seem to be two kinds of thing, but some ids are in both columns; give --bipartite to keep them apart, or --no-bipartite if an id is one vertex in both");
    }
    sink.note(
        "An id that is in both "
            + doubt
            + " is one vertex; if they are two kinds of thing, give --bipartite.");
  }

  private static String stem(ColumnName name) {
    Matcher id = ID.matcher(name.key().replaceFirst("^id(?=.{3})(.*)", "$1id"));
    return id.matches() && Lexicon.kind(name.key()) == null ? id.group(1) : name.key();
  }

  private static boolean isId(ColumnName name) {
    return !stem(name).equals(name.key());
  }

  private static boolean isRole(ColumnName name) {
    return Stream.of(
            Lexicon.RELATIONS, Lexicon.GIVERS, Lexicon.TAKERS, Lexicon.SOURCES, Lexicon.TARGETS)
        .anyMatch(words -> name.hasAny(words) || words.contains(stem(name)));
  }

  /** Equal words are the same thing, and only numbers meet by chance. */
  private static boolean holdsIds(SampledColumns table, int column) {
    return 2 * table.rows().stream().filter(row -> Values.hasDigit(row.cell(column))).count()
        > table.rows().size();
  }
}
