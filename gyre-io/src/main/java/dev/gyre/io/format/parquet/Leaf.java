package dev.gyre.io.format.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gyre.io.contents.ValueType;
import dev.gyre.io.source.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jspecify.annotations.Nullable;

/** A column of single values in a Parquet file's schema, and how those read as text. */
final class Leaf {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  private static final int MOST_DIGITS = 100;

  final String name;
  final ColumnDescriptor descriptor;
  private final SchemaElement element;
  private final LogicalType logical;
  private final boolean decimal;
  private final boolean unsigned;
  private final boolean date;
  private final @Nullable ChronoUnit tick;

  Leaf(String name, SchemaElement element, int repetition, int definition) {
    this.name = name;
    this.element = element;
    this.logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
    ConvertedType old = element.getConverted_type();
    decimal = logical.isSetDECIMAL() || old == ConvertedType.DECIMAL;
    unsigned =
        logical.isSetINTEGER()
            ? !logical.getINTEGER().isIsSigned()
            : old != null && old.name().startsWith("UINT");
    date = logical.isSetDATE() || old == ConvertedType.DATE;
    TimeUnit unit = logical.isSetTIMESTAMP() ? logical.getTIMESTAMP().getUnit() : new TimeUnit();
    tick =
        unit.isSetMILLIS() || old == ConvertedType.TIMESTAMP_MILLIS
            ? ChronoUnit.MILLIS
            : unit.isSetMICROS() || old == ConvertedType.TIMESTAMP_MICROS
                ? ChronoUnit.MICROS
                : unit.isSetNANOS() ? ChronoUnit.NANOS : null;
    PrimitiveTypeName type =
        element.getType() == Type.BYTE_ARRAY
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(element.getType().name());
    descriptor =
        new ColumnDescriptor(
            new String[] {name},
            new PrimitiveType(Repetition.OPTIONAL, type, element.getType_length(), name),
            repetition,
            definition);
  }

  ValueType type() {
    return switch (element.getType()) {
      case BOOLEAN -> ValueType.BOOLEAN;
      case FLOAT, DOUBLE -> ValueType.REAL;
      case INT32, INT64 -> ValueType.INTEGER;
      default -> decimal || logical.isSetFLOAT16() ? ValueType.REAL : ValueType.TEXT;
    };
  }

  /** Returns the reader's current value, or an empty text for NaN, which is a gap to pandas. */
  String text(ColumnReader reader) {
    return switch (element.getType()) {
      case BOOLEAN -> Boolean.toString(reader.getBoolean());
      case INT32 ->
          whole(unsigned ? Integer.toUnsignedLong(reader.getInteger()) : reader.getInteger());
      case INT64 -> whole(reader.getLong());
      case FLOAT -> Numbers.cell(reader.getFloat(), true);
      case DOUBLE -> Numbers.cell(reader.getDouble(), false);
      default -> bytes(reader.getBinary().getBytesUnsafe());
    };
  }

  private String whole(long value) {
    if (decimal) {
      return decimal(BigInteger.valueOf(value));
    }
    if (tick != null) {
      return Instant.EPOCH.plus(value, tick).toString();
    }
    return date
        ? LocalDate.ofEpochDay(value).toString()
        : unsigned ? Long.toUnsignedString(value) : Long.toString(value);
  }

  private String bytes(byte[] bytes) {
    if (element.getType() == Type.INT96) {
      ByteBuffer parts = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      long days = parts.getInt(Long.BYTES) - JULIAN_DAY_OF_1970;
      return Instant.EPOCH.plus(days, ChronoUnit.DAYS).plusNanos(parts.getLong(0)).toString();
    }
    if (decimal && bytes.length < MOST_DIGITS) {
      return decimal(new BigInteger(bytes));
    }
    if (logical.isSetUUID()) {
      ByteBuffer halves = ByteBuffer.wrap(bytes);
      return new UUID(halves.getLong(), halves.getLong()).toString();
    }
    if (logical.isSetFLOAT16()) {
      return Numbers.cell(half((bytes[1] & 255) << 8 | (bytes[0] & 255)), true);
    }
    String text = new String(bytes, UTF_8);
    // Bytes that are no text, such as a hash, would all turn into the same marks.
    boolean binary = text.indexOf('\ufffd') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes);
    return binary ? "0x" + HexFormat.of().formatHex(bytes) : text;
  }

  private String decimal(BigInteger unscaled) {
    int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
    BigDecimal value = new BigDecimal(unscaled, scale);
    return scale >= 0 && scale < MOST_DIGITS ? value.toPlainString() : value.toString();
  }

  /** Returns an IEEE 754 number of 16 bits: a sign, five of exponent and ten of fraction. */
  private static double half(int bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 31
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb(
                (double) (exponent == 0 ? fraction : 1024 + fraction), Math.max(1, exponent) - 25);
    return bits >> 15 == 0 ? size : -size;
  }
}
