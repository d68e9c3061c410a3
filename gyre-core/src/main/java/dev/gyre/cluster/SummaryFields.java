package dev.gyre.cluster;

import dev.gyre.flow.WeightTables;
import dev.gyre.spectrum.Eigenvalue;
import dev.gyre.spectrum.Spectrum;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** The stored form of a {@link Summary}. Keys may be added; none may change or go. */
final class SummaryFields {
  private static final int FORMAT_VERSION = 1;

  /** Past this K, the largest that release 1.0.0 chose, unrounded numbers would swamp the file. */
  private static final int MOST_UNROUNDED = 40;

  private SummaryFields() {}

  static Map<String, Object> of(Summary summary, boolean dense) {
    Evidence evidence = summary.evidence();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("formatVersion", FORMAT_VERSION);
    fields.put("method", evidence.method());
    fields.put("k", summary.k());
    summary.strays().ifPresent(cluster -> fields.put("strays", cluster));
    fields.put("structured", summary.structured());
    evidence.beyondDegrees().ifPresent(beyond -> fields.put("beyondDegrees", beyond));
    summary.bitsPerArc().ifPresent(bits -> fields.put("bitsPerArc", bits));
    fields.put("pattern", summary.pattern().toString());
    fields.put("finding", summary.finding());
    if (summary.changes().isPresent()) {
      fields.put("numbers", each(summary, c -> c));
    }
    fields.put("sizes", each(summary, summary::size));
    if (dense) {
      fields.put("flow", flow(summary));
      fields.put("expectedFlow", each(summary, a -> each(summary, b -> expected(summary, a, b))));
    }
    fields.put("imbalance", summary.imbalance());
    summary.weightUnit().ifPresent(unit -> fields.put("weightUnit", unit));
    putFlows(summary, fields);
    // Only the default method asks either question.
    if (evidence.beyondDegrees().isPresent() || !summary.levels().isEmpty()) {
      fields.put("levels", list(summary.levels().size(), index -> level(summary, index, dense)));
      fields.put("runs", summary.runs());
    }
    summary.agreement().ifPresent(overall -> fields.put("agreement", agreement(summary, overall)));
    summary.changes().ifPresent(changes -> fields.put("changes", of(changes)));
    putMarks(summary, fields);
    if (!evidence.trust().isEmpty()) {
      fields.put("trust", evidence.trust());
    }
    evidence.fit().ifPresent(fit -> fields.put("fit", of(fit)));
    evidence.spectrum().ifPresent(spectrum -> fields.put("spectrum", of(spectrum)));
    fields.put("warnings", evidence.warnings());
    return Collections.unmodifiableMap(fields);
  }

  private static List<List<Long>> flow(Summary summary) {
    return each(summary, a -> each(summary, b -> summary.flow(a, b)));
  }

  private static Number expected(Summary summary, int a, int b) {
    double arcs = summary.expectedFlow(a, b);
    if (summary.k() <= MOST_UNROUNDED) {
      return arcs;
    }
    // Most cells of a large table are then a bare 0.
    long hundredths = Math.round(100 * arcs);
    if (hundredths == 0) {
      return 0L;
    }
    return hundredths / 100.0;
  }

  private static void putFlows(Summary summary, Map<String, Object> fields) {
    summary.weightImbalance().ifPresent(imbalance -> fields.put("weightImbalance", imbalance));
    List<ClusterFlow> flows = summary.flows();
    fields.put("flows", list(flows.size(), i -> of(flows.get(i), summary)));
  }

  private static Map<String, Object> of(ClusterFlow flow, Summary summary) {
    WeightTables weights = summary.byPlace().weights().orElse(null);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("from", flow.from());
    fields.put("to", flow.to());
    fields.put("arcs", flow.arcs());
    fields.put("expected", shortened(flow.expected(), summary));
    if (weights != null) {
      fields.put("weight", flow.weight());
      fields.put("expectedWeight", shortened(flow.expectedWeight(), summary));
    }
    if (weights != null && weights.isSigned()) {
      fields.put("positiveWeight", flow.positiveWeight());
      fields.put("negativeWeight", flow.negativeWeight());
    }
    if (summary.byPlace().types().isPresent()) {
      fields.put("types", flow.types());
      if (weights != null) {
        fields.put("typeWeights", flow.typeWeights());
      }
    }
    return fields;
  }

