package dev.frond.decoder.pyramid;

import dev.frond.decoder.internal.Arena;

/** What all levels of one decoding share. No buffer here outlives the row that it serves. */
public final class Scratch {
  /** The steps taken so far. */
  public long steps;

  final Layout layout;
  final Training training;
  Settings settings = new Settings(0, 0, 0, 0);

  /** A row of each band of luma, and of the chroma plane in hand. */
  final int[][] lumaDetail;

  final int[][] chromaDetail;

  /** An even and an odd row of the level. */
  final int[] even;

  final int[] odd;

  /** How sharply the coarser level bends across and down. */
  final short[] across;

  final short[] down;
  final short[] expected;

  /** The corrections of a band's row that are not zero. */
  final short[] columns;

  final int[] multiples;

  /** Takes buffers for levels of up to {@code width} columns. */
  public Scratch(Arena arena, Layout layout, Training training, int width) {
    this.layout = layout;
    this.training = training;
    int half = (width + 1) / 2 + Band.GROUP;
    lumaDetail = arena.intRows(Band.COUNT, half);
    chromaDetail = arena.intRows(layout.planes > 1 ? Band.COUNT : 0, half);
    even = arena.ints(2 * half);
    odd = arena.ints(2 * half);
    across = arena.shorts(half);
    down = arena.shorts(half);
    expected = arena.shorts(half);
    columns = arena.shorts(half);
    multiples = arena.ints(half);
  }

  /** Sets the picture's settings, before any row is produced. */
  public void use(Settings settings) {
    this.settings = settings;
  }
}
