package dev.gyre.io.contents;

import dev.gyre.io.source.Numbers;
import java.util.Locale;

/** What an attribute holds. Values are kept as the text that the file had. */
public enum ValueType {
  BOOLEAN,
  INTEGER,
  REAL,
  TEXT;

  /** The type to give a value in a format without types: it is a number if it reads as one. */
  public static final ValueType UNDECLARED = INTEGER;

  /** Returns the type that a format's word for one stands for. */
  public static ValueType named(String word) {
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "boolean", "bool" -> BOOLEAN;
      case "int", "integer", "long", "short", "byte", "tinyint", "bigint" -> INTEGER;
      case "double", "float", "real", "bigdecimal" -> REAL;
      default -> TEXT;
    };
  }

  public boolean isNumber() {
    return this == INTEGER || this == REAL;
  }

  /** Returns this type, or the next wider that can hold a value. */
  ValueType holding(String value) {
    return switch (this) {
      case BOOLEAN -> isTruth(value) ? BOOLEAN : TEXT;
      case INTEGER -> ofNumber(value);
      case REAL -> isReal(value) || value.matches("(?i)nan|[-+]?inf(inity)?") ? REAL : TEXT;
      case TEXT -> TEXT;
    };
  }

  /** Returns the narrowest type that holds the values of both. */
  public ValueType or(ValueType other) {
    return this == other ? this : isNumber() && other.isNumber() ? REAL : TEXT;
  }

  private static ValueType ofNumber(String value) {
    String digits = value.startsWith("-") ? value.substring(1) : value;
    if (Numbers.whole(digits) < 0) {
      return isReal(value) ? REAL : TEXT;
    }
    // As numbers, codes such as 007 and ids beyond 64 bits would change.
    boolean padded = digits.length() > 1 && digits.charAt(0) == '0';
    String most = Long.toString(Long.MAX_VALUE);
    int excess = digits.length() - most.length();
    return padded || excess > 0 || (excess == 0 && digits.compareTo(most) > 0) ? TEXT : INTEGER;
  }

  private static boolean isReal(String value) {
    // Other tools do not know Fortran's 1D3.
    return !Double.isNaN(Numbers.parse(value)) && value.indexOf('D') < 0 && value.indexOf('d') < 0;
  }

  private static boolean isTruth(String value) {
    return value.equalsIgnoreCase("true")
        || value.equalsIgnoreCase("false")
        || value.equals("0")
        || value.equals("1");
  }
}
