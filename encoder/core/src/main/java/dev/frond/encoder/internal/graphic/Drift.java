package dev.frond.encoder.internal.graphic;

import java.util.Arrays;

/**
 * The errors that earlier pixels pass on. An eye sees the mean of small errors more than each of
 * them, so a pixel should err against its neighbours. Channels are blue, green and red as they show
 * over mid grey, and then alpha.
 */
final class Drift {
  private static final int CHANNELS = 4;

  // The shares that a pixel takes over from the left, and from each of the three above.
  private static final float FROM_LEFT = 0.28f;
  private static final float FROM_ABOVE = 0.14f;

  /** How much of what it takes over a pixel tries to undo. More would be seen as dither. */
  private static final float UNDONE = 0.35f;

  // What squared errors in red, blue and alpha weigh beside luma's.
  private static final float RED_WEIGHT = 0.55f;
  private static final float BLUE_WEIGHT = 0.275f;
  private static final float ALPHA_WEIGHT = 0.16f;

  /** With a pixel of margin at each end. */
  private float[] row;

  private float[] above;

  Drift(int width) {
    row = new float[CHANNELS * (width + 2)];
    above = row.clone();
  }

  void nextRow() {
    float[] oldest = above;
    above = row;
    row = oldest;
    Arrays.fill(row, 0);
  }

  /** Returns what a pixel should take off a channel, from 0 to 3. */
  float correction(int x, int channel) {
    return UNDONE * takenOver(x, channel);
  }

  /** Returns the squared error of drawing a pixel in a colour, with the drift. */
  float squaredError(int x, int colour, int source) {
    float blue = error(colour, source, 0) + correction(x, 0);
    float green = error(colour, source, 1) + correction(x, 1);
    float red = error(colour, source, 2) + correction(x, 2);
    float alpha = error(colour, source, 3) + correction(x, 3);
    float luma = (2 * red + 5 * green + blue) / 8;
    return luma * luma
        + RED_WEIGHT * (red - luma) * (red - luma)
        + BLUE_WEIGHT * (blue - luma) * (blue - luma)
        + ALPHA_WEIGHT * alpha * alpha;
  }

  /** Passes a pixel's error on, with what it took over. */
  void add(int x, int colour, int source) {
    for (int channel = 0; channel < CHANNELS; channel++) {
      float sum = error(colour, source, channel) + takenOver(x, channel);
      // Without this, what fades would end in numbers so small that processors slow down on them.
      row[CHANNELS * (x + 1) + channel] = Math.abs(sum) < 1e-3f ? 0 : sum;
    }
  }

  private float takenOver(int x, int channel) {
    int i = CHANNELS * (x + 1) + channel;
    return FROM_LEFT * row[i - CHANNELS]
        + FROM_ABOVE * (above[i - CHANNELS] + above[i] + above[i + CHANNELS]);
  }

  private static float error(int colour, int source, int channel) {
    return channel == 3
        ? (colour >>> 24) - (source >>> 24)
        : (overGrey(colour, channel) - overGrey(source, channel)) * (1f / 255);
  }

  private static int overGrey(int argb, int channel) {
    return ((argb >> (8 * channel) & 0xFF) - 128) * (argb >>> 24);
  }
}
