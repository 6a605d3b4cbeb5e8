package dev.frond.decoder;

/** A layout of opaque pixels in bytes. Transparent pictures are laid over a background. */
public enum PixelFormat {
  /** Red, green and blue, a byte each. */
  RGB888(3),
  /** 5 bits of red, 6 of green, 5 of blue, low byte first: Android and Linux framebuffers. */
  RGB565_LITTLE_ENDIAN(2),
  /** 5 bits of red, 6 of green, 5 of blue, high byte first: most SPI panels. */
  RGB565_BIG_ENDIAN(2),
  /** One byte of BT.601 luma. */
  GREY8(1);

  private final int bytesPerPixel;

  PixelFormat(int bytesPerPixel) {
    this.bytesPerPixel = bytesPerPixel;
  }

  /** Returns the size of one pixel. */
  public int bytesPerPixel() {
    return bytesPerPixel;
  }

  /**
   * Converts the first {@code count} pixels of a row, such as a {@link RowSink} gets.
   *
   * @param background the colour, as 0xRRGGBB, that shows through transparent pixels
   */
  public void pack(int[] argb, int count, int background, byte[] out, int offset) {
    for (int x = 0, at = offset; x < count; x++, at += bytesPerPixel) {
      int red = over(argb[x], background, 16);
      int green = over(argb[x], background, 8);
      int blue = over(argb[x], background, 0);
      if (this == RGB888) {
        out[at] = (byte) red;
        out[at + 1] = (byte) green;
        out[at + 2] = (byte) blue;
      } else if (this == GREY8) {
        out[at] = (byte) ((77 * red + 150 * green + 29 * blue + 128) >> 8);
      } else {
        int packed = (scale(red, 31) << 11) | (scale(green, 63) << 5) | scale(blue, 31);
        int low = this == RGB565_LITTLE_ENDIAN ? 0 : 1;
        out[at + low] = (byte) packed;
        out[at + 1 - low] = (byte) (packed >> 8);
      }
    }
  }

  private static int over(int pixel, int background, int shift) {
    int alpha = pixel >>> 24;
    int front = (pixel >> shift) & 0xFF;
    return alpha == 0xFF
        ? front
        : (front * alpha + ((background >> shift) & 0xFF) * (255 - alpha) + 127) / 255;
  }

  private static int scale(int value, int max) {
    return (value * max + 127) / 255;
  }
}
