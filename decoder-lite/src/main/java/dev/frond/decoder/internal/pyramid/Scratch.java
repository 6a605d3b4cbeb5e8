package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;

/** The buffers that all levels of one decoding share. None outlives the row that it serves. */
public final class Scratch {
  /** A row of each subband of luma, and of the chroma plane in hand. */
  private final int[][] lumaDetail;

  private final int[][] chromaDetail;

  /** A row of the parent, scaled as the low band of a {@link WaveletSynthesis}. */
  final int[] lowBand;

  /** The residuals of the subband's row in hand. */
  final Residuals residuals;

  /** Those residuals by column, for the {@link ShiftMaps}; all zero between rows. */
  final int[] residualRow;

  /** The magnitudes that the {@link MagnitudeContext} expects in that row. */
  final int[] expected;

  /** The domains of the cell in hand. */
  final DomainBlend domains;

  /** The neighbours of the sample of alpha in hand. */
  final AlphaPredictor alphaPredictor = new AlphaPredictor();

  private final int[][] finished;

  /** Never written. On every runtime, copying from it is faster than a loop of stores. */
  private final int[] zeros;

  /** Takes buffers for the levels down to {@code finest}, which have up to so many columns. */
  public Scratch(Arena arena, Layout layout, int finest, int width) {
    this(arena, layout, finest, width, (width + 1) / 2 + Cells.SIZE);
  }

  /** Subbands have up to {@code half} columns, which is 0 if the rows are made elsewhere. */
  Scratch(Arena arena, Layout layout, int finest, int width, int half) {
    int chromaHalf = layout.enlargesChroma(finest) ? half / 2 + Cells.SIZE : half;
    lumaDetail = arena.intRows(Subband.COUNT, half);
    chromaDetail = arena.intRows(layout.planes > 1 ? Subband.COUNT : 0, chromaHalf);
    lowBand = arena.ints(half);
    residuals = new Residuals(arena, half);
    residualRow = arena.ints(half);
    expected = arena.ints(half);
    zeros = arena.ints(half);
    finished = arena.intRows(2 * layout.planes, Math.max(width, 2 * half));
    domains = new DomainBlend(arena);
  }

  /** Returns the rows of a plane's three subbands. */
  int[][] detail(int plane) {
    return plane == 0 ? lumaDetail : chromaDetail;
  }

  /** Returns a plane's row y, which is one of the last two that any level produced. */
  int[] finished(int plane, int y) {
    return finished[2 * plane + (y & 1)];
  }

  /** Zeroes as many columns as a subband can have. */
  void clear(int[] row, int start, int count) {
    System.arraycopy(zeros, 0, row, start, count);
  }
}
