package dev.gyre.io;

import dev.gyre.io.source.Hints;
import dev.gyre.run.Settings;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles what a file cannot say for itself. Whatever is not set is detected. Immutable. */
public final class ReadOptions {
  // Set only on a fresh copy, before it is handed out.
  @Nullable Format format;
  @Nullable String source;
  @Nullable String target;
  @Nullable String weight;
  @Nullable String type;
  @Nullable Boolean bipartite;
  @Nullable Boolean header;
  @Nullable Charset encoding;
  @Nullable Character delimiter;
  @Nullable String sheet;
  boolean quotes = true;
  boolean types = true;
  boolean reverse;
  boolean whole;
  WeightUse weightUse = WeightUse.IF_VALID;
  Settings settings = Settings.defaults();

  private ReadOptions() {}

  /** Returns the options that detect everything and keep valid weights. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** Returns these options for a file that is known to have this format. */
  public ReadOptions withFormat(Format format) {
    ReadOptions copy = copy();
    copy.format = Objects.requireNonNull(format);
    return copy;
  }

  /**
   * Returns these options with the column of sources, by its name or its number from 1. In a file
   * of labels it is the column of vertices.
   */
  public ReadOptions withSource(String source) {
    ReadOptions copy = copy();
    copy.source = Objects.requireNonNull(source);
    return copy;
  }

  /**
   * Returns these options with the column of targets, by its name or its number from 1. In a file
   * of labels it is the column of labels.
   */
  public ReadOptions withTarget(String target) {
    ReadOptions copy = copy();
    copy.target = Objects.requireNonNull(target);
    return copy;
  }

  /** Returns these options with the column or edge attribute that holds the weights. */
  public ReadOptions withWeight(String weight) {
    ReadOptions copy = copy();
    copy.weight = Objects.requireNonNull(weight);
    return copy;
  }

  /**
   * Returns these options with the column or edge attribute that holds the types of the arcs. A
   * file is then refused if that is missing, nearly unique, or gives only directions.
   */
  public ReadOptions withType(String type) {
    ReadOptions copy = copy();
    copy.type = Objects.requireNonNull(type);
    copy.types = true;
    return copy;
  }

  /** Returns these options with types read where a file clearly has them, or with none read. */
  public ReadOptions withTypes(boolean types) {
    ReadOptions copy = copy();
    copy.types = types;
    return copy;
  }

  /**
   * Returns these options for a table whose sources and targets are different things even where
   * their names are the same, or are one kind of thing whatever the header suggests. The vertices
   * of a bipartite graph are called like {@code left 7} and {@code right 7}.
   */
  public ReadOptions withBipartite(boolean bipartite) {
    ReadOptions copy = copy();
    copy.bipartite = bipartite;
    return copy;
  }

  /** Returns these options for a table that is known to have a header, or to have none. */
  public ReadOptions withHeader(boolean header) {
    ReadOptions copy = copy();
    copy.header = header;
    return copy;
  }

  /** Returns these options for text in this encoding. A byte-order mark still wins. */
  public ReadOptions withEncoding(Charset encoding) {
    ReadOptions copy = copy();
    copy.encoding = Objects.requireNonNull(encoding);
    return copy;
  }

  /** Returns these options with the ASCII character between cells; a space means any blanks. */
  public ReadOptions withDelimiter(char delimiter) {
    if (delimiter > '~' || delimiter == 0 || "\"\r\n".indexOf(delimiter) >= 0) {
      throw new IllegalArgumentException(
          "the delimiter must be an ASCII character other than a quote or a line end");
    }
    ReadOptions copy = copy();
    copy.delimiter = delimiter;
    return copy;
  }

  /** Returns these options with the sheet of a workbook, by its name or its number from 1. */
  public ReadOptions withSheet(String sheet) {
    ReadOptions copy = copy();
    copy.sheet = Objects.requireNonNull(sheet);
    return copy;
  }

  /** Returns these options for a table whose double quotes enclose cells, or are part of names. */
  public ReadOptions withQuotes(boolean quotes) {
    ReadOptions copy = copy();
    copy.quotes = quotes;
    return copy;
  }

  /** Returns these options with every arc turned round, or not. */
  public ReadOptions withReverse(boolean reverse) {
    ReadOptions copy = copy();
    copy.reverse = reverse;
    return copy;
  }

  /** Returns these options with another use of weights. */
  public ReadOptions withWeightUse(WeightUse weightUse) {
    ReadOptions copy = copy();
    copy.weightUse = Objects.requireNonNull(weightUse);
    return copy;
  }

  /**
   * Returns these options for a file that is kept whole, with its ids and every edge's attributes,
   * so that {@link Clusterings} can give it back. That takes memory in proportion to the file.
   */
  public ReadOptions withWholeFile(boolean whole) {
    ReadOptions copy = copy();
    copy.whole = whole;
    return copy;
  }

  /** Returns these options with the threads to use and the listener that hears of progress. */
  public ReadOptions withSettings(Settings settings) {
    ReadOptions copy = copy();
    copy.settings = Objects.requireNonNull(settings);
    return copy;
  }

  Hints hints() {
    return new Hints(
        source,
        target,
        weight,
        header,
        delimiter,
        quotes,
        weightUse == WeightUse.REQUIRED,
        types,
        types ? type : null,
        bipartite);
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.source = source;
    copy.target = target;
    copy.weight = weight;
    copy.type = type;
    copy.bipartite = bipartite;
    copy.types = types;
    copy.header = header;
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.sheet = sheet;
    copy.quotes = quotes;
    copy.reverse = reverse;
    copy.whole = whole;
    copy.weightUse = weightUse;
    copy.settings = settings;
    return copy;
  }
}
