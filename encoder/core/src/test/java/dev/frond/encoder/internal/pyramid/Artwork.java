package dev.frond.encoder.internal.pyramid;

import static dev.frond.encoder.internal.pyramid.Pyramids.drawn;

import dev.frond.encoder.Picture;
import java.util.function.DoubleBinaryOperator;

/** Transparent pictures, drawn from the distance to their outlines. */
final class Artwork {
  private Artwork() {}

  /** Returns rings of one colour, three pixels thick, on a glow of another. */
  static Picture ringsOnAGlow(int side, int rgb, int glow) {
    return shaded(side, rgb, glow, 2.5, (x, y) -> 1.5 - Math.abs(Math.hypot(x, y) % 16 - 8));
  }

  /** Returns a disc with a wide black shadow, of a radius of a quarter of the side. */
  static Picture discOnAShadow(int side, int rgb) {
    return shaded(side, rgb, 0, side / 32.0, (x, y) -> side / 4.0 - Math.hypot(x, y));
  }

  /** Returns a photo inside a wavy, anti-aliased outline. */
  static Picture cutOut(Picture photo) {
    int width = photo.width();
    int height = photo.height();
    return drawn(
        width,
        height,
        (x, y) -> {
          double across = x - width / 2.0;
          double down = y - height / 2.0;
          double radius = height * (0.4 + 0.05 * Math.sin(5 * Math.atan2(down, across)));
          int alpha = (int) Math.round(255 * cover(radius - Math.hypot(across, down)));
          return alpha << 24 | (photo.argb()[y * width + x] & 0xFFFFFF);
        });
  }

  /** Returns a red and a blue set of rings on a clear ground. */
  static Picture logo(int width, int height) {
    return drawn(
        width,
        height,
        (x, y) -> {
          double radius = Math.hypot(x % height - height / 2.0, 1.2 * (y - height / 2.0));
          double depth = Math.min(height * 0.45 - radius, 4 - Math.abs(radius % 14 - 7));
          int rgb = x >= height ? 0x1040B0 : radius < height / 5.0 ? 0xFFFFFF : 0xE01030;
          return (int) Math.round(255 * cover(depth)) << 24 | rgb;
        });
  }

  /** Returns a channel of a pixel as it shows over a grey ground. */
  static double over(int argb, int shift, int ground) {
    return ground + ((argb >> shift & 0xFF) - ground) * (argb >>> 24) / 255.0;
  }

  /** The depth is how far inside the shape a place lies, measured from the picture's middle. */
  private static Picture shaded(
      int side, int rgb, int glow, double softness, DoubleBinaryOperator depth) {
    return drawn(
        side,
        side,
        (x, y) -> {
          double front = cover(depth.applyAsDouble(x - side / 2.0, y - side / 2.0));
          double behind = depth.applyAsDouble(x - side / 2.0, y - side / 2.0 - softness);
          double back = (1 - front) * 0.5 / (1 + Math.exp(-behind / softness));
          int pixel = (int) Math.round(255 * (front + back));
          for (int shift = 16; shift >= 0; shift -= 8) {
            double sum = front * (rgb >> shift & 0xFF) + back * (glow >> shift & 0xFF);
            pixel = pixel << 8 | (int) Math.round(sum / (front + back));
          }
          return pixel;
        });
  }

  private static double cover(double depth) {
    return Math.max(0, Math.min(1, depth + 0.5));
  }
}
