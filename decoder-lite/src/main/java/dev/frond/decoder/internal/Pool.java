package dev.frond.decoder.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An {@link Arena}'s arrays of one type, in the order in which they are taken. */
final class Pool {
  /** What an array costs beyond its elements: a header, padding and references to it. */
  private static final int ARRAY_OVERHEAD = 28;

  private final List<Object> arrays = new ArrayList<>();
  private final int elementBytes;
  private int[] lengths = new int[0];
  private int taken;

  /** Holds the arrays of whole numbers of this size. */
  Pool(int elementBytes) {
    this.elementBytes = elementBytes;
  }

  /** Returns the bytes that {@link #take} would add. */
  long growthFor(int length) {
    return taken == arrays.size()
        ? ARRAY_OVERHEAD + (long) length * elementBytes
        : (long) Math.max(0, length - lengths[taken]) * elementBytes;
  }

  /**
   * Returns the next array, grown to at least this length and zeroed that far. If {@code
   * measuring}, it is empty and only counts as that long.
   */
  Object take(int length, boolean measuring) {
    int slot = taken++;
    if (slot == arrays.size()) {
      lengths = slot < lengths.length ? lengths : Arrays.copyOf(lengths, 2 * slot + 8);
      lengths[slot] = 0;
      arrays.add(allocate(0));
    }
    if (lengths[slot] < length) {
      if (!measuring) {
        // The old array goes first, so that the heap never needs room for both.
        arrays.set(slot, allocate(0));
        arrays.set(slot, allocate(length));
      }
      lengths[slot] = length;
    } else if (!measuring) {
      zero(arrays.get(slot), length);
    }
    return arrays.get(slot);
  }

  void rewind() {
    taken = 0;
  }

  void release() {
    arrays.clear();
    taken = 0;
  }

  Object allocate(int length) {
    switch (elementBytes) {
      case Byte.BYTES:
        return new byte[length];
      case Short.BYTES:
        return new short[length];
      case Integer.BYTES:
        return new int[length];
      default:
        return new long[length];
    }
  }

  private void zero(Object array, int count) {
    switch (elementBytes) {
      case Byte.BYTES:
        Arrays.fill((byte[]) array, 0, count, (byte) 0);
        break;
      case Short.BYTES:
        Arrays.fill((short[]) array, 0, count, (short) 0);
        break;
      case Integer.BYTES:
        Arrays.fill((int[]) array, 0, count, 0);
        break;
      default:
        Arrays.fill((long[]) array, 0, count, 0);
    }
  }
}
