package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Container;
import dev.frond.fixed.RangeDecoder;

/**
 * Reads a level's choices from its segment. Where there is none to read, past the end of a cut-off
 * file or beyond full size, the maps go on alone.
 */
final class SegmentReader implements Source {
  private static final int ZOOM_STRENGTH = 1;
  private static final int ZOOM_TINT = 2;

  private final Scratch scratch;
  private final int[] models;
  private RangeDecoder decoder = new RangeDecoder(new byte[0], 0, 0);
  private boolean cut = true;

  SegmentReader(Scratch scratch, int[] models) {
    this.scratch = scratch;
    this.models = models;
  }

  void open(Container container, int segment) {
    decoder = container.segment(segment);
    cut = container.isCut(segment);
    scratch.training.prime(models, container.alpha ? Contexts.WITH_ALPHA : Contexts.TRAINED);
  }

  Settings settings() {
    return new Settings(
        decoder.bits(Settings.STEP_CODE_BITS),
        decoder.bits(Settings.CHROMA_BITS),
        decoder.bits(Settings.MASKING_BITS),
        decoder.bits(Settings.DERINGING_BITS));
  }

  @Override
  public int baseCorrection(int plane, int x, int y, int prediction, int step) {
    int first = Contexts.set(plane) + Contexts.BASE;
    int correction = decoder.signedNumber(models, first, Contexts.NUMBER);
    return hasEnded() ? 0 : correction;
  }

  @Override
  public int mapStrength(Maps maps, int cell, int pool) {
    if (hasEnded()) {
      return pool == Maps.COARSER ? ZOOM_STRENGTH : 0;
    }
    int context = maps.context(cell, pool, maps.strength(cell, Maps.COARSER));
    return decoder.bit(models, context) == 0 ? 0 : 1 + decoder.bit(models, context + 1);
  }

  @Override
  public int tintGain(Tint tint, int plane) {
    return hasEnded() ? ZOOM_TINT : decoder.symbol(models, tint.context(plane), 2);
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
  public void correct(Band band) {
    if (!hasEnded() && decoder.bit(models, band.rowContext()) != 0) {
      band.foretell();
      readRow(band);
      if (hasEnded()) {
        band.discard();
      }
    }
  }

  private boolean hasEnded() {
    return cut && decoder.isExhausted();
  }

  private void readRow(Band band) {
    int set = Contexts.set(band.plane);
    int state = 0;
    int trail = 0;
    int left = 0;
    int beforeLeft = 0;
    for (int start = 0; start < band.width; start += Band.GROUP) {
      int x = start;
      int known = -1;
      int quietness = band.quietness(start);
      if (quietness >= 0) {
        boolean used = decoder.bit(models, band.groupContext(quietness, trail)) != 0;
        state = 0;
        trail = 0;
        left = 0;
        beforeLeft = 0;
        if (!used) {
          continue;
        }
        x += decoder.symbol(models, set + Contexts.FIRST_IN_GROUP, 3);
        known = x;
      }
      for (int end = Math.min(start + Band.GROUP, band.width); x < end; x++) {
        int size = band.size(x, trail);
        int context = set + 2 * size + (state & 1);
        int index = 0;
        int multiple = 0;
        if (x == known || decoder.bit(models, Contexts.NONZERO + context) != 0) {
          index = readIndex(set, size, context);
          int lean = band.lean(x, left, beforeLeft);
          int negative = decoder.bit(models, band.signContext(lean)) ^ (lean >>> 31);
          multiple = (Trellis.multiple(state, index) ^ -negative) + negative;
          band.add(x, multiple);
        }
        state = Trellis.next(state, index);
        trail = Band.trail(trail, Math.abs(multiple));
        beforeLeft = left;
        left = multiple;
      }
    }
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
