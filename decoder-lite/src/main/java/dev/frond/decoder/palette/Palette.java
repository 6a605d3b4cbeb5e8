package dev.frond.decoder.palette;

/**
 * The colours that a panel can show, each at the index that its driver expects. Of equal colours
 * only the first is ever chosen, so repeat one to skip an index. Immutable.
 */
public final class Palette {
  private static final int MAX_COLOURS = 256;

  /** E Ink's Spectra 6: black, white, yellow and red from 0, then blue at 5 and green at 6. */
  public static final Palette SPECTRA_6 =
      of(0x000000, 0xFFFFFF, 0xFFFF00, 0xFF0000, 0x000000, 0x0000FF, 0x00FF00);

  /** E Ink's ACeP: black, white, green, blue, red, yellow and orange, from 0. */
  public static final Palette ACEP_7 =
      of(0x000000, 0xFFFFFF, 0x00FF00, 0x0000FF, 0xFF0000, 0xFFFF00, 0xFF8000);

  /** Three-colour panels that take four bits a pixel: black at 0, white at 3 and red at 4. */
  public static final Palette BLACK_WHITE_RED =
      of(0x000000, 0x000000, 0x000000, 0xFFFFFF, 0xFF0000);

  private final int[] colours;

  private Palette(int[] colours) {
    this.colours = colours;
  }

  /**
   * Returns a palette of these colours, each as 0xRRGGBB.
   *
   * @throws IllegalArgumentException unless there are 1 to 256
   */
  public static Palette of(int... colours) {
    if (colours.length < 1 || colours.length > MAX_COLOURS) {
      throw new IllegalArgumentException("a palette has 1 to 256 colours, not " + colours.length);
    }
    return new Palette(colours.clone());
  }

  /** Returns the number of indices, skipped ones included. */
  public int size() {
    return colours.length;
  }

  /** Returns the colour at an index, as 0xRRGGBB. */
  public int colour(int index) {
    return colours[index] & 0xFFFFFF;
  }

  /** Returns the index of the colour that is most like one given as 0xRRGGBB. */
  public int nearest(int rgb) {
    return nearest(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** The channels may lie a few hundred outside 0 to 255. */
  int nearest(int red, int green, int blue) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < colours.length; i++) {
      int r = red - (colours[i] >> 16 & 0xFF);
      int g = green - (colours[i] >> 8 & 0xFF);
      int b = blue - (colours[i] & 0xFF);
      // A wrong hue counts extra, or greys would be mixed from orange and blue dots.
      int hue = (r - g) * (r - g) + (g - b) * (g - b) + (b - r) * (b - r);
      int distance = 4 * (r * r + g * g + b * b) + hue;
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return best;
  }
}
