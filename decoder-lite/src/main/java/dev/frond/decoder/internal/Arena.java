package dev.frond.decoder.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands out zeroed arrays, at least as long as asked for, and hands the same ones out again after
 * {@link #rewind}. Separate arrays, rather than slices of one, are what lets a JIT vectorise.
 * Whatever takes buffers also does work, so it finds the {@link Meter} for that here too.
 */
public final class Arena {
  private final Pool bytes = new Pool(Byte.BYTES);
  private final Pool shorts = new Pool(Short.BYTES);
  private final Pool ints = new Pool(Integer.BYTES);
  private final Pool longs = new Pool(Long.BYTES);
  private final Pool[] pools = {bytes, shorts, ints, longs};
  private final List<Arena> parts = new ArrayList<>();
  private final boolean measuring;

  /**
   * This arena, or the one that it is a part of. That one has the meter, the size and the limit.
   */
  private final Arena whole;

  private int partsTaken;
  private Meter meter = new Meter(null);
  private long limit = Long.MAX_VALUE;
  private long sizeBytes;
  private boolean overflowed;

  private Arena(boolean measuring, @Nullable Arena whole) {
    this.whole = whole == null ? this : whole;
    this.measuring = measuring;
  }

  /** Returns an arena of real arrays. */
  public static Arena allocating() {
    return new Arena(false, null);
  }

  /** Returns an arena that only adds up {@link #sizeBytes}, and hands out empty arrays. */
  public static Arena measuring() {
    return new Arena(true, null);
  }

  /** Returns the size of all its arrays. */
  public long sizeBytes() {
    return sizeBytes;
  }

  /** Returns the meter of the decoding that these arrays serve. */
  public Meter meter() {
    return whole.meter;
  }

  /** Takes an array of bytes. */
  public byte[] bytes(int length) {
    return (byte[]) take(bytes, length);
  }

  /** Takes an array of shorts. */
  public short[] shorts(int length) {
    return (short[]) take(shorts, length);
  }

  /** Takes an array of ints. */
  public int[] ints(int length) {
    return (int[]) take(ints, length);
  }

  /** Takes an array of longs. */
  public long[] longs(int length) {
    return (long[]) take(longs, length);
  }

  /** Takes {@code count} arrays of ints. */
  public int[][] intRows(int count, int length) {
    int[][] rows = new int[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = ints(length);
    }
    return rows;
  }

  /** Takes arenas whose arrays count toward this one, and each of which can {@link #reuse} them. */
  public Arena[] parts(int count) {
    Arena[] taken = new Arena[count];
    for (int i = 0; i < count; i++, partsTaken++) {
      if (partsTaken == parts.size()) {
        parts.add(new Arena(measuring, whole));
      }
      taken[i] = parts.get(partsTaken).reuse();
    }
    return taken;
  }

  /** Starts to hand out the same arrays again, as for the next tile, and returns this arena. */
  public Arena reuse() {
    partsTaken = 0;
    for (Pool pool : pools) {
      pool.rewind();
    }
    return this;
  }

  /**
   * Makes every array available to a new decoding, and returns this arena.
   *
   * @param limit the most bytes to hold; see {@link #hasOverflowed}
   */
  public Arena rewind(Meter meter, long limit) {
    this.meter = meter;
    this.limit = limit;
    overflowed = false;
    return reuse();
  }

  /**
   * Whether an array was refused for the limit, and an empty one handed out in its place. Those of
   * an earlier decoding were in the way: {@link #release} them and start again.
   */
  public boolean hasOverflowed() {
    return overflowed;
  }

  /** Lets go of every array. */
  public void release() {
    sizeBytes = 0;
    parts.clear();
    partsTaken = 0;
    for (Pool pool : pools) {
      pool.release();
    }
  }

  private Object take(Pool pool, int length) {
    long grown = whole.sizeBytes + pool.growthFor(length);
    whole.overflowed |= grown > whole.limit;
    if (whole.overflowed) {
      return pool.allocate(0);
    }
    whole.sizeBytes = grown;
    return pool.take(length, measuring);
  }
}
