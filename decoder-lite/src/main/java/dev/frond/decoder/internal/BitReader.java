package dev.frond.decoder.internal;

import dev.frond.fixed.RangeDecoder;

/** The reading direction of a {@link BitChannel}, over one segment. */
public final class BitReader extends BitChannel {
  private final RangeDecoder decoder;
  private final boolean cut;

  /** Starts on a segment that has been loaded. */
  public BitReader(Container container, int segment) {
    this(container, segment, 0);
  }

  /** Starts so many bytes into a segment that has been loaded. */
  public BitReader(Container container, int segment, int skipped) {
    decoder = container.segment(segment, skipped);
    cut = container.isCut(segment);
  }

  @Override
  public int bit(int[] models, int index, int ignored) {
    return decoder.bit(models, index);
  }

  @Override
  public int bits(int count, int ignored) {
    return decoder.bits(count);
  }

  /** Whether a byte was asked for that a cut-off file lacks, so that later bits mean nothing. */
  public boolean isPastCut() {
    return cut && decoder.isExhausted();
  }
}
