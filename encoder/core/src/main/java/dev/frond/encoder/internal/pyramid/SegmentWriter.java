package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Contexts;
import dev.frond.decoder.internal.pyramid.FieldChannel;
import dev.frond.decoder.internal.pyramid.MagnitudeContext;
import dev.frond.decoder.internal.pyramid.Residuals;
import dev.frond.decoder.internal.pyramid.SignContext;
import dev.frond.decoder.internal.pyramid.Subband;
import dev.frond.decoder.internal.pyramid.TrainedTables;
import dev.frond.decoder.internal.pyramid.Trellis;
import dev.frond.encoder.internal.BitCost;
import dev.frond.encoder.internal.RangeEncoder;
import dev.frond.fixed.Fixed;
import dev.frond.fixed.RangeDecoder;

/** Writes one segment: the mirror of the decoder's {@code SegmentReader}. */
final class SegmentWriter implements FieldChannel {
  private static final float OPENING_BITS = 16;

  /** Hears of all that is written here. */
  final TrainingObserver observer;

  private final RangeEncoder encoder = new RangeEncoder();
  private final int[] models = new int[Contexts.WITH_ALPHA];
  private boolean opened;

  SegmentWriter(TrainedTables tables, TrainingObserver observer) {
    this.observer = observer;
    tables.prime(models, models.length);
  }

  /** Returns what a first one costs beyond its model: a segment of only zeros takes no bytes. */
  float openingCost() {
    return opened ? 0 : OPENING_BITS;
  }

  /** Returns the bits that a decision would cost now. */
  float cost(int context, int bit) {
    return BitCost.of(models[context], bit);
  }

  /** Returns the bits that {@link #signedNumber} would cost now. */
  float signedNumberCost(int first, int number) {
    int exponent = Fixed.bitLength(Math.abs(number) + 1) - 1;
    float bits = number == 0 ? 0 : exponent + 1;
    for (int i = 0; i <= exponent; i++) {
      bits += cost(first + Math.min(i, Contexts.NUMBER - 1), i < exponent ? 1 : 0);
    }
    return bits;
  }

  @Override
  public int field(int bits, int value) {
    encoder.bits(bits, value);
    return value;
  }

  @Override
  public boolean decision(int chance, boolean value) {
    encoder.bit(chance, value ? 1 : 0);
    return value;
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

  /** Returns the model of a group's flag, or -1 if it has none. The row must be estimated. */
  static int groupModel(MagnitudeContext context, int start, int width, int left) {
    int dormant = context.dormantModel(start);
    if (dormant >= 0) {
      return dormant;
    }
    int estimate = 0;
    for (int x = start; x < Math.min(start + MagnitudeContext.GROUP, width); x++) {
      estimate += context.expected[x];
    }
    return context.quietModel(start, estimate, left);
  }

  /** Writes a row of signed indices, and lists its residuals. */
  void row(Subband band, int[] indices, Residuals out) {
    magnitudes(band.magnitudes, band.width, indices, out);
    SignContext signs = band.signs();
    if (signs == null) {
      plainSigns(out);
      return;
    }
    for (int i = 0; i < out.count; i++) {
      int lean = signs.lean(out, i);
      steadyFlag(signs.context(lean), out.multiples[i] < 0 != lean < 0);
    }
  }

  byte[] finish() {
    return encoder.finish();
  }

  private void magnitudes(MagnitudeContext context, int width, int[] indices, Residuals out) {
    int state = 0;
    int left = 0;
    for (int x = 0; x < width; ) {
      int end = Math.min(x + MagnitudeContext.GROUP, width);
      int flag = groupModel(context, x, width, left);
      int known = -1;
      if (flag >= 0) {
        known = flaggedGroup(context, x, flag, indices);
        x = known;
        state = 0;
        left = 0;
      }
      for (; x < end; x++) {
        int magnitudeClass = MagnitudeContext.classOf(context.expected[x], left);
        int model = context.set + 2 * magnitudeClass + (state & 1);
        int index = Math.abs(indices[x]);
        int multiple = 0;
        if (x == known || steadyFlag(Contexts.NONZERO + model, index != 0)) {
          index(magnitudeClass, model, index);
          multiple = Trellis.multiple(state, index);
          out.add(x, Integer.signum(indices[x]) * multiple);
        }
        state = Trellis.next(state, index);
        left = context.left(left, multiple);
      }
    }
  }

  /** Writes where a group's first residual is, and returns that column or the group's end. */
  private int flaggedGroup(MagnitudeContext context, int start, int flag, int[] indices) {
    int end = start + MagnitudeContext.GROUP;
    int first = start;
    while (first < end && indices[first] == 0) {
      first++;
    }
    if (steadyFlag(flag, first < end)) {
      int rest = context.shares(start);
      for (int x = start; x <= first && x < end - 1; rest -= context.share(x++)) {
        encoder.bit(MagnitudeContext.chanceOfFirst(context.share(x), rest), x == first ? 1 : 0);
      }
    }
    return first;
  }

  private void plainSigns(Residuals residuals) {
    for (int i = 0; i < residuals.count; ) {
      int batch = Math.min(residuals.count - i, RangeDecoder.MAX_PLAIN_BITS);
      int signs = 0;
      for (int bit = 0; bit < batch; bit++, i++) {
        signs |= (residuals.multiples[i] >>> 31) << bit;
      }
      encoder.plainBits(batch, signs);
    }
  }

  private boolean steadyFlag(int context, boolean set) {
    observer.decision(context, set ? 1 : 0);
    encoder.steadyBit(models, context, set ? 1 : 0);
    return set;
  }

  private void index(int magnitudeClass, int context, int index) {
    int plain = Contexts.plainBits(magnitudeClass);
    int high = (index - 1) >> plain;
    steadyFlag(Contexts.OVER_ONE + context, high > 0);
    for (int i = 1; i <= high && i < Contexts.MAX_UNARY; i++) {
      steadyFlag(Contexts.LARGER + (context & ~1) + (i > 1 ? 1 : 0), i < high);
    }
    if (high >= Contexts.MAX_UNARY) {
      observeNumber(Contexts.ESCAPE, high - Contexts.MAX_UNARY);
      encoder.number(models, Contexts.ESCAPE, Contexts.NUMBER, high - Contexts.MAX_UNARY);
    }
    encoder.plainBits(plain, index - 1);
  }

  private void observeNumber(int first, int number) {
    int exponent = Fixed.bitLength(number + 1) - 1;
    for (int i = 0; i <= exponent; i++) {
      observer.decision(first + Math.min(i, Contexts.NUMBER - 1), i < exponent ? 1 : 0);
    }
  }
}
