package dev.frond.decoder.internal.graphic;

/** Codes the pixels that do not just repeat the row above. Indices are those of a window's rows. */
interface PixelCoder {
  /** Forgets any earlier picture. */
  void start(GraphicHeader header);

  /** Codes the pixel at an index, and returns it. */
  int code(int i);

  /** Learns that a stretch carries on. */
  void skip(int from, int to);
}
