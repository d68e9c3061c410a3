package dev.gyre.io.contents;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes of vertices, of edges or of a graph, in order of first appearance. */
public final class AttributeTable {
  /** The most attributes that are kept. Every row is asked for each when a table is written. */
  public static final int MOST = 1000;

  /** The note for a file that has more. */
  public static final String OVERFLOW = "Only the first 1,000 attributes were kept.";

  private final Map<String, AttributeColumn> byName = new LinkedHashMap<>();
  private boolean overflowed;

  public void set(int row, String name, String value, ValueType type) {
    AttributeColumn attribute = declare(name);
    if (attribute != null) {
      attribute.set(row, value, type);
    }
  }

  public void setDefault(String name, String value, ValueType type) {
    AttributeColumn attribute = declare(name);
    if (attribute != null) {
      attribute.setDefault(value, type);
    }
  }

  /** Returns the attribute with this name, or null. */
  public @Nullable AttributeColumn find(String name) {
    return byName.get(name);
  }

  public List<AttributeColumn> all() {
    return new ArrayList<>(byName.values());
  }

  /** Returns whether attributes were left out because there were more than {@link #MOST}. */
  public boolean overflowed() {
    return overflowed;
  }

  /** Makes the table safe for several threads to read. */
  public void finish() {
    for (AttributeColumn attribute : byName.values()) {
      attribute.order();
    }
  }

  private @Nullable AttributeColumn declare(String name) {
    AttributeColumn attribute = byName.get(name);
    if (attribute == null && byName.size() < MOST) {
      attribute = new AttributeColumn(name);
      byName.put(name, attribute);
    }
    overflowed |= attribute == null;
    return attribute;
  }
}
