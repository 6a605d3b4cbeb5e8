package dev.frond.samples.pi;

/** How a screen holds its pixels. Letters are in the order of the bytes, except for RGB565. */
enum Encoding {
  MONO(1),
  GREY2(2),
  GREY4(4),
  INDEX4(4),
  RGB565BE(16),
  RGB565LE(16),
  RGB888(24),
  BGR888(24),
  BGRA8888(32);

  final int bits;

  Encoding(int bits) {
    this.bits = bits;
  }

  /** Returns the bytes of a row, without any padding beyond a whole byte. */
  int rowBytes(int width) {
    return (width * bits + 7) / 8;
  }

  /** Whether it is for e-paper, with several pixels in a byte, the leftmost one highest. */
  boolean isEPaper() {
    return bits < 8;
  }

  void copyPixel(byte[] from, int fromX, byte[] to, int toX) {
    if (!isEPaper()) {
      System.arraycopy(from, fromX * bits / 8, to, toX * bits / 8, bits / 8);
      return;
    }
    int mask = (1 << bits) - 1;
    int pixel = (from[fromX * bits / 8] >> shiftOf(fromX)) & mask;
    int at = toX * bits / 8;
    to[at] = (byte) ((to[at] & ~(mask << shiftOf(toX))) | (pixel << shiftOf(toX)));
  }

  private int shiftOf(int x) {
    return 8 - bits - x * bits % 8;
  }
}
