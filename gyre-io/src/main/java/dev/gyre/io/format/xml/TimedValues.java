package dev.gyre.io.format.xml;

import dev.gyre.io.source.Numbers;
import dev.gyre.io.source.Xml;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The values that one attribute of a GEXF node or edge takes over time. */
final class TimedValues {
  private final List<String> values = new ArrayList<>();
  private final StringJoiner history = new StringJoiner("; ");
  private boolean timed;

  /** Returns when the current element holds, such as [2001, 2004], or null for always. */
  static @Nullable String time(Xml xml) {
    String moment = xml.attribute("timestamp");
    String start = xml.attribute("start", xml.attribute("startopen", ""));
    String end = xml.attribute("end", xml.attribute("endopen", ""));
    return moment != null
        ? "[" + moment + "]"
        : start.isEmpty() && end.isEmpty() ? null : "[" + start + ", " + end + "]";
  }

  void add(String value, @Nullable String time) {
    if (time != null && !timed) {
      // A value for all times gives way to those that have a time.
      values.clear();
      timed = true;
    }
    if (time != null) {
      history.add(time + " " + value);
    }
    if (time != null || values.isEmpty()) {
      values.add(value);
    }
  }

  /** Returns each time with its value, or null if there are no times. */
  @Nullable String history() {
    return timed ? history.toString() : null;
  }

  int size() {
    return values.size();
  }

  String last() {
    return values.get(values.size() - 1);
  }

  /** Returns the sum, or else the first value that is no weight, for the message about it. */
  String sum() {
    BigDecimal sum = BigDecimal.ZERO;
    for (String value : values) {
      double number = Numbers.parse(value);
      if (values.size() == 1 || !Double.isFinite(number)) {
        return value;
      }
      sum = sum.add(BigDecimal.valueOf(number), MathContext.DECIMAL128);
    }
    return Double.toString(sum.doubleValue());
  }
}
