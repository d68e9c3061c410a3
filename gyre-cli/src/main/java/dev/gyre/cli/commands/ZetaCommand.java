package dev.gyre.cli.commands;

import static dev.gyre.cli.options.ResultOptions.fields;

import dev.gyre.cli.options.AlphaOptions;
import dev.gyre.cli.options.GraphInput;
import dev.gyre.cli.options.Outputs;
import dev.gyre.cli.options.ResultOptions;
import dev.gyre.cli.options.RunOptions;
import dev.gyre.cli.terminal.Table;
import dev.gyre.io.GraphFile;
import dev.gyre.matrix.Alpha;
import dev.gyre.matrix.Complex;
import dev.gyre.run.Settings;
import dev.gyre.walks.BigComplex;
import dev.gyre.walks.CycleCounts;
import dev.gyre.walks.Zeta;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "zeta",
    description = "Give the polynomial 1 / z(u; alpha) of a small graph's zeta function.",
    footer = {"%nExample:", "  gyre zeta edges.tsv -R 4 --at 0.1+0.2i --length 6"})
public final class ZetaCommand extends GyreCommand {
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
  private static final Pattern COMPLEX =
      Pattern.compile("(?:([+-]?" + NUMBER + ")(?=[+-]|$))?(?:([+-]?)(" + NUMBER + ")?[ij])?");

  @Option(
      names = "--at",
      paramLabel = "U",
      description = "Also give 1 / z and z at this point, such as 0.2 or 0.1+0.2i.")
  @Nullable String at;

  @Option(
      names = "--length",
      paramLabel = "L",
      description = "Also count primitive cycles by rotation, up to this length.")
  @Nullable Integer length;

  @Mixin AlphaOptions alpha = new AlphaOptions();
  @Mixin ResultOptions result = new ResultOptions();
  @Mixin RunOptions run = new RunOptions();
  @Mixin GraphInput input = new GraphInput();

  @Override
  protected void run() throws IOException {
    Alpha value = alpha.alpha(this);
    Complex u = at == null ? null : point(at);
    if (length != null && length < 1) {
      throw usage("--length must be at least 1, not " + length);
    }
    int modulus = length == null ? 1 : alpha.maxRotation(this);
    Settings settings = run.settings(this);
    Outputs outputs = result.prepare(this, input);
    GraphFile file = input.readPairs(streams(), settings);
    file.notes().forEach(this::note);

    Zeta zeta = Zeta.of(file.graph(), value, settings);
    List<BigDecimal> coefficients = zeta.coefficients();
    Map<String, Object> fields = alpha.fields(this);
    fields.put("coefficients", coefficients);
    List<Table> tables = new ArrayList<>();
    tables.add(
        new Table(
            List.of("power", "coefficient"),
            IntStream.range(0, coefficients.size())
                .filter(k -> coefficients.get(k).signum() != 0)
                .mapToObj(k -> List.of(k, coefficients.get(k)))));
    if (u != null) {
      tables.add(values(zeta, u, fields));
    }
    if (length != null) {
      CycleCounts counts = CycleCounts.of(file.graph(), modulus, length, settings);
      tables.add(WalkTables.cycles(counts, new HashMap<>()));
      fields.put(
          "primitiveClasses",
          IntStream.rangeClosed(1, length).mapToObj(counts::primitiveClasses).toList());
    }
    result.add(outputs, fields, tables);
    outputs.write();
  }

  private static Table values(Zeta zeta, Complex u, Map<String, Object> fields) {
    BigComplex reciprocal = zeta.reciprocalAt(u);
    Optional<BigComplex> z = zeta.at(u);
    fields.put("at", fields("re", u.re(), "im", u.im()));
    fields.put("reciprocal", fields("re", reciprocal.re(), "im", reciprocal.im()));
    fields.put("value", z.map(v -> fields("re", v.re(), "im", v.im())).orElse(null));
    return new Table(
        List.of("value", "re", "im"),
        Stream.of(
            List.of("u", u.re(), u.im()),
            List.of("1/z", reciprocal.re(), reciprocal.im()),
            z.<List<?>>map(v -> List.of("z", v.re(), v.im()))
                .orElse(List.of("z", "pole", "pole"))));
  }

  private Complex point(String text) {
    Matcher parts = COMPLEX.matcher(text.strip().replaceAll(" *([+-]) *", "$1"));
    if (!text.isBlank() && parts.matches()) {
      String size = parts.group(3) == null ? "1" : parts.group(3);
      double re = parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1));
      double im = parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2) + size);
      if (Double.isFinite(re) && Double.isFinite(im)) {
        return new Complex(re, im);
      }
    }
    throw usage("--at needs a finite number such as 0.2 or 0.1+0.2i, not '" + text + "'");
  }
}
