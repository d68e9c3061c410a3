package dev.gyre.io.format.language;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.format.Network;
import dev.gyre.io.format.Orientation;
import dev.gyre.io.source.BadInput;
import dev.gyre.io.source.GraphSink;
import dev.gyre.io.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a Mermaid flowchart. A link with one head is an arc, and one with two or none a pair. */
public final class MermaidReader {
  private static final Pattern HEADER =
      Pattern.compile("(flowchart(-elk)?|graph)(\\s++(TB|TD|BT|RL|LR|[<>^v]))?\\s*+(?=;|%%|$)");
  private static final Pattern STYLING =
      Pattern.compile(
          "(classDef|class|style|linkStyle|direction)\\s++(?![-=&~<\\[({])[^;]*+"
              + "|(click\\s++(?![-=&~<\\[({])|acc(Title|Descr)\\s*+:).*+");
  private static final Pattern DESCRIPTION = Pattern.compile("accDescr\\s*+\\{");
  private static final Pattern SUBGRAPH = Pattern.compile("subgraph(?=\\s|$)");
  private static final Pattern TITLE = Pattern.compile("[^\\[;]*+");
  private static final Pattern END = Pattern.compile("end\\s*+(?=;|%%|$)");
  private static final Pattern SHAPE =
      Pattern.compile("\\(\\(\\(|\\(\\(|\\(\\[|\\[\\[|\\[\\(|\\{\\{|\\[[/\\\\]|[\\[({>]");
  private static final Map<String, Pattern> CLOSERS = closers();
  private static final Pattern BRACE = Pattern.compile("}");
  private static final Pattern BAR = Pattern.compile("\\|");
  private static final Pattern PROPERTY = Pattern.compile("(\\w++)\\s*+:");
  private static final Pattern PROPERTY_END = Pattern.compile("(?=[,}])|$");
  private static final Pattern CLASS = Pattern.compile(":::(\\w++(?:-\\w++){0,20})");
  private static final Pattern LINK_ID = Pattern.compile("([\\w.]++)@(?=[-=~<xo])");
  private static final Pattern LINK =
      Pattern.compile("[<xo]?(?:--++[>xo]|---++|==++[>xo]|===++|-?\\.++-[>xo]?)|~~~++");
  // A link with text inside it, as in -- text -->.
  private static final Pattern LINK_START = Pattern.compile("[<xo]?(--|==|-\\.)");
  private static final Map<String, Pattern> LINK_ENDS =
      Map.of(
          "--", Pattern.compile("--++[>xo]|---++"),
          "==", Pattern.compile("==++[>xo]|===++"),
          "-.", Pattern.compile("(?<!\\.)\\.++-[>xo]?"));

  private final MermaidText in;
  private final Network network;
  private final Expansion expansion = new Expansion("lists with &");
  private final Deque<String> open = new ArrayDeque<>();
  private final Map<String, String> subgraphs = new HashMap<>();
  private final Set<String> linkIds = new HashSet<>();
  private final BitSet placed = new BitSet();
  private final Map<String, Integer> unlabelled = new HashMap<>();
  private long words;

  public MermaidReader(InputStream text, Network network) {
    this.in = new MermaidText(text);
    this.network = network;
  }

  public void read() throws IOException {
    if (!in.find(HEADER)) {
      throw new BadInput(
          "no line starts a flowchart, the one kind of Mermaid diagram that is read; start with 'flowchart TD'");
    }
    while (in.nextStatement()) {
      if (in.accept(HEADER) != null) {
        throw BadInput.secondGraph(in.number());
      } else if (in.accept(DESCRIPTION) != null) {
        in.until(BRACE, "a description");
      } else if (in.accept(SUBGRAPH) != null) {
        subgraph();
      } else if (!open.isEmpty() && in.accept(END) != null) {
        open.pop();
      } else if (in.accept(STYLING) == null) {
        chain();
      }
    }
    if (!open.isEmpty()) {
      throw BadInput.cutShort(in.number(), "a subgraph has no end");
    }
    in.finish(HEADER);
    for (Map.Entry<String, String> subgraph : subgraphs.entrySet()) {
      Integer vertex = unlabelled.get(subgraph.getKey());
      if (vertex != null) {
        network.note("A subgraph at the end of a link is a vertex like any other.");
        network.describe(vertex, "label", subgraph.getValue(), ValueType.TEXT, 0);
      }
    }
    network.finish();
  }

  private void subgraph() throws IOException {
    Matcher name = in.accept(TITLE);
    String id = name == null ? "" : name.group().strip().replace("\"", "");
    String title =
        in.accept("[") ? in.until(closer("["), "a title").shown() : HtmlText.withoutTags(id);
    subgraphs.put(id, GraphSink.checked(title, in.number()));
    open.push(title);
    Limits.checkDepth(open.size(), in.number());
  }

