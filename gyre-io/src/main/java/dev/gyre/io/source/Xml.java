package dev.gyre.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks the elements of an XML document within the {@link Limits}. It never loads a DTD or an
 * entity, and knows names without their prefixes, which many exporters fail to declare.
 *
 * <p>Every element that {@link #child} finds must be used up: by {@link #skip}, by {@link #text},
 * or by asking for children until there are no more.
 */
public final class Xml {
  private final Input input;
  private final XMLStreamReader parser;
  private int depth;

  /** Moves to the root element of a document in UTF-8. */
  public Xml(InputStream text) throws IOException {
    input = new Input(text);
    try {
      parser = factory().createXMLStreamReader(new InputStreamReader(input, UTF_8));
    } catch (XMLStreamException e) {
      throw failure(e, input);
    }
    child();
  }

  /** Returns a maker of parsers that load nothing, and take a prefix as part of a name. */
  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // With no DTD, these would only count harmless escapes such as &amp; against a large file.
    for (String limit :
        new String[] {"totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth"}) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    return factory;
  }

  /** Moves to the next child of the current element, or past its end and returns false. */
  public boolean child() throws IOException {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
  }

  /** Uses up the current element. */
  public void skip() throws IOException {
    for (int outside = depth - 1; depth > outside; ) {
      next();
    }
  }

  /** Uses up the current element and returns the text directly inside it. */
  public String text() throws IOException {
    return collect(null);
  }

  /** Like {@link #text}, without the indentation of text that was put on a line of its own. */
  public String value() throws IOException {
    String text = text();
    return text.startsWith("\n") && !text.stripTrailing().equals(text) ? text.strip() : text;
  }

  /** Checks the name of the root element. */
  public void requireRoot(String root) throws BadInput {
    if (!name().equalsIgnoreCase(root)) {
      throw new BadInput(
          line(),
          "the root element is "
              + Shown.quote(name())
              + ", not "
              + root
              + "; check the file's format");
    }
  }

  /** Uses up a child element. */
  public interface ChildReader {
    void read() throws IOException;
  }

  /** Reads a document of this format, whose root has just one graph among its children. */
  public void readOnlyGraph(String format, ChildReader graph, ChildReader other)
      throws IOException {
    requireRoot(format.toLowerCase(Locale.ROOT));
    int graphs = 0;
    while (child()) {
      if (!name().equals("graph")) {
        other.read();
      } else if (++graphs > 1) {
        throw BadInput.secondGraph(line());
      } else {
        graph.read();
      }
    }
    finish();
    if (graphs == 0) {
      throw new BadInput("the " + format + " has no <graph>; export it again");
    }
  }

  /** Uses up the current element and returns the first text inside an element of this name. */
  public String textOf(String descendant) throws IOException {
    return collect(descendant);
  }

  /** Reads to the end, which shows whether the document is whole. */
  public void finish() throws IOException {
    while (next() != XMLStreamConstants.END_DOCUMENT) {
      // The parser refuses whatever may not stand here.
    }
  }

  /** Returns the name of the element that was just entered. */
  public String name() {
    return withoutPrefix(parser.getLocalName());
  }

  /** Returns an attribute of the element that was just entered, or null. */
  public @Nullable String attribute(String name) {
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      if (withoutPrefix(parser.getAttributeLocalName(i)).equals(name)) {
        return parser.getAttributeValue(i);
      }
    }
    return null;
  }

  /** Returns an attribute, or a default where it is absent. */
  public String attribute(String name, String absent) {
    String value = attribute(name);
    return value != null ? value : absent;
  }

  /** Returns an attribute that the format requires. */
  public String require(String name) throws BadInput {
    String value = attribute(name);
    if (value == null) {
      throw new BadInput(line(), "<" + name() + "> has no " + name + "; add that attribute");
    }
    return value;
  }

  public long line() {
    return parser.getLocation().getLineNumber();
  }

  private String collect(@Nullable String descendant) throws IOException {
    StringBuilder text = new StringBuilder();
    int wanted = descendant == null ? depth : -1;
    for (int outside = depth - 1; depth > outside; ) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT && name().equals(descendant)) {
        wanted = text.toString().isBlank() ? depth : -1;
        text.setLength(wanted < 0 ? text.length() : 0);
      } else if (event == XMLStreamConstants.END_ELEMENT && depth < wanted) {
        wanted = -1;
      } else if (parser.isCharacters() && depth == wanted) {
        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
        if (text.length() > Limits.LINE) {
          throw Limits.tooLong("an element's text", line());
        }
      }
    }
    return text.toString();
  }

  private int next() throws IOException {
    int event;
    try {
      input.sinceEvent = 0;
      event = parser.next();
    } catch (XMLStreamException e) {
      throw failure(e, input);
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      Limits.checkDepth(++depth, depth > Limits.DEPTH ? line() : 0);
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  private static IOException failure(XMLStreamException e, Input input) {
    long line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
    if (input.sinceEvent > Limits.LINE) {
      return Limits.tooLong("a tag or comment", line);
    }
    if (e.getNestedException() instanceof IOException cause) {
      return cause;
    }
    String message = String.valueOf(e.getMessage());
    String reason = Shown.cut(message.replaceFirst("(?s)^.*?Message: ", ""), 160);
    return new BadInput(
        line, "the XML is cut short or malformed (" + reason + "); export it again");
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Stops the parser from gathering an endless tag. */
  private static final class Input extends BlockStream {
    private final InputStream in;
    private long sinceEvent;

    Input(InputStream text) throws IOException {
      in = Prolog.strip(text);
    }

    @Override
    protected int readBlock(byte[] into, int at, int length) throws IOException {
      int read = in.read(into, at, length);
      sinceEvent += Math.max(0, read);
      if (sinceEvent > Limits.LINE) {
        throw Limits.tooLong("a tag or comment", 0);
      }
      return read;
    }
  }
}
