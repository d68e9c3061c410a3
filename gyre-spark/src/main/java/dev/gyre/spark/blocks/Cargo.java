package dev.gyre.spark.blocks;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;

/** An array type with {@link #width} values for each key, and how copies of a value combine. */
public interface Cargo<A> extends Serializable {

  static Cargo<long[]> counts() {
    return new Longs(0, Long::sum);
  }

  static Cargo<long[]> least() {
    return new Longs(Long.MAX_VALUE, Math::min);
  }

  /** Labels, of which the highest stays; so -1 stands for none. */
  static Cargo<int[]> labels() {
    return new Ints();
  }

  static Cargo<float[]> floats(int width) {
    return new Floats(width);
  }

  static Cargo<double[]> doubles(int width) {
    return new Doubles(width);
  }

  static float[] ones(int count) {
    float[] ones = new float[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  int width();

  /** Values that leave unchanged what they are combined with. */
  A neutral(int keys);

  /** Returns the values at the given places. */
  A pick(A all, int[] places);

  /** Combines the i-th value of {@code part} into {@code all} at {@code places[i]}. */
  void combine(A part, int[] places, A all);

  /** The values in the form that a shuffle carries. */
  default Object pack(A values) {
    return values;
  }

  @SuppressWarnings("unchecked")
  default A unpack(Object packed) {
    return (A) packed;
  }

  default A concatenate(List<A> slices) {
    A all = neutral(slices.stream().mapToInt(s -> Array.getLength(s) / width()).sum());
    int size = 0;
    for (A slice : slices) {
      System.arraycopy(slice, 0, all, size, Array.getLength(slice));
      size += Array.getLength(slice);
    }
    return all;
  }

  /** Rows of floats, which add up. */
  record Floats(int width) implements Cargo<float[]> {
    @Override
    public float[] neutral(int keys) {
      return new float[Math.multiplyExact(keys, width)];
    }

    /** Java's serialiser converts floats one by one, and copies bytes in bulk. */
    @Override
    public Object pack(float[] values) {
      byte[] bytes = new byte[Math.multiplyExact(Float.BYTES, values.length)];
      view(bytes).put(values);
      return bytes;
    }

    @Override
    public float[] unpack(Object packed) {
      FloatBuffer floats = view((byte[]) packed);
      float[] values = new float[floats.capacity()];
      floats.get(values);
      return values;
    }

    private static FloatBuffer view(byte[] bytes) {
      return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    }

    @Override
    public float[] pick(float[] all, int[] places) {
      float[] part = neutral(places.length);
      // Neighbouring places are copied as one run.
      for (int i = 0, next = 1; i < places.length; i = next++) {
        while (next < places.length && places[next] == places[next - 1] + 1) {
          next++;
        }
        System.arraycopy(all, places[i] * width, part, i * width, (next - i) * width);
      }
      return part;
    }

    @Override
    public void combine(float[] part, int[] places, float[] all) {
      for (int i = 0; i < places.length; i++) {
        for (int j = 0; j < width; j++) {
          all[places[i] * width + j] += part[i * width + j];
        }
      }
    }
  }

  /** Rows of doubles, which add up. */
  record Doubles(int width) implements Cargo<double[]> {
    @Override
    public double[] neutral(int keys) {
      return new double[Math.multiplyExact(keys, width)];
    }

    @Override
    public double[] pick(double[] all, int[] places) {
      double[] part = neutral(places.length);
      Arrays.setAll(part, i -> all[places[i / width] * width + i % width]);
      return part;
    }

    @Override
    public void combine(double[] part, int[] places, double[] all) {
      for (int i = 0; i < part.length; i++) {
        all[places[i / width] * width + i % width] += part[i];
      }
    }
  }

  /** Single ints. */
  record Ints() implements Cargo<int[]> {
    @Override
    public int width() {
      return 1;
    }

    @Override
    public int[] neutral(int keys) {
      int[] values = new int[keys];
      Arrays.fill(values, -1);
      return values;
    }

    @Override
    public int[] pick(int[] all, int[] places) {
      return Arrays.stream(places).map(place -> all[place]).toArray();
    }

    @Override
    public void combine(int[] part, int[] places, int[] all) {
      for (int i = 0; i < places.length; i++) {
        all[places[i]] = Math.max(all[places[i]], part[i]);
      }
    }
  }

  /** Combines two longs. */
  interface Operator extends Serializable {
    long apply(long a, long b);
  }

  /** Single longs. */
  record Longs(long identity, Operator operator) implements Cargo<long[]> {
    @Override
    public int width() {
      return 1;
    }

    @Override
    public long[] neutral(int keys) {
      long[] values = new long[keys];
      Arrays.fill(values, identity);
      return values;
    }

    @Override
    public long[] pick(long[] all, int[] places) {
      long[] part = new long[places.length];
      Arrays.setAll(part, i -> all[places[i]]);
      return part;
    }

    @Override
    public void combine(long[] part, int[] places, long[] all) {
      for (int i = 0; i < places.length; i++) {
        all[places[i]] = operator.apply(all[places[i]], part[i]);
      }
    }
  }
}
