package dev.frond.decoder.internal.graphic;

import static dev.frond.decoder.internal.graphic.Blend.size;

/**
 * How red and blue move with green around a pixel. A smoothed edge mixes two colours, so its pixels
 * lie on a line, and one channel tells the others. The slopes are least squares over four steps in
 * colour: three between neighbours, and the last new colour's miss.
 */
final class Tint {
  private static final int STEPS = 4;

  /** As if there were also a step of this squared length along the greys. */
  private static final int GREY_PULL = 24;

  /** Keeps blue from following red where red itself has hardly strayed. */
  private static final int DAMPING = 32;

  private final int[] greens = new int[STEPS];
  private final int[] reds = new int[STEPS];
  private final int[] blues = new int[STEPS];

  // Q8 slopes over green.
  int redSlope;
  int blueSlope;

  // What {@link #strays} finds: how far the neighbours lie off those lines, and a Q8 slope of
  // blue's straying over red's.
  int redSpread;
  int blueSpread;
  int straySlope;

  /** Keeps half of how far a new colour was from its blend, as the fourth step. */
  void remember(int green, int red, int blue) {
    greens[STEPS - 1] = green >> 1;
    reds[STEPS - 1] = red >> 1;
    blues[STEPS - 1] = blue >> 1;
  }

  /** Finds the slopes over green. Sums stay under 2^19. */
  void fit(Blend around) {
    step(0, around.west, around.northWest);
    step(1, around.north, around.northWest);
    step(2, around.northEast, around.north);
    int green = GREY_PULL;
    int red = GREY_PULL;
    int blue = GREY_PULL;
    for (int i = 0; i < STEPS; i++) {
      green += greens[i] * greens[i];
      red += greens[i] * reds[i];
      blue += greens[i] * blues[i];
    }
    redSlope = (red << 8) / green;
    blueSlope = (blue << 8) / green;
  }

  /** Measures what the slopes over green leave unexplained. */
  void strays() {
    int squares = DAMPING;
    int products = 0;
    redSpread = 0;
    blueSpread = 0;
    for (int i = 0; i < STEPS; i++) {
      int red = reds[i] - ((greens[i] * redSlope + 128) >> 8);
      int blue = blues[i] - ((greens[i] * blueSlope + 128) >> 8);
      redSpread += size(red);
      blueSpread += size(blue);
      squares += red * red;
      products += red * blue;
    }
    straySlope = (products << 8) / squares;
  }

  private void step(int i, int to, int from) {
    reds[i] = (to >> 16 & 0xFF) - (from >> 16 & 0xFF);
    greens[i] = (to >> 8 & 0xFF) - (from >> 8 & 0xFF);
    blues[i] = (to & 0xFF) - (from & 0xFF);
  }
}
