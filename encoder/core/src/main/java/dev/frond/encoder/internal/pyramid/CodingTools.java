package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.PyramidHeader;
import dev.frond.fixed.Fixed;

/**
 * The choices for a picture that hold at every step size. {@link PyramidHeader} says what they
 * mean, and each stays within its field there.
 *
 * @param version of the format; only 2 has half chroma and a tilt
 */
record CodingTools(
    int version,
    boolean maps,
    boolean halfChroma,
    int deringing,
    int chroma,
    int masking,
    int tilt) {
  static final int MOST_DERINGING = 3;

  /** Returns the usual choices for the highest PSNR. */
  static CodingTools forPsnr(boolean maps) {
    return new CodingTools(1, maps, false, MOST_DERINGING, 2, 5, 0);
  }

  /** Returns the usual choices for the eye. */
  static CodingTools forTheEye(int version, boolean maps) {
    return version == 1
        ? new CodingTools(1, maps, false, 0, 1, 7, 0)
        : new CodingTools(2, maps, true, 0, 2, 3, PyramidHeader.FULL_TILT);
  }

  /** On flat ground nothing hides ripples, and the sharp edges are all that there is to see. */
  CodingTools forGraphics() {
    return withDeringing(MOST_DERINGING)
        .withChroma(chroma - 1)
        .withMasking(masking - 1)
        .withTilt(tilt - 3);
  }

  CodingTools withFullChroma() {
    return new CodingTools(version, maps, false, deringing, chroma, masking, tilt);
  }

  /** Only a picture with full chroma can be deringed. */
  CodingTools withDeringing(int grade) {
    return new CodingTools(version, maps, halfChroma && grade == 0, grade, chroma, masking, tilt);
  }

  CodingTools withChroma(int eighths) {
    return new CodingTools(
        version, maps, halfChroma, deringing, Fixed.clamp(eighths, 0, 7), masking, tilt);
  }

  CodingTools withMasking(int grade) {
    return new CodingTools(
        version, maps, halfChroma, deringing, chroma, Fixed.clamp(grade, 0, 7), tilt);
  }

  CodingTools withTilt(int eighths) {
    int most = version == 1 ? 0 : 15;
    return new CodingTools(
        version, maps, halfChroma, deringing, chroma, masking, Fixed.clamp(eighths, 0, most));
  }
}
