package dev.frond.samples.pi;

/** How a screen holds its pixels. Letters are in the order of the bytes, except for RGB565. */
enum Encoding {
  MONO(1),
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
}
