package dev.frond.samples.android;

import android.graphics.Bitmap;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import java.util.Arrays;

/** Frond files of 60x40 pixels. */
public final class TestFiles {
  private TestFiles() {}

  public static byte[] gradient(int alpha) throws EncodeException {
    int[] argb = new int[60 * 40];
    Arrays.setAll(argb, i -> alpha << 24 | (i % 60 * 4) << 16 | (i / 60 * 6) << 8 | 200);
    return FrondEncoder.encode(Picture.ofArgb(60, 40, argb), EncodeOptions.DEFAULT);
  }

  public static int[] pixels(Bitmap bitmap) {
    int width = bitmap.getWidth();
    int[] argb = new int[width * bitmap.getHeight()];
    bitmap.getPixels(argb, 0, width, 0, 0, width, bitmap.getHeight());
    return argb;
  }
}
