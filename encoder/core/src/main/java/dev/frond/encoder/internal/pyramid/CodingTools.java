package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.PyramidHeader;
import dev.frond.encoder.Picture;
import dev.frond.fixed.Fixed;

/**
 * The choices for a picture that hold at every step size. {@link PyramidHeader} says what they
 * mean, and each stays within its field there.
 *
 * @param version of the format
 * @param flat whether the constants are those of format 1, which has no half chroma and no tilt
 */
record CodingTools(
    int version,
    boolean flat,
    boolean premultiplied,
    boolean maps,
    boolean halfChroma,
    int deringing,
    int chroma,
    int masking,
    int tilt) {
  static final int MOST_DERINGING = 3;

  /** Returns the usual choices for the highest PSNR. */
  static CodingTools forPsnr(boolean maps) {
    return new CodingTools(1, true, false, maps, false, MOST_DERINGING, 2, 5, 0);
  }

  /** Returns the usual choices for the eye. */
  static CodingTools forTheEye(int version, boolean maps) {
    return version == 1
        ? new CodingTools(1, true, false, maps, false, 0, 1, 7, 0)
        : new CodingTools(2, false, false, maps, true, 0, 2, 3, PyramidHeader.FULL_TILT);
  }

  /** Returns these choices in the newest format allowed, if the picture gains by that. */
  CodingTools upTo(int newestVersion, Picture picture) {
    return newestVersion > 2 && picture.hasAlpha()
        ? inFormat3(Premultiplication.isNeeded(picture))
        : this;
  }

  /** Returns the same choices in format 3, which predicts alpha better. */
  CodingTools inFormat3(boolean premultiplied) {
    return new CodingTools(
        3, flat, premultiplied, maps, halfChroma, deringing, chroma, masking, tilt);
  }

  /** On flat ground nothing hides ripples, and the sharp edges are all that there is to see. */
  CodingTools forGraphics() {
    return withDeringing(MOST_DERINGING)
        .withChroma(chroma - 1)
        .withMasking(masking - 1)
        .withTilt(tilt - 3);
  }

  CodingTools withFullChroma() {
    return new CodingTools(
        version, flat, premultiplied, maps, false, deringing, chroma, masking, tilt);
  }

  /** Only a picture with full chroma can be deringed. */
  CodingTools withDeringing(int grade) {
    return new CodingTools(
        version, flat, premultiplied, maps, halfChroma && grade == 0, grade, chroma, masking, tilt);
  }

  CodingTools withChroma(int eighths) {
    return new CodingTools(
        version,
        flat,
        premultiplied,
        maps,
        halfChroma,
        deringing,
        Fixed.clamp(eighths, 0, 7),
        masking,
        tilt);
  }

  CodingTools withMasking(int grade) {
    return new CodingTools(
        version,
        flat,
        premultiplied,
        maps,
        halfChroma,
        deringing,
        chroma,
        Fixed.clamp(grade, 0, 7),
        tilt);
  }

  CodingTools withTilt(int eighths) {
    int most = flat ? 0 : 15;
    return new CodingTools(
        version,
        flat,
        premultiplied,
        maps,
        halfChroma,
        deringing,
        chroma,
        masking,
        Fixed.clamp(eighths, 0, most));
  }
}
