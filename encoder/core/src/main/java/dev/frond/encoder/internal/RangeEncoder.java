package dev.frond.encoder.internal;

import dev.frond.fixed.BitModel;
import dev.frond.fixed.Fixed;
import dev.frond.fixed.RangeDecoder;
import java.util.Arrays;

/** Writes what {@link RangeDecoder} reads; each method mirrors the one of its name there. */
public final class RangeEncoder {
  private static final long WINDOW = 1L << 32;

  /** The window is a byte wider than the first range, so byte 0 is always zero and is dropped. */
  private byte[] bytes = new byte[256];

  private int length;
  private int settled;
  private long low;
  private int range = RangeDecoder.INITIAL_RANGE;

  /** Encodes a bit with the model at {@code index}, and updates that model. */
  public void bit(int[] models, int index, int bit) {
    int model = models[index];
    bit(BitModel.probability(model), bit);
    models[index] = BitModel.update(model, bit);
  }

  /** Encodes a bit whose probability of being one is 1 to 32767 in Q15. */
  public void bit(int probability, int bit) {
    int ones = (range >>> BitModel.PROBABILITY_BITS) * probability;
    if (bit == 0) {
      range -= ones;
    } else {
      low += range - ones;
      range = ones;
    }
    normalise();
  }

  /** Encodes a bit with the model at {@code index}, and updates that model at a fixed rate. */
  public void steadyBit(int[] models, int index, int bit) {
    bit(BitModel.probability(models[index]), bit);
    models[index] = BitModel.updateSteadily(models[index], bit);
  }

  /** Encodes the lowest 0 to 8 bits of a value at even odds, in one step. */
  public void plainBits(int count, int value) {
    range >>>= count;
    low += (long) range * (value & ((1 << count) - 1));
    normalise();
  }

  /** Encodes the lowest {@code count} bits of a value at even odds. */
  public void bits(int count, int value) {
    for (int i = count - 1; i >= 0; i--) {
      bit(1 << (BitModel.PROBABILITY_BITS - 1), (value >>> i) & 1);
    }
  }

  /** Encodes a symbol of {@code depth} bits through a tree of models. */
  public void symbol(int[] models, int first, int depth, int symbol) {
    int leaf = (1 << depth) | symbol;
    for (int i = depth - 1; i >= 0; i--) {
      bit(models, first + (leaf >> (i + 1)) - 1, (leaf >> i) & 1);
    }
  }

  /** Encodes a number from 0 to 2^31 - 2. */
  public void number(int[] models, int first, int count, int number) {
    int exponent = Fixed.bitLength(number + 1) - 1;
    for (int i = 0; i <= exponent && i < RangeDecoder.MAX_EXPONENT; i++) {
      bit(models, first + Math.min(i, count - 1), i < exponent ? 1 : 0);
    }
    bits(exponent, number + 1);
  }

  /** Encodes a number and its sign. */
  public void signedNumber(int[] models, int first, int count, int number) {
    number(models, first, count, Math.abs(number));
    if (number != 0) {
      bits(1, number >>> 31);
    }
  }

  /** Returns how many bytes have left the window, up to the last one that is not zero. */
  public int settledBytes() {
    return settled;
  }

  /** Returns the fewest bytes that decode to what was encoded. Encode nothing afterwards. */
  public byte[] finish() {
    long unit = WINDOW;
    while (((low + unit - 1) & -unit) >= low + range) {
      unit >>= 1;
    }
    low = (low + unit - 1) & -unit;
    for (int i = 0; i < 4; i++) {
      shiftOut();
    }
    while (length > 1 && bytes[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOfRange(bytes, 1, length);
  }

  private void normalise() {
    while (range < RangeDecoder.MIN_RANGE) {
      range <<= 8;
      shiftOut();
    }
  }

  private void shiftOut() {
    if (low >= WINDOW) {
      int at = length - 1;
      while (++bytes[at] == 0) {
        at--;
      }
    }
    if (length == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * length);
    }
    bytes[length++] = (byte) (low >> 24);
    settled = bytes[length - 1] == 0 ? settled : length - 1;
    low = (low << 8) & (WINDOW - 1);
  }
}
