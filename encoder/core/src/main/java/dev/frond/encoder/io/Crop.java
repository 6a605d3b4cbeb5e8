package dev.frond.encoder.io;

/**
 * A rectangle in a picture's own pixels.
 *
 * @param x its left edge, at least 0
 * @param y its top edge, at least 0
 */
public record Crop(int x, int y, Size size) {
  /** Refuses a corner outside every picture. */
  public Crop {
    if (x < 0 || y < 0) {
      throw new IllegalArgumentException("a crop cannot start at " + x + "," + y);
    }
  }

  @Override
  public String toString() {
    return x + "," + y + "," + size.width() + "," + size.height();
  }
}