  private void chain() throws IOException {
    List<Integer> sources = nodes();
    while (!in.atEnd()) {
      Matcher id = in.accept(LINK_ID);
      Network.Edge edge = network.edge(in.number());
      if (id != null) {
        linkIds.add(id.group(1));
        edge.id(id.group(1));
      }
      String link = link(edge);
      in.continueStatement();
      List<Integer> targets = nodes();
      // A link of tildes is invisible, and only arranges the drawing.
      if (!link.startsWith("~")) {
        join(sources, link, edge, targets);
      }
      sources = targets;
    }
  }

  /** Reads a link, gives its text to the edge, and returns its marks. */
  private String link(Network.Edge edge) throws IOException {
    Matcher whole = in.accept(LINK);
    if (whole != null) {
      String text = in.accept("|") ? in.until(BAR, "a link's text").shown() : null;
      edge.put("label", text, ValueType.UNDECLARED);
      return whole.group();
    }
    Matcher start = in.accept(LINK_START);
    if (start == null) {
      throw in.unexpected("a link such as -->");
    }
    MermaidText.Enclosed text =
        in.until(Objects.requireNonNull(LINK_ENDS.get(start.group(1))), "a link");
    edge.put("label", text.shown(), ValueType.UNDECLARED);
    return start.group() + text.closer();
  }

  private void join(List<Integer> sources, String link, Network.Edge edge, List<Integer> targets)
      throws BadInput {
    boolean back = "<xo".indexOf(link.charAt(0)) >= 0;
    boolean forth = ">xo".indexOf(link.charAt(link.length() - 1)) >= 0;
    boolean turned = back && !forth;
    expansion.spend((long) sources.size() * targets.size(), words, in.number());
    for (int source : sources) {
      for (int target : targets) {
        edge.add(turned ? target : source, turned ? source : target, Orientation.of(back != forth));
      }
    }
  }

  private List<Integer> nodes() throws IOException {
    List<Integer> vertices = new ArrayList<>(1);
    do {
      words++;
      String id = in.id();
      if (linkIds.contains(id) && in.accept("@{")) {
        properties();
      } else {
        vertices.add(node(id));
      }
    } while (in.accept("&"));
    return vertices;
  }

  private int node(String id) throws IOException {
    long line = in.number();
    int known = network.vertexCount();
    int vertex = network.vertex(id, line);
    Matcher shape = in.accept(SHAPE);
    String label = shape == null ? null : in.until(closer(shape.group()), "a label").shown();
    Matcher style = in.accept(CLASS);
    String property = in.accept("@{") ? properties() : null;
    label = property != null ? property : label;
    network.describe(vertex, "label", label, ValueType.TEXT, line);
    network.describe(vertex, "class", style == null ? null : style.group(1), ValueType.TEXT, line);
    if (label != null) {
      unlabelled.remove(id);
    } else if (vertex == known) {
      unlabelled.put(id, vertex);
    }
    if (!open.isEmpty() && !placed.get(vertex)) {
      placed.set(vertex);
      network.describe(vertex, "subgraph", open.peek(), ValueType.TEXT, line);
    }
    return vertex;
  }

  /** Reads the rest of @{ shape: rect, label: "text" }, and returns the label or null. */
  private @Nullable String properties() throws IOException {
    String label = null;
    for (in.continueStatement(); !in.accept("}"); in.continueStatement()) {
      Matcher key = in.accept(PROPERTY);
      if (key == null) {
        throw in.unexpected("a property or '}'");
      }
      String value = in.until(PROPERTY_END, "a property").shown();
      label = key.group(1).equals("label") ? value : label;
      in.accept(",");
    }
    return label;
  }

  private static Pattern closer(String opener) {
    return Objects.requireNonNull(CLOSERS.get(opener));
  }

  private static Map<String, Pattern> closers() {
    Map<String, Pattern> closers = new HashMap<>();
    for (String shape :
        List.of(
            "((( )))", "(( ))", "([ ])", "[[ ]]", "[( )]", "{{ }}", "[ ]", "( )", "{ }", "> ]")) {
      int gap = shape.indexOf(' ');
      closers.put(
          shape.substring(0, gap), Pattern.compile(shape.substring(gap + 1), Pattern.LITERAL));
    }
    closers.put("[/", Pattern.compile("[/\\\\]?]"));
    closers.put("[\\", Pattern.compile("[/\\\\]?]"));
    return closers;
  }
}
