package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Container;
import dev.frond.fixed.RangeDecoder;

/**
 * Reads a level's choices from its segment. Where there is none to read, past the end of a cut-off
 * file or beyond full size, the maps go on alone.
 */
public final class SegmentReader implements Source {

  // Maps and tint that no encoder has vouched for are taken with caution.
  private static final int UNCODED_STRENGTH = 40;
  private static final int UNCODED_TINT = 2;

  private final Scratch scratch;
  private final int[] models;
  private RangeDecoder decoder = new RangeDecoder(new byte[0], 0, 0);
  private boolean cut = true;

  /** Starts without a segment. The models have room for {@link Contexts#WITH_ALPHA}, if need be. */
  public SegmentReader(Scratch scratch, int[] models) {
    this.scratch = scratch;
    this.models = models;
  }

  /** Starts on a loaded segment. The first one begins with the settings, which the scratch gets. */
  public void open(Container container, int segment) {
    decoder = container.segment(segment);
    cut = container.isCut(segment);
    scratch.training.prime(models, container.alpha ? Contexts.WITH_ALPHA : Contexts.TRAINED);
    if (segment == 0) {
      scratch.use(new Settings(decoder.bits(Settings.BITS)));
    }
  }

  @Override
  public int baseCorrection(int plane, int x, int y, int prediction, int step) {
    int first = Contexts.set(plane) + Contexts.BASE;
    int correction = decoder.signedNumber(models, first, Contexts.NUMBER);
    return hasEnded() ? 0 : correction;
  }

  @Override
  public int shrinkStrength(ShrinkMaps maps, int cell) {
    return hasEnded()
        ? UNCODED_STRENGTH
        : ShrinkMaps.FULL * decoder.bit(models, maps.context(cell));
  }

  @Override
  public int tintGain(Tint tint, int plane) {
    return hasEnded() ? UNCODED_TINT : decoder.symbol(models, tint.context(plane), 2);
  }

  @Override
  public boolean refinesAlpha(Rows level, int y) {
    return !hasEnded() && decoder.bit(models, Contexts.ALPHA_ROW) != 0;
  }

  @Override
  public int alpha(int x, int y, int prediction, int step, int context) {
    if (hasEnded()) {
      return prediction;
    }
    int classes = Alpha.classContext(context);
    if (decoder.bit(models, classes) != 0) {
      return decoder.bit(models, classes + 1) == 0 ? Alpha.CLEAR : Alpha.OPAQUE;
    }
    int first = Alpha.correctionContext(context);
    return Alpha.partial(prediction, decoder.signedNumber(models, first, Contexts.NUMBER), step);
  }

  @Override
  public int correct(Band band, int[] found) {
    if (hasEnded() || decoder.bit(models, band.forecast.rowContext()) == 0) {
      return 0;
    }
    band.foretell();
    int count = readRow(band.forecast, band.width, found);
    return hasEnded() ? 0 : count;
  }

  private boolean hasEnded() {
    return cut && decoder.isExhausted();
  }

  private int readRow(Forecast forecast, int width, int[] found) {
    RangeDecoder in = decoder;
    int count = 0;
    int state = 0;
    int trail = 0;
    int left = 0;
    int beforeLeft = 0;
    int known = -1;
    for (int x = 0; x < width; x++) {
      int quietness = x % Forecast.GROUP == 0 ? forecast.quietness(x) : -1;
      if (quietness >= 0) {
        int last = x + Forecast.GROUP - 1;
        boolean used = in.bit(models, forecast.groupContext(quietness, trail)) != 0;
        state = 0;
        trail = 0;
        left = 0;
        beforeLeft = 0;
        if (!used) {
          x = last;
          continue;
        }
        while (x < last && in.bit(forecast.chanceOfFirst(x)) == 0) {
          x++;
        }
        known = x;
      }
      int size = forecast.size(x, trail);
      int context = forecast.set + 2 * size + (state & 1);
      int index = 0;
      int multiple = 0;
      if (x == known || in.bit(models, Contexts.NONZERO + context) != 0) {
        index = readIndex(forecast.set, size, context);
        int lean = forecast.lean(x, left, beforeLeft);
        int negative = in.evenBit(models, forecast.signContext(lean)) ^ (lean >>> 31);
        multiple = (Trellis.multiple(state, index) ^ -negative) + negative;
        found[count++] = x;
        found[count++] = multiple;
      }
      state = Trellis.next(state, index);
      trail = Forecast.trail(trail, Math.abs(multiple));
      beforeLeft = left;
      left = multiple;
    }
    return count;
  }

  /** Reads an index from 1 to 2^20: its high part in unary, and then its plain bits. */
  private int readIndex(int set, int size, int context) {
    int high = decoder.bit(models, Contexts.OVER_ONE + context);
    if (high != 0) {
      int larger = set + Contexts.LARGER + 2 * size;
      while (high < Contexts.MAX_UNARY && decoder.bit(models, larger + (high > 1 ? 1 : 0)) != 0) {
        high++;
      }
      if (high == Contexts.MAX_UNARY) {
        high += Math.min(decoder.number(models, Contexts.ESCAPE, Contexts.NUMBER), 1 << 16);
      }
    }
    int plain = Contexts.plainBits(size);
    return 1 + (high << plain) + decoder.bits(plain);
  }
}
