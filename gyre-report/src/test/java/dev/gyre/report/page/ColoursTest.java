package dev.gyre.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ColoursTest {
  /** Normal vision, then Machado, Oliveira and Fernandes's protanopia, deuteranopia, tritanopia. */
  private static final double[][][] VISIONS = {
    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
    {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}},
    {{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}}
  };

  private static final double[][] TO_XYZ = {
    {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}
  };

  @Test
  void theClustersColoursKeepApartForColourBlindReaders() {
    List<String> palette =
        Pattern.compile("#\\p{XDigit}{6}")
            .matcher(Resources.read("gyre-report/page/colours.js"))
            .results()
            .map(MatchResult::group)
            .toList();

    assertThat(palette).hasSize(40);
    assertThat(leastDistance(palette.subList(0, 12))).isGreaterThan(15);
    assertThat(leastDistance(palette)).isGreaterThan(8);
    assertThat(leastDistance(List.of("#d62728", "#2ca02c"))).as("a red and a green").isLessThan(8);
  }

  private static double leastDistance(List<String> colours) {
    double least = Double.POSITIVE_INFINITY;
    for (double[][] vision : VISIONS) {
      for (int i = 0; i < colours.size(); i++) {
        for (int j = 0; j < i; j++) {
          double[] a = lab(colours.get(i), vision);
          double[] b = lab(colours.get(j), vision);
          least = Math.min(least, Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2])));
        }
      }
    }
    return least;
  }

  private static double[] lab(String colour, double[][] vision) {
    double[] linear = new double[3];
    for (int i = 0; i < 3; i++) {
      double value = Integer.parseInt(colour, 1 + 2 * i, 3 + 2 * i, 16) / 255.0;
      linear[i] = value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
    double[] f = times(TO_XYZ, times(vision, linear));
    for (int i = 0; i < 3; i++) {
      f[i] = f[i] > 0.008856 ? Math.cbrt(f[i]) : 7.787 * f[i] + 16 / 116.0;
    }
    return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
  }

  private static double[] times(double[][] matrix, double[] x) {
    double[] y = new double[3];
    for (int i = 0; i < 3; i++) {
      y[i] =
          Math.max(0, Math.min(1, matrix[i][0] * x[0] + matrix[i][1] * x[1] + matrix[i][2] * x[2]));
    }
    return y;
  }
}
