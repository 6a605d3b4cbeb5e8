package dev.frond.decoder.collage;

import dev.frond.decoder.internal.Container;
import dev.frond.fixed.RangeDecoder;

/** Reads a segment. Past a cut every decision is zero, which continues the picture flat. */
final class SegmentReader extends BitChannel {
  private final RangeDecoder decoder;
  private final boolean cut;

  SegmentReader(Container container, int segment) {
    decoder = container.segment(segment);
    cut = container.isCut(segment);
  }

  @Override
  public int bit(int[] models, int index, int ignored) {
    return cut && decoder.isExhausted() ? 0 : decoder.bit(models, index);
  }

  @Override
  public int bits(int count, int ignored) {
    return cut && decoder.isExhausted() ? 0 : decoder.bits(count);
  }
}
