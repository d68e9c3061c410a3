package dev.gyre.cli.options;

import dev.gyre.cli.terminal.TerminalText;
import dev.gyre.cli.terminal.Terminals;
import dev.gyre.io.OutputFile;
import dev.gyre.io.OutputFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Several results of one command: checked before the work, and put in place together. */
public final class Outputs {
  private final Invocation command;
  private final List<Path> inputs;
  private final List<OutputFile> reserved = new ArrayList<>();
  private final Map<OutputFile, OutputFile.Content> files = new LinkedHashMap<>();
  private OutputFile.@Nullable Content standard;

  public Outputs(Invocation command, GraphInput input) {
    this(command, List.of(input.path));
  }

  /** Takes the command's inputs, which no result may replace. */
  public Outputs(Invocation command, List<Path> inputs) {
    this.command = command;
    this.inputs = inputs;
  }

  /** Returns the place of the main result; null is standard output. */
  public @Nullable OutputFile reserve(@Nullable Path path) throws IOException {
    if (path == null || path.equals(GraphInput.STANDARD)) {
      return null;
    }
    Path[] read =
        inputs.stream()
            .map(in -> in.equals(GraphInput.STANDARD) ? Path.of("/dev/stdin") : in)
            .toArray(Path[]::new);
    OutputFile file = OutputFile.at(path, read);
    reserved.add(file);
    OutputFile.requireDistinct(reserved);
    return file;
  }

  /** Returns the place of a further result; null if it is not wanted. */
  public @Nullable OutputFile reserveExtra(String option, @Nullable Path path) throws IOException {
    if (GraphInput.STANDARD.equals(path)) {
      throw command.usage(option + " needs a file, since the result goes to standard output");
    }
    return reserve(path);
  }

  /** Returns the format of a table that goes to a file, or to standard output if there is none. */
  public static OutputFormat tableFormat(Invocation command, @Nullable OutputFile file) {
    OutputFormat format = file == null ? OutputFormat.TSV : OutputFormat.of(file.path());
    if (file != null && format != OutputFormat.TSV && format != OutputFormat.CSV) {
      throw command.usage(file.path() + " would hold a table; end its name in .tsv or .csv");
    }
    return format;
  }

  public void add(@Nullable OutputFile file, OutputFile.Content content) {
    if (file == null) {
      standard = content;
    } else if (Terminals.isTerminal(file.path())) {
      files.put(
          file,
          out -> {
            TerminalText text = new TerminalText(out);
            content.writeTo(text);
            text.flush();
          });
    } else {
      files.put(file, content);
    }
  }

  // Files go first, so that they are whole even if the reader of a pipe stops early.
  public void write() throws IOException {
    OutputFile.writeAll(files);
    if (standard != null) {
      command.write(null, standard);
    }
  }
}
