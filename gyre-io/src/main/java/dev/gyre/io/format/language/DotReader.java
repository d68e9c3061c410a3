package dev.gyre.io.format.language;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Entities;
import dev.gyre.io.format.NameChoice;
import dev.gyre.io.format.Network;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Limits;
import dev.gyre.io.source.Shown;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Graphviz's DOT by recursive descent. An arc points the way its arrow is drawn. */
public final class DotReader {
  private static final Pattern LABEL_ESCAPE = Pattern.compile("(?s)\\\\(.)");
  // Every node or edge of a scope takes a copy of its defaults.
  private static final int MOST_DEFAULTS = 32;
  private static final int LONGEST_DEFAULT = 256;
  private static final String LAYOUT = "label layout";

  private final DotLexer in;
  private final Network network;
  private final Expansion expansion = new Expansion("subgraphs");
  private final Map<String, Set<Integer>> subgraphs = new HashMap<>();
  // A record's label lays out fields, as does an HTML table of several cells, and is no name.
  private final BitSet records = new BitSet();
  private final DotEdges edges;
  private final boolean undirected;

  /** A graph or subgraph, with the defaults that hold in it. The outermost keeps no members. */
  private static final class Scope {
    int depth;
    @Nullable Set<Integer> members;
    @Nullable String cluster;
    final Map<String, String> ofNodes = new LinkedHashMap<>();
    final Map<String, String> ofEdges = new LinkedHashMap<>();
  }

  public DotReader(InputStream text, Network network) throws IOException {
    this.in = new DotLexer(text);
    this.network = network;
    boolean strict = in.accept("strict");
    undirected = in.accept("graph");
    if (!undirected) {
      in.expect("digraph");
    }
    edges = new DotEdges(network, strict, undirected);
  }

  public void read() throws IOException {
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
    edges.finish();
    network.finish();
  }

