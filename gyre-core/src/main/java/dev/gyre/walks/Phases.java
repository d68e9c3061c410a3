package dev.gyre.walks;

import dev.gyre.matrix.Alpha;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.IntFunction;

/**
 * Forms Σ α^r count_r. Huge counts cancel almost entirely in such a sum, so the powers of α are
 * taken to as many bits as the counts have.
 */
final class Phases {
  private static final int MAX_ORDER = 1_000_000;
  private static final int GUARD_BITS = 64;

  private final BigInteger numerator;
  private final BigInteger denominator;
  private final int modulus;
  private final boolean integral;

  /** Prepares for walks of up to this length. An α next to a root of unity is taken to be it. */
  Phases(Alpha alpha, int maxLength) {
    double turns = alpha.turns();
    int order = 1;
    while (order <= MAX_ORDER
        && Math.abs(turns - Math.rint(turns * order) / order) > Math.ulp(1.0)) {
      order++;
    }
    // Rotations run from -L to L, so modulo 2L + 1 they stay apart, whatever α is.
    int apart = (int) Math.min(2L * maxLength + 1, Integer.MAX_VALUE);
    if (order <= MAX_ORDER) {
      numerator = BigInteger.valueOf(Math.round(turns * order));
      denominator = BigInteger.valueOf(order);
      modulus = Math.min(order, apart);
    } else {
      BigDecimal decimal = BigDecimal.valueOf(turns);
      numerator = decimal.unscaledValue();
      denominator = BigInteger.TEN.pow(decimal.scale());
      modulus = apart;
    }
    integral = order <= 4 || order == 6;
  }

  /** Returns the modulus by which rotations must be counted. */
  int modulus() {
    return modulus;
  }

  /** Returns whether α + ᾱ is a whole number, and with it every real sum. */
  boolean isIntegral() {
    return integral;
  }

  /** Returns the powers for counts below 2^countBits and sums with {@code bits} binary places. */
  Powers powers(int countBits, int bits) {
    return new Powers(countBits + GUARD_BITS, bits);
  }

  /** The powers of α at one precision. */
  final class Powers {
    private final BigInteger[] cosines = new BigInteger[modulus];
    private final BigInteger[] sines = new BigInteger[modulus];
    private final int extraBits;

    private Powers(int extraBits, int bits) {
      this.extraBits = extraBits;
      int all = bits + extraBits;
      BigInteger[] alpha = FixedPoint.cosSin(numerator, denominator, all);
      BigInteger cos = BigInteger.ONE.shiftLeft(all);
      BigInteger sin = BigInteger.ZERO;
      for (int r = 0; r <= modulus / 2; r++) {
        int opposite = (modulus - r) % modulus;
        cosines[opposite] = cos;
        sines[opposite] = sin.negate();
        cosines[r] = cos;
        sines[r] = sin;
        cos = cos.multiply(alpha[0]).subtract(sin.multiply(alpha[1])).shiftRight(all);
        sin = cosines[r].multiply(alpha[1]).add(sin.multiply(alpha[0])).shiftRight(all);
      }
    }

    BigInteger re(IntFunction<BigInteger> counts) {
      return sum(cosines, counts);
    }

    BigInteger im(IntFunction<BigInteger> counts) {
      return sum(sines, counts);
    }

    private BigInteger sum(BigInteger[] weights, IntFunction<BigInteger> counts) {
      BigInteger sum = BigInteger.ZERO;
      for (int r = 0; r < modulus; r++) {
        sum = sum.add(weights[r].multiply(counts.apply(r)));
      }
      return FixedPoint.drop(sum, extraBits);
    }
  }
}
