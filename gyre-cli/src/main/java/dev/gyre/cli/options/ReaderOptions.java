package dev.gyre.cli.options;

import dev.gyre.io.Format;
import dev.gyre.io.ReadOptions;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options that settle what a graph's file cannot say for itself. */
public final class ReaderOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      converter = FormatName.class,
      completionCandidates = FormatName.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: detected).")
  @Nullable Format format;

  @Option(
      names = "--source",
      paramLabel = "COLUMN",
      description = "The column of sources, by name or number from 1.")
  @Nullable String source;

  @Option(names = "--target", paramLabel = "COLUMN", description = "The column of targets.")
  @Nullable String target;

  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      description = "The column or edge attribute of weights.")
  @Nullable String weight;

  @Option(
      names = "--type",
      paramLabel = "COLUMN",
      description = "The column or edge attribute of the arcs' types.")
  @Nullable String type;

  @Option(names = "--no-types", description = "Ignore the types of arcs.")
  boolean noTypes;

  @Option(
      names = "--bipartite",
      negatable = true,
      description = "Whether sources and targets are different things, even with the same id.")
  @Nullable Boolean bipartite;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the table's first row names its columns.")
  @Nullable Boolean header;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      converter = Delimiter.class,
      description = "The character between cells, or tab or space.")
  @Nullable Character delimiter;

  @Option(names = "--no-quotes", description = "Take double quotes as part of names.")
  boolean noQuotes;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Encoding.class,
      description = "The text's encoding, such as windows-1251.")
  @Nullable Charset encoding;

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description = "A workbook's sheet, by name or number from 1.")
  @Nullable String sheet;

  @Option(names = "--reverse", description = "Turn every arc round.")
  boolean reverse;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** Returns whether the user named the weights with --weight. */
  public boolean namesWeight() {
    return weight != null;
  }

  /** Returns whether the user named the types with --type. */
  public boolean namesType() {
    return type != null;
  }

  ReadOptions toReadOptions() {
    if (type != null && noTypes) {
      throw new ParameterException(
          Objects.requireNonNull(command).commandLine(), "give --type or --no-types, not both");
    }
    ReadOptions options = ReadOptions.defaults().withReverse(reverse).withQuotes(!noQuotes);
    options = format == null ? options : options.withFormat(format);
    options = source == null ? options : options.withSource(source);
    options = target == null ? options : options.withTarget(target);
    options = weight == null ? options : options.withWeight(weight);
    options = type == null ? options.withTypes(!noTypes) : options.withType(type);
    options = bipartite == null ? options : options.withBipartite(bipartite);
    options = header == null ? options : options.withHeader(header);
    options = delimiter == null ? options : options.withDelimiter(delimiter);
    options = encoding == null ? options : options.withEncoding(encoding);
    return sheet == null ? options : options.withSheet(sheet);
  }

  static final class FormatName implements ITypeConverter<Format>, Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Format.values()).map(Format::key).iterator();
    }

    @Override
    public Format convert(String value) {
      try {
        return Format.of(value);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class Delimiter implements ITypeConverter<Character> {
    @Override
    public Character convert(String value) {
      String character =
          switch (value.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            case "comma" -> ",";
            case "semicolon" -> ";";
            case "bar" -> "|";
            default -> value;
          };
      if (!character.matches("[\\x01-\\x7e&&[^\"\r\n]]")) {
        throw new TypeConversionException(
            "give one ASCII character other than a quote, or tab or space");
      }
      return character.charAt(0);
    }
  }

  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String value) {
      try {
        // Python's spellings, which people know from pandas.
        return Charset.forName(
            value.replaceFirst("(?i)-sig$", "").replaceFirst("(?i)^latin-", "latin"));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "unknown encoding '" + value + "'; try UTF-8, UTF-16 or windows-1252");
      }
    }
  }
}