  private void statements(Scope scope) throws IOException {
    in.expect("{");
    while (!in.accept("}")) {
      if (in.accept("graph")) {
        attributes(false).forEach((name, value) -> describeGraph(scope, name, value));
      } else if (in.accept("node")) {
        addDefaults(scope.ofNodes, attributes(true));
      } else if (in.accept("edge")) {
        addDefaults(scope.ofEdges, attributes(false));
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
        describeGraph(scope, id, in.id());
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
    Map<String, String> attributes = attributes(chain.size() == 1);
    for (int i = 0; chain.size() == 1 && i < ids.size(); i++) {
      spend(i == 0 ? 0 : attributes.size(), line);
      describe(ids.get(i), attributes, line);
    }
    if (chain.size() > 1) {
      join(chain, attributes, scope, line);
    }
  }

  private void describeGraph(Scope scope, String name, String value) {
    network.describeGraph(name, scope.depth == 0 ? value : null, ValueType.UNDECLARED);
  }

  private void addDefaults(Map<String, String> defaults, Map<String, String> attributes) {
    attributes.forEach(
        (name, value) -> {
          boolean room = defaults.size() < MOST_DEFAULTS || defaults.containsKey(name);
          boolean matters = name.equals("dir") || name.equals("shape") || name.equals("weight");
          if ((room && value.length() <= LONGEST_DEFAULT) || matters) {
            defaults.put(name, value);
          }
        });
  }

  /** Reads nodes with commas between them, of which the first id has been read. */
  private List<Integer> nodes(String first, Scope scope, List<String> ids) throws IOException {
    List<Integer> vertices = new ArrayList<>(1);
    for (String id = first; ; id = in.id()) {
      int known = network.vertexCount();
      int vertex = network.vertex(id, in.line());
      if (vertex == known) {
        if (in.lastIdHasTags()) {
          network.describe(vertex, "label", HtmlText.of(id), ValueType.TEXT, in.line());
        }
        records.set(vertex, isRecord(scope.ofNodes.getOrDefault("shape", "")));
        for (Map.Entry<String, String> field : scope.ofNodes.entrySet()) {
          // A label for all is \N, or no name.
          String value = NameChoice.isName(field.getKey()) ? null : field.getValue();
          network.describe(vertex, field.getKey(), value, ValueType.UNDECLARED, in.line());
        }
      }
      network.describe(vertex, "subgraph", scope.cluster, ValueType.TEXT, in.line());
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
    Scope scope = new Scope();
    scope.cluster = outer.cluster;
    if (in.accept("subgraph") && in.isId()) {
      String id = in.id();
      members = subgraphs.computeIfAbsent(id, name -> new LinkedHashSet<>());
      scope.cluster = id.startsWith("cluster") ? Shown.cut(id, LONGEST_DEFAULT) : outer.cluster;
    }
    scope.depth = outer.depth + 1;
    scope.members = members;
    scope.ofNodes.putAll(outer.ofNodes);
    scope.ofEdges.putAll(outer.ofEdges);
    Limits.checkDepth(scope.depth, in.line());
    statements(scope);
    if (outer.members != null) {
      spend(members.size(), in.line());
      outer.members.addAll(members);
    }
    return members;
  }

  private Map<String, String> attributes(boolean ofNodes) throws IOException {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (in.accept("[")) {
      while (!in.accept("]")) {
        String name = in.id();
        boolean valued = in.accept("=");
        boolean html = in.kind() == DotLexer.Kind.HTML;
        String value = valued ? in.id() : "true";
        if (!html) {
          attributes.put(name, value);
        } else if (!ofNodes || !name.equals("label")) {
          attributes.put(name, HtmlText.of(value));
        } else if (HtmlText.hasSeveralCells(value)) {
          attributes.put(LAYOUT, value);
        } else {
          attributes.put(name, asLabel(HtmlText.of(value)));
        }
        if (!in.accept(",")) {
          in.accept(";");
        }
      }
    }
    return attributes;
  }

  /** Escapes plain text so that {@link #shown} gives it back, with \N still standing for the id. */
  private static String asLabel(String text) {
    return text.replaceAll("\\\\(?!N)", "\\\\\\\\").replace("&", "&amp;");
  }

  private void describe(String id, Map<String, String> attributes, long line) throws BadInput {
    int vertex = network.vertex(id, line);
    String shape = attributes.get("shape");
    if (shape != null) {
      records.set(vertex, isRecord(shape));
    }
    for (Map.Entry<String, String> field : attributes.entrySet()) {
      String value = field.getValue();
      if (!field.getKey().equals("label")) {
        network.describe(vertex, field.getKey(), value, ValueType.UNDECLARED, line);
      } else if (records.get(vertex) && value.matches("(?s).*[|<{].*")) {
        network.describe(vertex, LAYOUT, value, ValueType.TEXT, line);
      } else {
        network.describe(vertex, "label", shown(value, id, line), ValueType.TEXT, line);
      }
    }
  }

  /** Returns a label as Graphviz shows it, on one line. */
  private String shown(String label, String id, long line) throws BadInput {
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
    return Entities.decode(name.toString());
  }

  private void join(
      List<Collection<Integer>> chain, Map<String, String> own, Scope scope, long line)
      throws BadInput {
    DotEdges.Statement statement = edges.statement(own, scope.ofEdges, line);
    for (int i = 1; i < chain.size(); i++) {
      Collection<Integer> sources = chain.get(i - 1);
      Collection<Integer> targets = chain.get(i);
      spend((long) sources.size() * targets.size() * (1 + own.size() / MOST_DEFAULTS), line);
      for (int source : targets.isEmpty() ? List.<Integer>of() : sources) {
        for (int target : targets) {
          spend(statement.join(source, target), line);
        }
      }
    }
  }

  private void spend(long work, long line) throws BadInput {
    expansion.spend(work, in.count(), line);
  }

  private static boolean isRecord(String shape) {
    return shape.toLowerCase(Locale.ROOT).endsWith("record");
  }
}
