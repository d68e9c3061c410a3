package dev.gyre.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gyre.cli.terminal.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** A program written against a release keeps working. Japicmp sees to classes and members. */
class ReleasedInterfaceTest {
  @TempDir Path folder;

  static Stream<Arguments> modules() {
    return Release.eachWith("core", "io", "report", "experiments");
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aModuleStillExportsItsPackages(Release release, String name) throws IOException {
    ModuleDescriptor old;
    try (ZipFile jar = new ZipFile(release.file("api/gyre-" + name + ".jar").toFile())) {
      old = ModuleDescriptor.read(jar.getInputStream(jar.getEntry("module-info.class")));
    }
    List<ModuleDescriptor.Exports> now = new ArrayList<>();
    for (URL url : Collections.list(ClassLoader.getSystemResources("module-info.class"))) {
      try (InputStream in = url.openStream()) {
        ModuleDescriptor module = ModuleDescriptor.read(in);
        now.addAll(module.name().equals(old.name()) ? module.exports() : List.of());
      }
    }
    assertThat(now).containsAll(old.exports().stream().filter(e -> !e.isQualified()).toList());
  }

  @ParameterizedTest
  @EnumSource
  void everyCommandKeepsItsFlags(Release release) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    CommandLine gyre =
        Main.parser(Streams.of(InputStream.nullInputStream(), nowhere, nowhere, false));
    for (String line : Files.readAllLines(release.file("flags.txt"))) {
      String[] words = line.split(" ");
      CommandLine command = words[0].equals("gyre") ? gyre : gyre.getSubcommands().get(words[0]);
      assertThat(command).as(line).isNotNull();
      OptionSpec option =
          command
              .getCommandSpec()
              .optionsMap()
              .getOrDefault(words[1], command.getCommandSpec().negatedOptionsMap().get(words[1]));
      assertThat(option).as(line).isNotNull();
      assertThat(option.arity().min() > 0).as(line).isEqualTo(line.endsWith(" VALUE"));
    }
  }

  @Test
  void everyFormatKeepsItsName() {
    String names =
        "edgelist matrix adjlist xlsx graphml gml gexf pajek mtx dot json sif"
            + " lgl tgf dl gdf xgmml leda mermaid parquet";
    for (String name : names.split(" ")) {
      Run run = Run.piped("", "info", "-", "--format", name);
      assertThat(run.exit()).as("bad input, and not bad usage: " + run.err()).isOne();
    }
  }

  static List<Arguments> calls() throws IOException {
    List<Arguments> calls = new ArrayList<>();
    for (Release release : Release.values()) {
      Files.readAllLines(release.file("calls.txt"))
          .forEach(call -> calls.add(Arguments.of(release, call)));
    }
    return calls;
  }

  @ParameterizedTest
  @MethodSource("calls")
  void aCallStillWorksAndWritesItsColumnsAndKeys(Release release, String call) throws IOException {
    Files.createDirectory(folder.resolve("out"));
    String[] sides = call.split(" > ");
    Object[] words = Arrays.stream(sides[0].split(" ")).map(w -> placed(release, w)).toArray();
    Run run = Run.gyre(words).succeeded();
    if (sides.length > 1) {
      Files.writeString(folder.resolve(sides[1]), run.out());
    }
    for (String file : call.split(" ")) {
      if (file.startsWith("out/")) {
        assertThat(shape(folder.resolve(file))).as(file).containsAll(shape(release.file(file)));
      }
    }
  }

  private Object placed(Release release, String word) {
    if (word.startsWith("out/")) {
      return folder.resolve(word);
    }
    return word.matches(".*\\.[ct]sv") ? release.file(word) : word;
  }

  /** Returns what a program that reads a file relies on. */
  private static List<String> shape(Path file) throws IOException {
    String text = Release.text(file);
    String name = file.getFileName().toString();
    return switch (name.split("\\.")[1]) {
      case "json" -> keys(text);
      case "tsv" -> columns(text, "\t");
      case "csv" -> columns(text, ",");
      case "parquet" -> parquetColumns(file);
      case "txt" -> text.lines().map(line -> line.replaceFirst("\\S+$", "").strip()).toList();
      case "mtx" -> text.lines().limit(1).toList();
      case "graphml", "gexf" ->
          Pattern.compile("<(key|attribute) [^>]*>")
              .matcher(text)
              .results()
              .map(MatchResult::group)
              .toList();
      default -> throw new AssertionError("no shape is known for " + name);
    };
  }

  /** Each key with its type. Lists may differ in length, and those of sentences be empty. */
  private static List<String> keys(String json) throws IOException {
    return Release.values(json).entrySet().stream()
        .filter(entry -> !entry.getKey().matches("/(notes|warnings)/\\d+"))
        .map(
            entry -> {
              String key = entry.getKey().replaceAll("/\\d+", "[]");
              Object value = entry.getValue();
              boolean fixed = value instanceof Enum || key.equals("/formatVersion");
              return key + ": " + (fixed ? value : value.getClass().getSimpleName());
            })
        .distinct()
        .toList();
  }

  /** Each column's place, name and physical type, from the schema in Thrift's compact form. */
  private static List<String> parquetColumns(Path file) throws IOException {
    List<String> columns = new ArrayList<>();
    Matcher element =
        Pattern.compile("(?s)\\x15(.)\\x25.\\x18.([a-z]\\w*)")
            .matcher(Files.readString(file, ISO_8859_1));
    while (element.find()) {
      int type = element.group(1).charAt(0) / 2;
      columns.add(columns.size() + ": " + element.group(2) + " of type " + type);
    }
    assertThat(columns).as("the columns of " + file).isNotEmpty();
    return columns;
  }

  /** Each table's columns by place. A table with no header has numbers in place of names. */
  private static List<String> columns(String text, String delimiter) {
    List<String> columns = new ArrayList<>();
    List<String> headers = Stream.of(text.split("\n\n")).map(t -> t.split("\n")[0]).toList();
    for (int table = 0; table < headers.size(); table++) {
      String[] names = headers.get(table).split(delimiter);
      for (int i = 0; i < names.length; i++) {
        columns.add(table + "." + i + ": " + names[i].replaceFirst("^\\d+$", "a number"));
      }
    }
    return columns;
  }
}
