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

  /**
   * The rows of the output to draw, from one up to the other. Only tiled files draw fewer than all.
   */
  public final int firstRow;

  public final int endRow;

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
    firstRow = 0;
    endRow = height;
  }

  /** Takes some of the rows of another viewport. */
  public Viewport(Viewport whole, int firstRow, int endRow) {
    this.firstRow = firstRow;
    this.endRow = endRow;
    width = whole.width;
    height = whole.height;
    cropX = whole.cropX;
    cropY = whole.cropY;
    cropWidth = whole.cropWidth;
    cropHeight = whole.cropHeight;
    partial = whole.partial;
    hardEdges = whole.hardEdges;
  }

  /** Returns this viewport repeating pixels, if it enlarges each side by a whole number. */
  public Viewport withHardEdges() {
    Viewport hard = new Viewport(this, firstRow, endRow);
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
