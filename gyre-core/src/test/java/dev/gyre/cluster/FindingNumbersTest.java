package dev.gyre.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gyre.blockmodel.BlockModel;
import dev.gyre.flow.FlowOrder;
import dev.gyre.flow.Flows;
import dev.gyre.graph.Digraph;
import dev.gyre.graph.DigraphBuilder;
import dev.gyre.run.Settings;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every number in a finding can be worked out again from the summary's flows. */
class FindingNumbersTest {
  private static final int SIZE = 10;
  private static final String FLOW = "(?:inside group (\\d+)|from group (\\d+) to group (\\d+))";

  @Test
  void theFindingsNumbersAreTheSummarys() {
    Set<String> met = new HashSet<>();
    for (int seed = 0; seed < 160; seed++) {
      Summary summary = planted(seed);
      Map<String, Claim> claims = claims(summary);
      String rest = summary.finding();
      for (Map.Entry<String, Claim> claim : claims.entrySet()) {
        Matcher said = java.util.regex.Pattern.compile(claim.getKey()).matcher(rest);
        if (said.find()) {
          String number = said.group("n").replace(",", "").replace("under 1", "0");
          int decimals = number.contains(".") ? number.length() - number.indexOf('.') - 1 : 0;
          // Only all is 100%.
          double slack = number.equals("99") ? 1 : 0.501 * Math.pow(10, -decimals);
          assertThat(Double.parseDouble(number))
              .as("%s in %s", claim.getKey(), summary.finding())
              .isCloseTo(claim.getValue().value(said), within(slack));
          rest = rest.substring(0, said.start("n")) + "#" + rest.substring(said.end("n"));
          met.add(claim.getKey());
        }
      }
      assertThat(rest.replaceAll("group \\d+|\\d+( → (\\d+|…))+", "")).doesNotContainPattern("\\d");
    }
    assertThat(met).containsExactlyInAnyOrderElementsOf(claims(planted(0)).keySet());
  }

  @Test
  void straysChangeNoNumberOfTheOthers() {
    for (int seed = 0; seed < 40; seed++) {
      Summary with = planted(seed, 3000);
      Summary without = planted(seed, 0);
      assertThat(with.finding()).startsWith(without.finding() + " All this leaves out");
      assertThat(with.imbalance()).isCloseTo(without.imbalance(), within(1e-12));
      for (ClusterFlow flow : without.flows()) {
        ClusterFlow same = with.between(flow.from(), flow.to());
        assertThat(same.expected()).isCloseTo(flow.expected(), within(1e-9));
        assertThat(same.expectedWeight()).isCloseTo(flow.expectedWeight(), within(1e-9));
      }
      int strays = with.strays().orElseThrow();
      assertThat(with.expectedFlow(strays, strays)).isEqualTo(3000);
      assertThat(with.expectedFlow(0, strays)).isZero();
    }
  }

  @Test
  void strengthIsSteadyAcrossSeedsAndSizes() {
    double[] bits =
        IntStream.of(1000, 2000, 4000)
            .mapToDouble(
                n ->
                    new Auto()
                        .withRuns(1)
                        .cluster(
                            BlockModel.sparse(n, 3, 9, 12, 1).sample(n).graph(),
                            Settings.defaults().withSeed(n))
                        .summary()
                        .bitsPerArc()
                        .orElseThrow())
            .toArray();
    assertThat(bits[0]).isPositive().isCloseTo(bits[2], withinPercentage(15));
    assertThat(bits[1]).isCloseTo(bits[2], withinPercentage(15));
  }

  private interface Claim {
    double value(MatchResult said);
  }

