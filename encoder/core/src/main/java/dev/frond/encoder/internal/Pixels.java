package dev.frond.encoder.internal;

import dev.frond.encoder.Picture;

/** Pixels as a viewer sees them, without the colour that transparency hides. */
public final class Pixels {
  private Pixels() {}

  /** Returns a pixel, or 0 if it is clear. */
  public static int shown(int argb) {
    return argb >>> 24 == 0 ? 0 : argb;
  }

  /** Returns the share of a picture's pixels that equal those to their left and above. */
  public static double flatShare(Picture picture) {
    int[] argb = picture.argb();
    int flat = 0;
    for (int i = picture.width(); i < argb.length; i++) {
      int pixel = shown(argb[i]);
      flat += pixel == shown(argb[i - 1]) && pixel == shown(argb[i - picture.width()]) ? 1 : 0;
    }
    return (double) flat / argb.length;
  }
}
