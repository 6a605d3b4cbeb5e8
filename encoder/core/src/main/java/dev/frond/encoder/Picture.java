package dev.frond.encoder;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.encoder.internal.colour.SrgbRows;
import java.awt.image.BufferedImage;

/**
 * Pixels in sRGB, as ARGB ints that are not premultiplied, row by row. A {@link
 * dev.frond.encoder.io.Resize} crops and scales them.
 */
public final class Picture {
  private final int width;
  private final int height;
  private final int[] argb;

  private Picture(int width, int height, int[] argb) {
    this.width = width;
    this.height = height;
    this.argb = argb;
  }

  /**
   * Wraps pixels without copying them.
   *
   * @throws IllegalArgumentException unless there are {@code width * height} of them, and not 0
   */
  public static Picture ofArgb(int width, int height, int[] argb) {
    if (width < 1 || height < 1 || argb.length != (long) width * height) {
      throw new IllegalArgumentException(
          argb.length + " pixels do not make a picture of " + width + "x" + height);
    }
    return new Picture(width, height, argb);
  }

  /** Copies an image of any type and depth, converting it from its colour space to sRGB. */
  public static Picture of(BufferedImage image) {
    return ofArgb(image.getWidth(), image.getHeight(), SrgbRows.argb(image));
  }

  /** Decodes a Frond file at its own size. */
  public static Picture decode(byte[] frond) throws FrondException {
    FrondFile file = Frond.open(frond);
    return ofArgb(file.width(), file.height(), Frond.decode(frond, file.width(), file.height()));
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /** Returns the pixels themselves, not a copy. */
  public int[] argb() {
    return argb;
  }

  /** Returns whether any visible pixel is not grey. */
  public boolean hasColour() {
    for (int pixel : argb) {
      if (((pixel ^ (pixel >> 8)) & 0xFFFF) != 0 && pixel >>> 24 != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any pixel is not opaque. */
  public boolean hasAlpha() {
    for (int pixel : argb) {
      if (pixel >>> 24 != 0xFF) {
        return true;
      }
    }
    return false;
  }
}
