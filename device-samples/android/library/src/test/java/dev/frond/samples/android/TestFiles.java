package dev.frond.samples.android;

import android.graphics.Bitmap;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.scene.Scene;
import java.util.Arrays;

/** Frond files, and ways to look at the bitmaps made from them. */
public final class TestFiles {
  private static byte[] panorama;
  private static byte[] tiledPhoto;

  private TestFiles() {}

  /** A photo of 60x40. */
  public static byte[] gradient(int alpha) throws EncodeException {
    int[] argb = new int[60 * 40];
    Arrays.setAll(argb, i -> alpha << 24 | (i % 60 * 4) << 16 | (i / 60 * 6) << 8 | 200);
    return FrondEncoder.encode(Picture.ofArgb(60, 40, argb), EncodeOptions.DEFAULT);
  }

  /** A photo of 4000x500, redder to the right and greener below. */
  public static synchronized byte[] panorama() throws EncodeException {
    if (panorama == null) {
      int[] argb = new int[4000 * 500];
      Arrays.setAll(argb, i -> 0xFF0000C8 | (i % 4000 / 16) << 16 | (i / 4000 / 2) << 8);
      panorama =
          FrondEncoder.encode(
              Picture.ofArgb(4000, 500, argb), EncodeOptions.DEFAULT.withEffort(1).withMaps(false));
    }
    return panorama;
  }

  /** A photo of 1500x1100 in tiles, with detail in each. */
  public static synchronized byte[] tiledPhoto() throws EncodeException {
    if (tiledPhoto == null) {
      int[] argb = new int[1500 * 1100];
      Arrays.setAll(
          argb,
          i ->
              0xFF000000 | (i % 1500 / 6) << 16 | (i / 1500 / 5) << 8 | (i % 1500 ^ i / 1500) & 63);
      tiledPhoto =
          FrondEncoder.encode(
              Picture.ofArgb(1500, 1100, argb),
              EncodeOptions.DEFAULT.withEffort(1).withTiles(true));
    }
    return tiledPhoto;
  }

  public static byte[] scene(int width, int height) throws EncodeException {
    return Scene.preset("sierpinski").withSize(new Size(width, height)).encode();
  }

  public static String size(Bitmap bitmap) {
    return bitmap.getWidth() + "x" + bitmap.getHeight();
  }

  public static int[] pixels(Bitmap bitmap) {
    int width = bitmap.getWidth();
    int[] argb = new int[width * bitmap.getHeight()];
    bitmap.getPixels(argb, 0, width, 0, 0, width, bitmap.getHeight());
    return argb;
  }
}