  /** Among many clusters, keeps two decimals or three significant digits, whichever is more. */
  private static double shortened(double value, Summary summary) {
    if (summary.k() <= MOST_UNROUNDED) {
      return value;
    }
    double scale =
        StrictMath.pow(10, Math.max(2, 2 - Math.floor(StrictMath.log10(Math.abs(value)))));
    double rounded = Math.rint(value * scale) / scale;
    return Double.isFinite(rounded) ? rounded : value;
  }

  private static Map<String, Object> level(Summary finest, int index, boolean dense) {
    Summary summary = finest.groupings().get(index).summary();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("level", index + 1);
    fields.put("k", summary.k());
    summary.strays().ifPresent(cluster -> fields.put("strays", cluster));
    fields.put("leading", index == finest.leadingLevel());
    fields.put("pattern", summary.pattern().toString());
    fields.put("finding", summary.finding());
    fields.put("sizes", each(summary, summary::size));
    if (dense) {
      fields.put("flow", flow(summary));
    }
    fields.put("imbalance", summary.imbalance());
    putFlows(summary, fields);
    fields.put("groupOf", each(finest, c -> finest.group(index, c)));
    putMarks(summary, fields);
    return fields;
  }

  private static Map<String, Object> agreement(Summary summary, double overall) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("overall", overall);
    fields.put("clusters", each(summary, c -> summary.agreement(c).orElseThrow()));
    return fields;
  }

  private static void putMarks(Summary summary, Map<String, Object> fields) {
    if (summary.isDescribed()) {
      fields.put(
          "marks", each(summary, c -> summary.marks(c).stream().map(SummaryFields::of).toList()));
    }
  }

  private static Map<String, Object> of(Mark mark) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("attribute", mark.attribute());
    fields.put("value", mark.value());
    fields.put("vertices", mark.vertices());
    fields.put("share", mark.share());
    fields.put("overallShare", mark.overallShare());
    return fields;
  }

  private static Map<String, Object> of(Changes changes) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kept", changes.kept());
    fields.put("moved", changes.moved());
    fields.put("came", changes.came());
    fields.put("went", changes.went());
    fields.put("newClusters", changes.newClusters());
    fields.put("lostClusters", changes.lostClusters());
    fields.put("splits", parts(changes.splits(), "into"));
    fields.put("merges", parts(changes.merges(), "from"));
    return fields;
  }

  private static List<Map<String, Object>> parts(Map<Integer, List<Integer>> wholes, String key) {
    List<Map<String, Object>> all = new ArrayList<>();
    wholes.forEach(
        (cluster, parts) -> {
          Map<String, Object> fields = new LinkedHashMap<>();
          fields.put("cluster", cluster);
          fields.put(key, parts);
          all.add(fields);
        });
    return all;
  }

  private static Map<String, Object> of(Fit fit) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("gain", fit.gain());
    fields.put("penalty", fit.penalty());
    fields.put("sweeps", fit.sweeps());
    fields.put("converged", fit.converged());
    fields.put("candidates", fit.candidates().stream().map(SummaryFields::of).toList());
    fields.put("boundDecided", fit.boundDecided());
    return fields;
  }

  private static Map<String, Object> of(Fit.Candidate candidate) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("k", candidate.k());
    fields.put("score", candidate.score());
    return fields;
  }

  private static Map<String, Object> of(Spectrum spectrum) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("alphaTurns", spectrum.alpha().turns());
    fields.put("bulkRadius", spectrum.bulkRadius());
    fields.put("strength", spectrum.strength());
    fields.put("products", spectrum.products());
    fields.put("eigenvalues", spectrum.eigenvalues().stream().map(SummaryFields::of).toList());
    return fields;
  }

  private static Map<String, Object> of(Eigenvalue eigenvalue) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("re", eigenvalue.value().re());
    fields.put("im", eigenvalue.value().im());
    fields.put("residual", eigenvalue.residual());
    fields.put("converged", eigenvalue.converged());
    return fields;
  }

  /** An item for each cluster, by ascending number. */
  private static <T> List<T> each(Summary summary, IntFunction<T> item) {
    return list(summary.k(), i -> item.apply(summary.numbering().lowest(i)));
  }

  /** Returns a view, since a table of thousands of clusters has millions of cells. */
  private static <T> List<T> list(int size, IntFunction<T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
