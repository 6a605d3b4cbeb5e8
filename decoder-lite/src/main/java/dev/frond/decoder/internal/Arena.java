package dev.frond.decoder.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Hands out zeroed arrays, at least as long as asked for, and hands the same ones out again after
 * {@link #rewind}. Separate arrays, rather than slices of one, are what lets a JIT vectorise.
 */
public final class Arena {
  /** What an array costs beyond its elements: a header, padding and references to it. */
  private static final int ARRAY_OVERHEAD = 28;

  private static final int BYTES = 0;
  private static final int SHORTS = 1;
  private static final int INTS = 2;
  private static final int LONGS = 3;

  /** The arrays of the four element types, whose numbers are the log of their sizes. */
  private final List<List<Object>> pools = new ArrayList<>();

  private final int[] taken = new int[4];
  private final boolean measuring;
  private long bytes;

  private Arena(boolean measuring) {
    this.measuring = measuring;
    release();
  }

  /** Returns an arena of real arrays. */
  public static Arena allocating() {
    return new Arena(false);
  }

  /** Returns an arena that only adds up {@link #bytes()}, and hands out empty arrays. */
  public static Arena measuring() {
    return new Arena(true);
  }

  /** Returns the size of all its arrays. */
  public long bytes() {
    return bytes;
  }

  /** Takes an array of bytes. */
  public byte[] bytes(int length) {
    return (byte[]) take(BYTES, length);
  }

  /** Takes an array of shorts. */
  public short[] shorts(int length) {
    return (short[]) take(SHORTS, length);
  }

  /** Takes an array of ints. */
  public int[] ints(int length) {
    return (int[]) take(INTS, length);
  }

  /** Takes an array of longs. */
  public long[] longs(int length) {
    return (long[]) take(LONGS, length);
  }

  /** Takes {@code count} arrays of ints. */
  public int[][] intRows(int count, int length) {
    int[][] rows = new int[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = ints(length);
    }
    return rows;
  }

  /** Makes every array available again, and returns this arena. */
  public Arena rewind() {
    Arrays.fill(taken, 0);
    return this;
  }

  /** Lets go of every array. */
  public void release() {
    pools.clear();
    for (int type = BYTES; type <= LONGS; type++) {
      pools.add(new ArrayList<Object>());
    }
    bytes = 0;
  }

  private Object take(int type, int length) {
    if (measuring) {
      bytes += ARRAY_OVERHEAD + ((long) length << type);
      return create(type, 0);
    }
    List<Object> pool = pools.get(type);
    int slot = taken[type]++;
    if (slot == pool.size()) {
      pool.add(create(type, 0));
      bytes += ARRAY_OVERHEAD;
    }
    int held = clear(pool.get(slot), length);
    if (held < length) {
      pool.set(slot, create(type, length));
      bytes += (long) (length - held) << type;
    }
    return pool.get(slot);
  }

  private static Object create(int type, int length) {
    if (type == BYTES) {
      return new byte[length];
    }
    return type == SHORTS ? new short[length] : type == INTS ? new int[length] : new long[length];
  }

  /** Zeroes up to {@code count} elements, and returns the array's length. */
  private static int clear(Object array, int count) {
    if (array instanceof byte[]) {
      byte[] elements = (byte[]) array;
      Arrays.fill(elements, 0, Math.min(count, elements.length), (byte) 0);
      return elements.length;
    } else if (array instanceof short[]) {
      short[] elements = (short[]) array;
      Arrays.fill(elements, 0, Math.min(count, elements.length), (short) 0);
      return elements.length;
    } else if (array instanceof long[]) {
      long[] elements = (long[]) array;
      Arrays.fill(elements, 0, Math.min(count, elements.length), 0);
      return elements.length;
    }
    int[] elements = (int[]) array;
    Arrays.fill(elements, 0, Math.min(count, elements.length), 0);
    return elements.length;
  }
}
