package dev.frond.decoder.pyramid;

import dev.frond.fixed.Fixed;

/**
 * What the encoder chose for the whole picture. A step is named by its code, a logarithm with 32
 * codes to the octave, so that scaling a step is adding to its code.
 */
public final class Settings {
  public static final int OCTAVE = 32;

  /** A step has this many more fractional bits than a sample. */
  public static final int STEP_BITS = 4;

  public static final int STEP_CODE_BITS = 9;
  public static final int CHROMA_BITS = 3;
  public static final int MASKING_BITS = 2;
  public static final int DERINGING_BITS = 2;

  /** The size of the four fields, which open the first segment. */
  public static final int BITS = STEP_CODE_BITS + CHROMA_BITS + MASKING_BITS + DERINGING_BITS;

  private static final int MIN_CODE = -2 * OCTAVE;
  private static final int MAX_CODE = 14 * OCTAVE;
  private static final int LEVEL = 32;

  /** The code of luma's step at level 0. */
  public final int stepCode;

  /** How much coarser chroma's step is, in eighths of an octave. */
  public final int chroma;

  /** How strongly the step grows with local contrast. */
  public final int masking;

  /** The strength of the filter against ringing; 0 is off. */
  public final int deringing;

  /** Takes the fields as they are coded. */
  public Settings(int stepCode, int chroma, int masking, int deringing) {
    this.stepCode = stepCode;
    this.chroma = chroma;
    this.masking = masking;
    this.deringing = deringing;
  }

  /** Returns the code of a plane's step. A level's errors spread twice as far as the next one's. */
  public int code(int level, int plane) {
    return stepCode - level * LEVEL + (plane == 0 ? 0 : chroma * OCTAVE / 8);
  }

  /** Returns a step in Q10 grey levels: a quarter of one at code 0, and at most 2^12. */
  public static int step(int code) {
    int above = Fixed.clamp(code, MIN_CODE, MAX_CODE) - MIN_CODE;
    int fraction = above % OCTAVE;
    // A parabola that is within 0.5 % of 2^(fraction / 32), in Q10.
    int mantissa = 1024 + ((fraction * (672 + 11 * fraction)) >> 5);
    return (mantissa << (above / OCTAVE)) >> 4;
  }
}
