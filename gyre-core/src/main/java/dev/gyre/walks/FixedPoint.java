package dev.gyre.walks;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Real numbers held as integer multiples of 2^−bits. */
final class FixedPoint {
  /** The decimals of a result that is not a whole number. */
  static final int DECIMALS = 30;

  /** Bits that hold {@link #DECIMALS} with room to spare. */
  static final int RESULT_BITS = 160;

  private FixedPoint() {}

  /** Drops the lowest bits, rounding to nearest. */
  static BigInteger drop(BigInteger value, int bits) {
    return bits == 0 ? value : value.shiftRight(bits - 1).add(BigInteger.ONE).shiftRight(1);
  }

  /** Rounds to {@link #DECIMALS}; a whole number comes back with scale 0. */
  static BigDecimal toDecimal(BigInteger value, int bits) {
    BigInteger digits = drop(value.multiply(BigInteger.TEN.pow(DECIMALS)), bits);
    BigDecimal decimal = new BigDecimal(digits, DECIMALS);
    BigDecimal whole = decimal.setScale(0, RoundingMode.DOWN);
    return whole.compareTo(decimal) == 0 ? whole : decimal;
  }

  /** Returns the cosine and sine of a share of a turn, good to all but some 20 of the bits. */
  static BigInteger[] cosSin(BigInteger numerator, BigInteger denominator, int bits) {
    // Machin's formula.
    BigInteger pi = arccot(5, bits).shiftLeft(4).subtract(arccot(239, bits).shiftLeft(2));
    BigInteger angle = pi.shiftLeft(1).multiply(numerator).divide(denominator);
    BigInteger[] parts = {BigInteger.ZERO, BigInteger.ZERO};
    BigInteger term = BigInteger.ONE.shiftLeft(bits);
    for (int k = 0; term.signum() != 0; k++) {
      parts[k % 2] = parts[k % 2].add(k % 4 < 2 ? term : term.negate());
      term = term.multiply(angle).shiftRight(bits).divide(BigInteger.valueOf(k + 1L));
    }
    return parts;
  }

  private static BigInteger arccot(long x, int bits) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(x));
    for (int k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(BigInteger.valueOf(-x * x));
    }
    return sum;
  }
}
