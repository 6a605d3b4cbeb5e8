package dev.frond.decoder.internal.pyramid;

import dev.frond.fixed.Fixed;

/** The fields that open the first segment. They give the code of every {@link Steps step}. */
public final class PyramidHeader {
  /** The tilt at which the steps are those of the {@link VersionConstants}. */
  public static final int FULL_TILT = 8;

  /** That of a placeholder, which sends none. Under so large a step no map invents detail. */
  static final PyramidHeader NONE =
      new PyramidHeader(1, true, Steps.MAX_CODE, 0, 0, 0, 0, false, 0, false, 0);

  /** A level's errors spread twice as far as the next one's, so its step is about half. */
  private static final int PER_LEVEL = 30;

  /** The version of the format, which says what fields there are and how alpha is predicted. */
  final int version;

  /** Format 3 may take those of either version before it. */
  public final VersionConstants constants;

  /** The code of luma's step at level 0, before its tilt. */
  public final int stepCode;

  /** How much coarser chroma's step is, in eighths of an octave. */
  private final int chroma;

  /** How strongly the step grows with local contrast. */
  private final int masking;

  /** The strength of the filter against ringing; 0 is off. */
  final int deringing;

  /** How readily residuals are skipped in groups, which is faster and costs bytes. */
  final int skipping;

  public final boolean maps;

  /** How much of the version's tilt the steps take, in eighths. */
  private final int tilt;

  /** Whether the planes hold colour times alpha. */
  final boolean premultiplied;

  /** How coarse alpha's steps are in format 3; at 0 every step is 1. */
  final int alphaGrade;

  /** Takes the fields, each within the bits that {@link #through} gives it. */
  public PyramidHeader(
      int version,
      boolean flat,
      int stepCode,
      int chroma,
      int masking,
      int deringing,
      int skipping,
      boolean maps,
      int tilt,
      boolean premultiplied,
      int alphaGrade) {
    this.version = version;
    constants = flat ? VersionConstants.FLAT : VersionConstants.PERCEPTUAL;
    this.stepCode = stepCode;
    this.chroma = chroma;
    this.masking = masking;
    this.deringing = deringing;
    this.skipping = skipping;
    this.maps = maps;
    this.tilt = tilt;
    this.premultiplied = premultiplied;
    this.alphaGrade = alphaGrade;
  }

  /** Sends the fields through a channel, and returns what came out. */
  public PyramidHeader through(FieldChannel channel, int version) {
    return new PyramidHeader(
        version,
        version > 2 ? flag(channel, constants == VersionConstants.FLAT) : version == 1,
        channel.field(9, stepCode),
        channel.field(3, chroma),
        channel.field(3, masking),
        channel.field(2, deringing),
        channel.field(2, skipping),
        flag(channel, maps),
        version > 1 ? channel.field(4, tilt) : 0,
        version > 2 && flag(channel, premultiplied),
        version > 2 ? channel.field(7, alphaGrade) : 0);
  }

  /** Returns the code of a plane's step. */
  public int code(int level, int plane) {
    int offset = Fixed.roundShift(tilt * constants.tilt(level, plane), 3);
    return stepCode - level * PER_LEVEL + offset + (plane == 0 ? 0 : chroma * Steps.OCTAVE / 8);
  }

  /** Returns the 64ths of a code that a level's step gains for a quarter octave of contrast. */
  int masking(int level) {
    return masking * constants.masking(level);
  }

  private static boolean flag(FieldChannel channel, boolean set) {
    return channel.field(1, set ? 1 : 0) != 0;
  }
}
