package dev.gyre.walks;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A complex number that may lie beyond the range or the precision of doubles.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record BigComplex(BigDecimal re, BigDecimal im) {
  static BigComplex of(BigDecimal re) {
    return new BigComplex(re, BigDecimal.ZERO);
  }

  BigComplex plus(BigDecimal real, MathContext digits) {
    return new BigComplex(re.add(real, digits), im);
  }

  BigComplex times(BigComplex other, MathContext digits) {
    return new BigComplex(
        re.multiply(other.re).subtract(im.multiply(other.im), digits),
        re.multiply(other.im).add(im.multiply(other.re), digits));
  }

  BigComplex round(MathContext digits) {
    return new BigComplex(round(re, digits), round(im, digits));
  }

  // Keeps 100 from printing as 1E+2.
  private static BigDecimal round(BigDecimal part, MathContext digits) {
    BigDecimal rounded = part.round(digits).stripTrailingZeros();
    boolean fits = rounded.precision() - rounded.scale() <= digits.getPrecision();
    return rounded.scale() < 0 && fits ? rounded.setScale(0) : rounded;
  }
}
