package dev.gyre.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.graph.Digraph;
import dev.gyre.io.source.Shown;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/**
 * Writes GraphML and GEXF. Ids are the vertices' numbers, since names may repeat. The JDK's writer
 * is of no use here: it lets control characters through, and loses line breaks in attributes.
 */
public final class XmlWriter {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private final Attributed result;
  private final Digraph graph;
  private final Writer out;
  private long arcs;

  public XmlWriter(Attributed result, OutputStream out) {
    this.result = result;
    this.graph = result.graph();
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
  }

  /** Gephi shows the attribute "label"; Cytoscape and igraph show "name". */
  public void graphMl() throws IOException {
    out.write(DECLARATION + "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    int[] clusters = result.clusters();
    key("label", "node", "string", true);
    key("name", "node", "string", true);
    key("cluster", "node", "int", clusters != null);
    key("confidence", "node", "double", result.clustering() != null);
    key("weight", "edge", "double", graph.isWeighted());
    out.write("  <graph edgedefault=\"directed\">\n");
    for (int u = 0; u < graph.vertexCount(); u++) {
      String name = escape(graph.name(u));
      out.write("    <node id=\"n" + u + "\">" + data("label", name) + data("name", name));
      out.write(clusters == null ? "" : data("cluster", clusters[u]));
      out.write(result.confidence(u) < 0 ? "" : data("confidence", result.confidence(u)));
      out.write("</node>\n");
    }
    result.forEachArc(
        (source, target, weight) -> {
          out.write("    <edge source=\"n" + source + "\" target=\"n" + target + "\"");
          out.write(graph.isWeighted() ? ">" + data("weight", weight) + "</edge>\n" : "/>\n");
        });
    out.write("  </graph>\n</graphml>\n");
    out.flush();
  }

  /** Writes version 1.2, which NetworkX and every Gephi read. */
  public void gexf() throws IOException {
    out.write(DECLARATION + "<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
    out.write("  <graph defaultedgetype=\"directed\" mode=\"static\">\n");
    int[] clusters = result.clusters();
    if (clusters != null) {
      out.write("    <attributes class=\"node\">\n");
      out.write("      <attribute id=\"cluster\" title=\"cluster\" type=\"integer\"/>\n");
      if (result.clustering() != null) {
        out.write("      <attribute id=\"confidence\" title=\"confidence\" type=\"double\"/>\n");
      }
      out.write("    </attributes>\n");
    }
    out.write("    <nodes>\n");
    for (int u = 0; u < graph.vertexCount(); u++) {
      out.write("      <node id=\"" + u + "\" label=\"" + escape(graph.name(u)) + "\">");
      if (clusters != null) {
        out.write("<attvalues>" + attValue("cluster", clusters[u]));
        out.write(result.confidence(u) < 0 ? "" : attValue("confidence", result.confidence(u)));
        out.write("</attvalues>");
      }
      out.write("</node>\n");
    }
    out.write("    </nodes>\n    <edges>\n");
    result.forEachArc(
        (source, target, weight) -> {
          out.write(
              "      <edge id=\"" + arcs++ + "\" source=\"" + source + "\" target=\"" + target);
          out.write(graph.isWeighted() ? "\" weight=\"" + weight + "\"/>\n" : "\"/>\n");
        });
    out.write("    </edges>\n  </graph>\n</gexf>\n");
    out.flush();
  }

  private void key(String name, String domain, String type, boolean wanted) throws IOException {
    if (wanted) {
      out.write("  <key id=\"" + name + "\" for=\"" + domain + "\" attr.name=\"" + name);
      out.write("\" attr.type=\"" + type + "\"/>\n");
    }
  }

  private static String data(String key, Object value) {
    return "<data key=\"" + key + "\">" + value + "</data>";
  }

  private static String attValue(String key, Object value) {
    return "<attvalue for=\"" + key + "\" value=\"" + value + "\"/>";
  }

  /** Characters that XML cannot hold at all are spelt out, as on a terminal. */
  private static String escape(String name) {
    StringBuilder text = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      switch (c) {
        case '&' -> text.append("&amp;");
        case '<' -> text.append("&lt;");
        case '>' -> text.append("&gt;");
        case '"' -> text.append("&quot;");
        case '\t', '\n', '\r' -> text.append("&#").append((int) c).append(';');
        default -> {
          if (c < ' ') {
            text.append(Shown.printable(String.valueOf(c)));
          } else {
            text.append(c >= 0xfffe ? (char) 0xfffd : c);
          }
        }
      }
    }
    return text.toString();
  }
}
