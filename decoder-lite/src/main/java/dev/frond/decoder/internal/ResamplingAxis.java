package dev.frond.decoder.internal;

import dev.frond.fixed.Fixed;

/**
 * Which samples of a level each output pixel draws on along one axis, and with what weights: a
 * Catmull-Rom cubic, widened when shrinking so that it filters out what would alias.
 */
final class ResamplingAxis {
  /** The weights of a pixel sum to exactly 2^12. */
  static final int WEIGHT_BITS = 12;

  private static final int ONE = 1 << 16;

  /** How many of the level's samples are averaged into one before the cubic applies. */
  final int box;

  /** The most boxes that one pixel draws on. */
  final int taps;

  private final boolean single;
  private final int boxes;
  private final long cropStart;
  private final long cropLength;
  private final int outputs;
  private final int level;

  /** How far a sample sits before the middle of the pixels that it covers, in Q16 samples. */
  private final long sitingOffset;

  /** The cubic's unit of distance, in Q16 boxes. */
  private final long unit;

  /**
   * Sample i of the level covers the picture's pixels from {@code i * 2^level} to the next.
   *
   * @param cosited whether the sample is centred on the first of them instead
   * @param boxed whether to keep {@link #taps} at 8 or less by averaging first
   * @param nearest whether a pixel just takes the sample that it lies in
   */
  ResamplingAxis(
      int samples,
      int level,
      boolean cosited,
      int cropStart,
      int cropLength,
      int outputs,
      boolean boxed,
      boolean nearest) {
    this.cropStart = cropStart;
    this.cropLength = cropLength;
    this.outputs = outputs;
    this.level = level;
    sitingOffset = cosited ? ONE / 2 - toLevel(ONE / 2) : 0;
    long step = toLevel(((long) cropLength << 16) / outputs);
    box = boxed ? (int) Math.max(1, (step + 2 * ONE - 1) / (2 * ONE)) : 1;
    boxes = (samples + box - 1) / box;
    unit = Math.max(ONE, step / box);
    single = nearest || isCopy();
    taps = single ? 1 : (int) Math.min(boxes, (4 * unit + ONE - 1) / ONE);
  }

  /** Whether each output pixel is exactly one sample. */
  boolean isCopy() {
    return toLevel(cropLength << 16) == (long) outputs << 16
        && (toLevel(cropStart << 16) + sitingOffset) % ONE == 0;
  }

  /** Returns the first of the {@link #taps} boxes that a pixel draws on. */
  int first(int output) {
    long reach = single ? ONE / 2 : 2 * unit;
    return Fixed.clamp((int) ((centre(output) - reach) >> 16) + 1, 0, boxes - taps);
  }

  /** Writes a pixel's weights. Rounding the running sum keeps their total exact. */
  void weights(int output, short[] weights, int offset) {
    long distance = ((long) first(output) << 16) - centre(output);
    long total = 0;
    for (int i = 0; i < taps; i++) {
      total += cubic(distance + (long) i * ONE);
    }
    long sum = 0;
    int given = 0;
    for (int i = 0; i < taps; i++) {
      sum += cubic(distance + (long) i * ONE);
      int due = (int) (((sum << WEIGHT_BITS) + total / 2) / total);
      weights[offset + i] = (short) (due - given);
      given = due;
    }
  }

  /** Returns a pixel's centre in Q16, on a scale where box i is centred on i. */
  private long centre(int output) {
    long inPicture = ((2 * cropStart * outputs + (2L * output + 1) * cropLength) << 15) / outputs;
    long centre = (toLevel(inPicture) + sitingOffset) / box - ONE / 2;
    // A zoomed level starts at the middle of the first pixel; what lies before that repeats it.
    return Math.max(centre, -ONE / 2);
  }

  private long toLevel(long length) {
    return level < 0 ? length << -level : length >> level;
  }

  /** Returns twice the kernel, in Q16, at a distance in Q16 boxes. */
  private long cubic(long distance) {
    long x = (Math.abs(distance) << 16) / unit;
    long square = (x * x) >> 16;
    if (x < ONE) {
      return ((square * (3 * x - 5 * ONE)) >> 16) + 2 * ONE;
    }
    return x < 2 * ONE ? ((square * (5 * ONE - x)) >> 16) - 8 * x + 4 * ONE : 0;
  }
}
