package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.internal.graphic.Odds;
import dev.frond.encoder.internal.RangeEncoder;

/** The writing direction of {@link Odds}. */
final class OddsWriter extends Odds {
  final RangeEncoder encoder = new RangeEncoder();

  @Override
  protected int code(int chance, boolean yes) {
    encoder.bit(chance, yes ? 1 : 0);
    return yes ? 1 : 0;
  }

  @Override
  protected int plainBits(int count, int value) {
    encoder.plainBits(count, value);
    return value & ((1 << count) - 1);
  }
}
