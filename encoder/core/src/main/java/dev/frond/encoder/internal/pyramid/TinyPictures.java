package dev.frond.encoder.internal.pyramid;

import dev.frond.encoder.Picture;

/**
 * Keeps the mean colour of a tiny picture. The step halves with each level, so the base of a large
 * picture is all but exact, while that of a picture with few levels is as coarse as fine detail.
 */
final class TinyPictures {
  /** With so many levels above it, the base is fine enough. */
  private static final int ENOUGH_LEVELS = 4;

  /** What a level adds to the fineness of the base, with its tilt. */
  private static final int FINENESS_PER_LEVEL = 20;

  private static final int STRIDE = 4;

  /** In grey levels, at the default quality and above. */
  private static final double TOLERANCE = 1;

  private TinyPictures() {}

  /** Returns the least fineness, from the usual one on, at which the mean colour is right. */
  static double fineness(Picture picture, TunedEncoder encoder, double usual) {
    int missing = ENOUGH_LEVELS - SourcePyramid.layoutOf(picture, false).base;
    double most = Math.min(usual + missing * FINENESS_PER_LEVEL, OperatingPoint.FINEST);
    double tolerance = TOLERANCE * Math.max(1, OperatingPoint.coarseness(usual));
    double fineness = usual;
    while (fineness < most && meanError(picture, encoder.pass(fineness, 0).picture()) > tolerance) {
      fineness += STRIDE;
    }
    return fineness;
  }

  /** Returns the largest error of the mean of red, green or blue, as far as alpha shows it. */
  private static double meanError(Picture picture, Picture copy) {
    int[] exact = picture.argb();
    int[] shown = copy.argb();
    double largest = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      long errors = 0;
      long cover = 1;
      for (int i = 0; i < exact.length; i++) {
        long alpha = Math.min(exact[i] >>> 24, shown[i] >>> 24);
        errors += alpha * (((shown[i] >> shift) & 0xFF) - ((exact[i] >> shift) & 0xFF));
        cover += alpha;
      }
      largest = Math.max(largest, (double) Math.abs(errors) / cover);
    }
    return largest;
  }
}
