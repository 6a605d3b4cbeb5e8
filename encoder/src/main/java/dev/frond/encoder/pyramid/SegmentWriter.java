package dev.frond.encoder.pyramid;

import dev.frond.decoder.pyramid.Band;
import dev.frond.decoder.pyramid.Contexts;
import dev.frond.decoder.pyramid.Forecast;
import dev.frond.decoder.pyramid.Settings;
import dev.frond.decoder.pyramid.Training;
import dev.frond.decoder.pyramid.Trellis;
import dev.frond.encoder.internal.BitCost;
import dev.frond.encoder.internal.RangeEncoder;
import dev.frond.fixed.Fixed;

/** Writes one segment: the mirror of the decoder's {@code SegmentReader}. */
final class SegmentWriter {
  private static final float OPENING_BITS = 16;

  private final RangeEncoder encoder = new RangeEncoder();
  private final int[] models = new int[Contexts.WITH_ALPHA];
  private final Observer observer;
  private boolean opened;

  SegmentWriter(Training training, Observer observer) {
    this.observer = observer;
    training.prime(models, models.length);
  }

  /** Returns what a first one costs beyond its model: a segment of only zeros takes no bytes. */
  float openingCost() {
    return opened ? 0 : OPENING_BITS;
  }

  /** Returns the bits that a decision would cost now. */
  float cost(int context, int bit) {
    return BitCost.of(models[context], bit);
  }

  void settings(int packed) {
    encoder.bits(Settings.BITS, packed);
  }

  boolean flag(int context, boolean set) {
    observer.decision(context, set ? 1 : 0);
    encoder.bit(models, context, set ? 1 : 0);
    opened |= set;
    return set;
  }

  void symbol(int first, int depth, int symbol) {
    int leaf = (1 << depth) | symbol;
    for (int i = depth - 1; i >= 0; i--) {
      flag(first + (leaf >> (i + 1)) - 1, ((leaf >> i) & 1) != 0);
    }
  }

  void signedNumber(int first, int number) {
    observeNumber(first, Math.abs(number));
    encoder.signedNumber(models, first, Contexts.NUMBER, number);
  }

  /** Writes a row of signed indices, and lists its corrections as a source returns them. */
  int row(Band band, int[] indices, int[] found) {
    Forecast forecast = band.forecast;
    int set = forecast.set;
    int count = 0;
    int state = 0;
    int trail = 0;
    int left = 0;
    int beforeLeft = 0;
    for (int start = 0; start < band.width; start += Forecast.GROUP) {
      int end = Math.min(start + Forecast.GROUP, band.width);
      int x = start;
      int known = -1;
      int quietness = forecast.quietness(start);
      if (quietness >= 0) {
        while (x < end && indices[x] == 0) {
          x++;
        }
        if (flag(forecast.groupContext(quietness, trail), x < end)) {
          for (int i = start; i <= x && i < end - 1; i++) {
            encoder.bit(forecast.chanceOfFirst(i), i == x ? 1 : 0);
          }
          known = x;
        }
        state = 0;
        trail = 0;
        left = 0;
        beforeLeft = 0;
      }
      for (; x < end; x++) {
        int size = forecast.size(x, trail);
        int context = set + 2 * size + (state & 1);
        int index = Math.abs(indices[x]);
        int multiple = 0;
        if (x == known || flag(Contexts.NONZERO + context, index != 0)) {
          index(set, size, context, index);
          int lean = forecast.lean(x, left, beforeLeft);
          flag(forecast.signContext(lean), (indices[x] < 0) != (lean < 0));
          multiple = Integer.signum(indices[x]) * Trellis.multiple(state, index);
          found[count++] = x;
          found[count++] = multiple;
        }
        state = Trellis.next(state, index);
        trail = Forecast.trail(trail, Math.abs(multiple));
        beforeLeft = left;
        left = multiple;
      }
    }
    return count;
  }

  byte[] finish() {
    return encoder.finish();
  }

  private void index(int set, int size, int context, int index) {
    int plain = Contexts.plainBits(size);
    int high = (index - 1) >> plain;
    flag(Contexts.OVER_ONE + context, high > 0);
    for (int i = 1; i <= high && i < Contexts.MAX_UNARY; i++) {
      flag(set + Contexts.LARGER + 2 * size + (i > 1 ? 1 : 0), i < high);
    }
    if (high >= Contexts.MAX_UNARY) {
      observeNumber(Contexts.ESCAPE, high - Contexts.MAX_UNARY);
      encoder.number(models, Contexts.ESCAPE, Contexts.NUMBER, high - Contexts.MAX_UNARY);
    }
    encoder.bits(plain, index - 1);
  }

  private void observeNumber(int first, int number) {
    int exponent = Fixed.bitLength(number + 1) - 1;
    for (int i = 0; i <= exponent; i++) {
      observer.decision(first + Math.min(i, Contexts.NUMBER - 1), i < exponent ? 1 : 0);
    }
  }
}
