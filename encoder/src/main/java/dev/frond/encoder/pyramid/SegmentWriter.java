package dev.frond.encoder.pyramid;

import dev.frond.decoder.pyramid.Band;
import dev.frond.decoder.pyramid.Contexts;
import dev.frond.decoder.pyramid.Settings;
import dev.frond.decoder.pyramid.Training;
import dev.frond.decoder.pyramid.Trellis;
import dev.frond.encoder.internal.BitCost;
import dev.frond.encoder.internal.RangeEncoder;
import dev.frond.fixed.Fixed;

/** Writes one segment: the mirror of the decoder's {@code SegmentReader}. */
final class SegmentWriter {
  private final RangeEncoder encoder = new RangeEncoder();
  private final int[] models = new int[Contexts.WITH_ALPHA];
  private final Observer observer;

  SegmentWriter(Training training, Observer observer) {
    this.observer = observer;
    training.prime(models, models.length);
  }

  /** Returns the bits that a decision would cost now. */
  float cost(int context, int bit) {
    return BitCost.of(models[context], bit);
  }

  void settings(Settings settings) {
    encoder.bits(Settings.STEP_CODE_BITS, settings.stepCode);
    encoder.bits(Settings.CHROMA_BITS, settings.chroma);
    encoder.bits(Settings.MASKING_BITS, settings.masking);
    encoder.bits(Settings.DERINGING_BITS, settings.deringing);
  }

  boolean flag(int context, boolean set) {
    observer.decision(context, set ? 1 : 0);
    encoder.bit(models, context, set ? 1 : 0);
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

  /** Writes a row of signed indices that has at least one, and adds them to the band. */
  void row(Band band, int[] indices) {
    int set = Contexts.set(band.plane);
    int[] multiples = new int[band.width];
    int state = 0;
    int trail = 0;
    for (int start = 0; start < band.width; start += Band.GROUP) {
      int end = Math.min(start + Band.GROUP, band.width);
      int x = start;
      int known = -1;
      int quietness = band.quietness(start);
      if (quietness >= 0) {
        while (x < end && indices[x] == 0) {
          x++;
        }
        if (flag(band.groupContext(quietness, trail), x < end)) {
          symbol(set + Contexts.FIRST_IN_GROUP, 3, x - start);
          known = x;
        }
        state = 0;
        trail = 0;
      }
      for (; x < end; x++) {
        int size = band.size(x, trail);
        int context = set + 2 * size + (state & 1);
        int index = Math.abs(indices[x]);
        if (x == known || flag(Contexts.NONZERO + context, index != 0)) {
          index(set, size, context, index);
          int from = known < 0 ? 0 : known;
          int lean =
              band.lean(
                  x, x - 1 >= from ? multiples[x - 1] : 0, x - 2 >= from ? multiples[x - 2] : 0);
          flag(band.signContext(lean), (indices[x] < 0) != (lean < 0));
          multiples[x] = Integer.signum(indices[x]) * Trellis.multiple(state, index);
          band.add(x, multiples[x]);
        }
        state = Trellis.next(state, index);
        trail = Band.trail(trail, Math.abs(multiples[x]));
      }
    }
    observer.row(band, multiples);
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
