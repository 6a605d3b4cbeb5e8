package dev.frond.samples.pi;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;

/**
 * Tiles a photo into a large one for check-arm: {@code Mosaic IN WIDTH HEIGHT OUT.bmp}. Unlike an
 * enlargement it has detail in every pixel, so its file is as long as a camera picture's.
 */
public final class Mosaic {
  private Mosaic() {}

  public static void main(String[] args) throws IOException {
    BufferedImage tile = ImageIO.read(new File(args[0]));
    BufferedImage mosaic =
        new BufferedImage(
            Integer.parseInt(args[1]), Integer.parseInt(args[2]), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < mosaic.getHeight(); y++) {
      for (int x = 0; x < mosaic.getWidth(); x++) {
        mosaic.setRGB(x, y, tile.getRGB(x % tile.getWidth(), y % tile.getHeight()));
      }
    }
    ImageIO.write(mosaic, "bmp", new File(args[3]));
  }
}
