package dev.frond.encoder.cli;

import dev.frond.encoder.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;

/** Generates the pictures that the commands are given. */
public final class TestPictures {
  private TestPictures() {}

  /** Returns smooth colours, different in each corner. */
  public static Picture gradient(int width, int height) {
    int[] argb = new int[width * height];
    for (int i = 0; i < argb.length; i++) {
      int red = 255 * (i % width) / width;
      int green = 255 * (i / width) / height;
      argb[i] = 0xFF000000 | red << 16 | green << 8 | (red + green) / 4;
    }
    return Picture.ofArgb(width, height, argb);
  }

  /** Returns seeded noise in colour and alpha. */
  public static Picture noise(int width, int height) {
    return Picture.ofArgb(width, height, new Random(width).ints((long) width * height).toArray());
  }

  /** Returns the file that ImageIO writes. */
  public static byte[] file(Picture picture, String format) throws IOException {
    int width = picture.width();
    int type = picture.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    BufferedImage image = new BufferedImage(width, picture.height(), type);
    image.setRGB(0, 0, width, picture.height(), picture.argb(), 0, width);
    return file(image, format);
  }

  static byte[] file(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (!ImageIO.write(image, format, out)) {
      throw new IOException("no writer for " + format);
    }
    return out.toByteArray();
  }
}
