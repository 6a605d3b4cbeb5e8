package dev.frond.decoder.internal;

/** A checked view: a rectangle inside the picture, and the size at which to show it. */
public final class Viewport {
  public final int width;
  public final int height;
  public final int cropX;
  public final int cropY;
  public final int cropWidth;
  public final int cropHeight;

  /** Whether a cut-off file is to give a picture. */
  public final boolean partial;

  /** Whether pixels are repeated instead of blended. */
  boolean hardEdges;

  /** The crop is in the file's own pixels. */
  public Viewport(
      int width, int height, int cropX, int cropY, int cropWidth, int cropHeight, boolean partial) {
    this.width = width;
    this.height = height;
    this.cropX = cropX;
    this.cropY = cropY;
    this.cropWidth = cropWidth;
    this.cropHeight = cropHeight;
    this.partial = partial;
  }

  /** Returns this viewport as a part of the picture that starts at a pixel sees it. */
  public Viewport within(int left, int top) {
    Viewport moved =
        new Viewport(width, height, cropX - left, cropY - top, cropWidth, cropHeight, partial);
    moved.hardEdges = hardEdges;
    return moved;
  }

  /** Returns this viewport repeating pixels, if it enlarges each side by a whole number. */
  public Viewport withHardEdges() {
    Viewport hard = within(0, 0);
    hard.hardEdges = width % cropWidth == 0 && height % cropHeight == 0;
    return hard;
  }

  /**
   * Returns the coarsest level within {@code finest..coarsest} that has a sample for each output
   * pixel. Level k has one sample for 2^k pixels; negative levels zoom. The choice depends on the
   * scale alone, so that a crop equals that part of the whole.
   */
  public int level(int finest, int coarsest) {
    int level = coarsest;
    while (level > finest
        && !(resolves(level, cropWidth, width) && resolves(level, cropHeight, height))) {
      level--;
    }
    return level;
  }

  /** A shortfall of 1/32 is let pass: it keeps a rounded-up half size on the half-size level. */
  private static boolean resolves(int level, long cropSide, long outputSide) {
    return (33 * cropSide) << 16 >= (32 * outputSide) << (16 + level);
  }
}
