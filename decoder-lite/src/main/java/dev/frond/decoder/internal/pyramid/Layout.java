package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Failures;
import dev.frond.fixed.Fixed;

/** The levels of a picture, and the segments that hold them. Level k is halved k times. */
public final class Layout {
  /** The picture is halved until it is no wider than this. */
  private static final int MAX_BASE_WIDTH = 4;

  /** Levels no wider than this share the first segment. */
  private static final int MAX_SHARED_WIDTH = 64;

  private static final int MOST_PIXELS_PER_BYTE = 1 << 21;
  private static final int MAX_SMALL_PIXELS = 1 << 16;

  public final int width;
  public final int height;

  /** Luma alone, or luma and two of chroma. */
  public final int planes;

  public final boolean alpha;

  /** Whether chroma stops at level 1. Such a picture is not deringed. */
  public final boolean halfChroma;

  /** Whether the base is a {@link Spectrum}, and all that the file holds. */
  public final boolean placeholder;

  /** The coarsest level, which has no parent. */
  public final int base;

  /** The finest level in the first segment, and so the coarsest that can be decoded alone. */
  public final int shared;

  /** Lays out a picture. */
  public Layout(
      int width,
      int height,
      boolean colour,
      boolean alpha,
      boolean halfChroma,
      boolean placeholder) {
    this.width = width;
    this.height = height;
    this.alpha = alpha;
    this.halfChroma = halfChroma;
    this.placeholder = placeholder;
    planes = colour ? 3 : 1;
    shared = finestWithin(MAX_SHARED_WIDTH);
    base = placeholder ? shared : finestWithin(MAX_BASE_WIDTH);
  }

  /**
   * Lays out a file's picture.
   *
   * @throws FrondException if the file is too short to be believed
   */
  public static Layout of(Container container) throws FrondException {
    Layout layout =
        new Layout(
            container.width,
            container.height,
            container.colour,
            container.alpha,
            container.halfChroma,
            container.placeholder);
    int bytes = container.bytesThrough(container.segmentCount());
    if (bytes < layout.leastBytes()) {
      throw Failures.damaged(
          bytes + " bytes claim " + layout.width + "x" + layout.height + " pixels");
    }
    return layout;
  }

  /** Returns the length of the shortest file, so that a few bytes cannot ask for much work. */
  public int leastBytes() {
    return (int) ((long) width * height / MOST_PIXELS_PER_BYTE);
  }

  /** Returns the columns of a level from 0. */
  public int width(int level) {
    return Fixed.ceilShift(width, level);
  }

  /** Returns the rows of a level from 0. */
  public int height(int level) {
    return Fixed.ceilShift(height, level);
  }

  /** Returns whether a level from 0 decodes in so little time that bytes matter more. */
  public boolean isSmall(int level) {
    return (long) width(level) * height(level) <= MAX_SMALL_PIXELS;
  }

  /** Returns whether a level only enlarges its parent's chroma. */
  public boolean enlargesChroma(int level) {
    return halfChroma && level == 0;
  }

  /** Returns how many of a level's planes have subbands. */
  public int planesWithDetail(int level) {
    return enlargesChroma(level) ? 1 : planes;
  }

  /** Returns how many of a level's planes are filtered, if the picture is deringed at all. */
  int planesDeringed(int level) {
    return level < 0 || halfChroma ? 0 : isSmall(level) ? planes : 1;
  }

  /** Returns the segment that holds a level from 0. */
  public int segment(int level) {
    return Math.max(0, shared - level);
  }

  private int finestWithin(int columns) {
    int level = 0;
    while (width(level) > columns) {
      level++;
    }
    return level;
  }
}
