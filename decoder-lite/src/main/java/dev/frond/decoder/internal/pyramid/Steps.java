package dev.frond.decoder.internal.pyramid;

import dev.frond.fixed.Fixed;

/**
 * A quantiser's step is named by its code, a logarithm with 32 codes to the octave, so that scaling
 * a step is adding to its code.
 */
public final class Steps {
  public static final int OCTAVE = 32;

  /** A step has this many more fractional bits than a sample. */
  public static final int BITS = 4;

  static final int MAX_CODE = 13 * OCTAVE;
  private static final int MIN_CODE = -2 * OCTAVE;

  private Steps() {}

  /** Returns a step in Q10 grey levels: a quarter of one at code 0, and at most 2^11. */
  public static int size(int code) {
    int above = Fixed.clamp(code, MIN_CODE, MAX_CODE) - MIN_CODE;
    int fraction = above % OCTAVE;
    // A parabola that is within 0.5 % of 2^(fraction / 32), in Q10.
    int mantissa = 1024 + ((fraction * (672 + 11 * fraction)) >> 5);
    return (mantissa << (above / OCTAVE)) >> 4;
  }
}
