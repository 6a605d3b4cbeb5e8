package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Resampler;
import dev.frond.decoder.internal.Viewport;
import dev.frond.fixed.Fixed;

/** What a viewport needs of a pyramid, tiled or not: a level, and a window of its samples. */
final class PyramidView {
  /** The maps enlarge by up to four; interpolation does the rest. */
  private static final int DEEPEST_ZOOM = -2;

  /** No pixel of a zoom depends on one of the picture that is further away than this. */
  private static final int ZOOM_REACH = 32;

  /** The level that is shown, which is negative for a zoom. */
  final int level;

  /** The finest level that is read from the file. */
  final int coded;

  // The window of the coded level. Its top is even.
  final int left;
  final int top;
  final int width;
  final int height;

  private final Layout layout;
  private final Viewport viewport;
  private final int zoom;

  /** Without buffers; it only tells what is needed. */
  private final Resampler reach;

  PyramidView(Layout layout, Viewport viewport) {
    this.layout = layout;
    this.viewport = viewport;
    boolean enlarged = viewport.width > viewport.cropWidth && viewport.height > viewport.cropHeight;
    level = viewport.level(enlarged ? DEEPEST_ZOOM : 0, layout.shared);
    coded = Math.max(0, level);
    zoom = coded - level;
    reach = resampler(Arena.measuring());
    top = topFor(viewport.firstRow);
    if (zoom == 0) {
      left = reach.left;
      width = reach.span;
      height = reach.rowsNeeded() - top;
    } else {
      int bottom = Fixed.ceilShift(reach.rowsNeeded(), zoom);
      bottom = Math.min(bottom, viewport.cropY + viewport.cropHeight);
      left = zoomStart(viewport.cropX);
      width = Math.min(layout.width, viewport.cropX + viewport.cropWidth + ZOOM_REACH) - left;
      height = Math.min(layout.height, bottom + ZOOM_REACH) - top;
    }
  }

  /** Returns where the window would start if the output did so at a row. */
  int topFor(int outputRow) {
    int row = reach.firstRow(outputRow);
    return zoom == 0 ? row & -2 : zoomStart(Math.max(viewport.cropY, row >> zoom));
  }

  /** Takes the shared buffers for its zoom, and for a coded level of so many columns. */
  Scratch scratch(Arena arena, int columns) {
    return new Scratch(arena, layout, level, Math.max(columns, width << zoom));
  }

  /** A zoom's window starts on a cell, so that its cells are those of the whole picture. */
  private static int zoomStart(int start) {
    return Math.max(0, start - ZOOM_REACH) & -Cells.SIZE;
  }

  private Resampler resampler(Arena arena) {
    int columns = layout.width(coded) << zoom;
    int rows = layout.height(coded) << zoom;
    return new Resampler(arena, viewport, level, true, columns, rows, layout.alpha);
  }

  /** The way from the coded level to the output: any zoom, the colours and the resampler. */
  final class Output {
    private final Rows finest;
    private final int[] pixels;
    private final Resampler resampler;
    private final int rowCount;

    /** Takes samples that start at a column and a row. For a zoom they are the window, held. */
    Output(Arena arena, Rows samples, int column, int row) {
      Rows rows = samples;
      for (int k = -1; k >= level; k--) {
        rows = new Level(arena, rows, new SegmentReader(new int[0]), k, k > level);
      }
      finest = rows;
      pixels = arena.ints(rows.width);
      resampler = resampler(arena).startAt(column << zoom, row << zoom);
      rowCount = resampler.rowsNeeded() - (row << zoom);
    }

    long workBound() {
      return finest.workBound(rowCount) + (long) finest.width * rowCount + resampler.workBound();
    }

    void paint(PyramidHeader header, RowSink sink) throws FrondException {
      finest.begin(header, TrainedNumbers.TABLES);
      for (int y = 0; y < rowCount; y++) {
        ColourConversion.toArgb(finest, y, pixels);
        finest.meter.add(finest.width);
        resampler.push(pixels, sink);
      }
    }
  }
}
