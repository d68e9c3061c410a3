package dev.gyre.io.format;

import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Graphviz's DOT by recursive descent. Attributes that only affect a drawing are ignored. */
public final class DotReader {
  private static final Pattern LABEL_ESCAPE = Pattern.compile("(?s)\\\\(.)");
  private static final long FREE_ARCS = 1_000_000;
  private static final long ARCS_PER_TOKEN = 20;

  private final DotLexer in;
  private final GraphSink sink;
  private final Map<String, Set<Integer>> subgraphs = new HashMap<>();
  // A record's label lays out fields, and is no name.
  private final BitSet records = new BitSet();
  private boolean undirected;
  private long arcs;

  /** A graph or subgraph, with the defaults that hold in it. The outermost keeps no members. */
  private static final class Scope {
    int depth;
    @Nullable Set<Integer> members;
    @Nullable String weight;
    boolean records;
  }

  /** The attributes of one statement that matter here. */
  private static final class Attributes {
    final Ranked weight = new Ranked();
    @Nullable String label;
    @Nullable String shape;
  }

  public DotReader(InputStream text, GraphSink sink) throws IOException {
    this.in = new DotLexer(text);
    this.sink = sink;
  }

  public void read() throws IOException {
    in.accept("strict");
    undirected = in.accept("graph");
    if (!undirected) {
      in.expect("digraph");
    }
    if (in.isId()) {
      in.id();
    }
    statements(new Scope());
    in.accept(";");
    if (in.is("strict") || in.is("graph") || in.is("digraph")) {
      throw BadInput.secondGraph(in.line());
    }
    if (in.kind() != DotLexer.Kind.END) {
      throw new BadInput(
          in.line(), "text follows the graph's closing brace; check the braces before it");
    }
  }

  private void statements(Scope scope) throws IOException {
    in.expect("{");
    while (!in.accept("}")) {
      if (in.accept("graph")) {
        attributes();
      } else if (in.accept("node")) {
        String shape = attributes().shape;
        scope.records = shape == null ? scope.records : isRecord(shape);
      } else if (in.accept("edge")) {
        String weight = attributes().weight.value();
        scope.weight = weight == null ? scope.weight : weight;
      } else if (!in.accept(";")) {
        nodesOrEdges(scope);
      }
    }
  }

  private void nodesOrEdges(Scope scope) throws IOException {
    long line = in.line();
    List<String> ids = new ArrayList<>();
    List<Collection<Integer>> chain = new ArrayList<>();
    if (in.is("subgraph") || in.is("{")) {
      chain.add(subgraph(scope));
    } else if (!in.isId()) {
      throw in.unexpected("a statement or '}'");
    } else {
      String id = in.id();
      if (in.accept("=")) {
        in.id();
        return;
      }
      chain.add(nodes(id, scope, ids));
    }
    while (in.is("->") || in.is("--")) {
      if (in.is("--") != undirected) {
        throw new BadInput(
            in.line(), "a graph's edges are written -- and a digraph's ->; correct this one");
      }
      in.expect(undirected ? "--" : "->");
      chain.add(
          in.is("subgraph") || in.is("{")
              ? subgraph(scope)
              : nodes(in.id(), scope, new ArrayList<>()));
    }
    Attributes attributes = attributes();
    for (int i = 0; chain.size() == 1 && i < ids.size(); i++) {
      describe(ids.get(i), attributes, line);
    }
    attributes.weight.offer(scope.weight, 1);
    for (int i = 1; i < chain.size(); i++) {
      join(chain.get(i - 1), chain.get(i), attributes.weight.value(), line);
    }
  }

  /** Reads nodes with commas between them, of which the first id has been read. */
  private List<Integer> nodes(String first, Scope scope, List<String> ids) throws IOException {
    List<Integer> vertices = new ArrayList<>(1);
    for (String id = first; ; id = in.id()) {
      int known = sink.builder().vertexCount();
      int vertex = sink.vertex(id, in.line());
      if (vertex == known && scope.records) {
        records.set(vertex);
      }
      if (scope.members != null) {
        scope.members.add(vertex);
      }
      vertices.add(vertex);
      ids.add(id);
      while (in.accept(":")) {
        in.id();
      }
      if (!in.accept(",")) {
        return vertices;
      }
    }
  }

  private Set<Integer> subgraph(Scope outer) throws IOException {
    Set<Integer> members = new LinkedHashSet<>();
    if (in.accept("subgraph") && in.isId()) {
      members = subgraphs.computeIfAbsent(in.id(), name -> new LinkedHashSet<>());
    }
    Scope scope = new Scope();
    scope.depth = outer.depth + 1;
    scope.members = members;
    scope.weight = outer.weight;
    scope.records = outer.records;
    Limits.checkDepth(scope.depth, in.line());
    statements(scope);
    if (outer.members != null) {
      spend(members.size(), in.line());
      outer.members.addAll(members);
    }
    return members;
  }

  private Attributes attributes() throws IOException {
    Attributes attributes = new Attributes();
    while (in.accept("[")) {
      while (!in.accept("]")) {
        String name = in.id();
        boolean valued = in.accept("=");
        boolean html = in.kind() == DotLexer.Kind.HTML;
        String value = valued ? in.id() : "true";
        attributes.weight.offer(value, sink.weightRank(name));
        attributes.label = name.equals("label") && !html ? value : attributes.label;
        attributes.shape = name.equals("shape") ? value : attributes.shape;
        if (name.equals("dir") && !value.equals(undirected ? "none" : "forward")) {
          sink.noteOnce("The attribute dir only changes a drawing, and was ignored.");
        }
        if (!in.accept(",")) {
          in.accept(";");
        }
      }
    }
    return attributes;
  }

  private void describe(String id, Attributes attributes, long line) throws BadInput {
    int vertex = sink.vertex(id, line);
    if (attributes.shape != null) {
      records.set(vertex, isRecord(attributes.shape));
    }
    String label = attributes.label;
    if (label == null || (records.get(vertex) && label.matches("(?s).*[|<{].*"))) {
      return;
    }
    Matcher escape = LABEL_ESCAPE.matcher(GraphSink.checked(label, line));
    StringBuilder name = new StringBuilder();
    while (escape.find() && name.length() <= Limits.NAME) {
      String letter = escape.group(1);
      boolean lineBreak = "nlr".contains(letter);
      String meaning =
          letter.equals("N") ? id : !lineBreak ? letter : escape.end() < label.length() ? " " : "";
      escape.appendReplacement(name, Matcher.quoteReplacement(meaning));
    }
    spend(escape.appendTail(name).length() - label.length() - id.length(), line);
    sink.label(vertex, Entities.decode(name.toString()), line);
  }

  private void join(
      Collection<Integer> sources, Collection<Integer> targets, @Nullable String weight, long line)
      throws BadInput {
    spend((long) sources.size() * targets.size(), line);
    for (int source : targets.isEmpty() ? List.<Integer>of() : sources) {
      for (int target : targets) {
        sink.arc(source, target, sink.weight(weight, line), undirected);
      }
    }
  }

  /** Keeps the work in proportion to the file, where {a b ...} -> {c d ...} would square it. */
  private void spend(long work, long line) throws BadInput {
    arcs += Math.max(0, work);
    if (arcs > FREE_ARCS + ARCS_PER_TOKEN * in.count()) {
      throw new BadInput(
          line,
          "the subgraphs expand past the limit of a million arcs and 20 for each word; write the arcs out");
    }
  }

  private static boolean isRecord(String shape) {
    return shape.toLowerCase(Locale.ROOT).endsWith("record");
  }
}