  /** By the words round a number, what it must be. A number that is checked becomes #. */
  private static Map<String, Claim> claims(Summary finest) {
    Summary level =
        finest.leadingLevel() < finest.levels().size()
            ? finest.levels().get(finest.leadingLevel())
            : finest;
    int k = level.k() - (level.strays().isPresent() ? 1 : 0);
    Sums sums = new Sums(level, k);
    double all = sums.of(flow -> true);
    double inside = sums.of(flow -> flow.from() == flow.to());
    double between = all - inside;
    Map<String, Claim> claims = new LinkedHashMap<>();
    claims.put("has N groups", said -> k);
    claims.put("into N finer", said -> finest.k() - (finest.strays().isPresent() ? 1 : 0));
    claims.put("out cluster N, the", said -> finest.strays().orElseThrow());
    claims.put("strays: N vertices", said -> (double) finest.size(finest.strays().orElseThrow()));
    claims.put("save N bits", said -> (Double) finest.fields().get("bitsPerArc"));
    claims.put("net flow is N%", said -> 100 * level.imbalance());
    claims.put("N% of arcs stay inside", said -> 100 * inside / all);
    claims.put("keep N% of", said -> 100 * inside / all);
    claims.put(
        "against N% by chance",
        said ->
            100
                * IntStream.range(0, k).mapToDouble(a -> level.between(a, a).expectedWeight()).sum()
                / all);
    claims.put(
        "N% of the rest to the next",
        said -> 100 * sums.of(flow -> flow.to() == (flow.from() + 1) % k) / between);
    claims.put(
        "N% of the rest down", said -> 100 * sums.of(flow -> flow.to() > flow.from()) / between);
    claims.put(
        "N% of the \\w+ from one side",
        said ->
            100
                * sums.of(flow -> sums.isSecondSide(flow.from()) != sums.isSecondSide(flow.to()))
                / all);
    claims.put(
        FLOW + " is N times",
        said -> named(level, said).weight() / named(level, said).expectedWeight());
    claims.put(
        FLOW + ", N% are '(\\w+)'",
        said ->
            100 * typed(named(level, said), said.group(5)) / (double) named(level, said).arcs());
    claims.put(
        "'(\\w+)', against N% of all arcs",
        said ->
            100
                * sums.of(flow -> true, flow -> typed(flow, said.group(1)))
                / sums.of(flow -> true, flow -> (double) flow.arcs()));
    Map<String, Claim> patterns = new LinkedHashMap<>();
    claims.forEach(
        (words, claim) -> patterns.put(words.replace("N", "(?<n>under 1|\\d[\\d,.]*)"), claim));
    return patterns;
  }

  private static double typed(ClusterFlow flow, String type) {
    return (double) flow.types().getOrDefault(type, 0L);
  }

  private static ClusterFlow named(Summary level, MatchResult said) {
    boolean inside = said.group(1) != null;
    return level.between(
        Integer.parseInt(said.group(inside ? 1 : 2)), Integer.parseInt(said.group(inside ? 1 : 3)));
  }

  /** Sums over the flows of the first K clusters, which leaves out the strays. */
  private record Sums(Summary level, int k) {
    double of(Predicate<ClusterFlow> chosen) {
      return of(chosen, ClusterFlow::weight);
    }

    double of(Predicate<ClusterFlow> chosen, ToDoubleFunction<ClusterFlow> value) {
      return level.flows().stream()
          .filter(f -> f.from() < k)
          .filter(chosen)
          .mapToDouble(value)
          .sum();
    }

    boolean isSecondSide(int cluster) {
      return level.flow(0, cluster) > SIZE * SIZE / 4;
    }
  }

  private static Summary planted(int seed) {
    return planted(seed, seed / 20 % 2 * 2000);
  }

  /** The seed runs through five shapes, with and without weights, types, strays and a level. */
  private static Summary planted(int seed, int pairs) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean weighted = seed / 5 % 2 == 1;
    boolean typed = seed / 10 % 2 == 1;
    int parts = 1 + seed / 40 % 2;
    int k = 4 * parts;
    int n = k * SIZE;
    DigraphBuilder builder = Digraph.builder();
    IntStream.range(0, n + 2 * pairs).forEach(u -> builder.vertex("v" + u));
    int plain = builder.type("plain");
    int odd = builder.type("odd");
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        int a = u / SIZE / parts;
        int b = v / SIZE / parts;
        if (random.nextDouble() < (isDense(seed % 5, a, b) ? 0.7 : 0.03)) {
          int type = a == 0 && isDense(seed % 5, a, b) && random.nextInt(5) > 0 ? odd : plain;
          builder.addTypedArc(u, v, type, 1 + random.nextInt(5));
        }
      }
    }
    IntStream.range(0, pairs).forEach(i -> builder.addTypedArc(n + 2 * i, n + 2 * i + 1, odd, 7));
    int[] labels = IntStream.range(0, n + 2 * pairs).map(u -> Math.min(k, u / SIZE)).toArray();
    Flows flows = Flows.count(builder.build(), labels, weighted, typed);
    int strays = pairs > 0 ? k : -1;
    Evidence evidence =
        Evidence.of("test", true)
            .withWeights(weighted)
            .withTypes(typed)
            .withFit(new Fit(100 + random.nextInt(500), 50, 0, true, List.of(), false));
    List<int[]> levels = List.of(IntStream.range(0, k).map(a -> a / parts).toArray());
    return Posterior.summary(
        flows, FlowOrder.of(flows, strays), evidence, new Posterior.Extras(levels, null, strays));
  }

  private static boolean isDense(int shape, int a, int b) {
    return switch (shape) {
      case 0 -> a == b;
      case 1 -> b == (a + 1) % 4;
      case 2 -> b > a;
      case 3 -> (a + b) % 2 == 1;
      default -> (a == b && a > 0) || (a < 3 && b == (a + 1) % 3) || (a == 3 && b < 2);
    };
  }
}
