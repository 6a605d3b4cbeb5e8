package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Alpha;
import dev.frond.decoder.internal.pyramid.ColourConversion;
import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.HiddenColour;

/** Takes a picture apart into BT.601 luma and chroma, in the decoder's unit of samples. */
final class Planes {
  private static final float UNIT = 1 << Rows.SAMPLE_BITS;

  /** What red, green and blue each give to Y, Cb and Cr. */
  private static final float[][] SHARES = {
    {0.299f, 0.587f, 0.114f}, {-0.168736f, -0.331264f, 0.5f}, {0.5f, -0.418688f, -0.081312f}
  };

  private Planes() {}

  /** Returns one plane by rows, made smooth where alpha hides it. */
  static float[][] visible(Picture picture, int plane) {
    return coded(picture, plane, false, false);
  }

  /**
   * Returns one plane by rows, as a file is to hold it.
   *
   * @param premultiplied whether to multiply it by alpha, rather than smooth what alpha hides
   * @param exactGrounds whether to keep white and black {@link Grounds}
   */
  static float[][] coded(Picture picture, int plane, boolean premultiplied, boolean exactGrounds) {
    float[][] samples = extract(picture, plane);
    if (premultiplied) {
      multiply(samples, picture.argb(), plane == 0 ? -UNIT * ColourConversion.MID_GREY : 0);
    }
    if (exactGrounds && plane == 0) {
      Grounds.overstate(samples, picture, premultiplied);
    }
    if (picture.hasAlpha() && !premultiplied) {
      HiddenColour.fillSmooth(samples, alpha(picture), UNIT / 2);
    }
    return samples;
  }

  /** Returns the alpha, by rows. */
  static byte[][] alpha(Picture picture) {
    byte[][] rows = new byte[picture.height()][picture.width()];
    int at = 0;
    for (byte[] row : rows) {
      for (int x = 0; x < row.length; x++) {
        row[x] = (byte) (picture.argb()[at++] >>> 24);
      }
    }
    return rows;
  }

  private static void multiply(float[][] samples, int[] argb, float black) {
    int at = 0;
    for (float[] row : samples) {
      for (int x = 0; x < row.length; x++) {
        row[x] = black + (row[x] - black) * (argb[at++] >>> 24) / Alpha.OPAQUE;
      }
    }
  }

  private static float[][] extract(Picture picture, int plane) {
    float red = UNIT * SHARES[plane][0];
    float green = UNIT * SHARES[plane][1];
    float blue = UNIT * SHARES[plane][2];
    float offset = plane == 0 ? UNIT * ColourConversion.MID_GREY : 0;
    int[] argb = picture.argb();
    float[][] rows = new float[picture.height()][picture.width()];
    int at = 0;
    for (float[] row : rows) {
      for (int x = 0; x < row.length; x++) {
        int pixel = argb[at++];
        row[x] =
            red * ((pixel >> 16) & 0xFF)
                + green * ((pixel >> 8) & 0xFF)
                + blue * (pixel & 0xFF)
                - offset;
      }
    }
    return rows;
  }
}
