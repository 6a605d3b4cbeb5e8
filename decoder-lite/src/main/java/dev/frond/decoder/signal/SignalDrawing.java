package dev.frond.decoder.signal;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.Limits;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.Painter;
import dev.frond.decoder.internal.Viewport;
import dev.frond.fixed.Fixed;

/** Internal. Draws a signal as a sparkline: black on white, and as tall as the picture. */
public final class SignalDrawing implements Drawing {
  /** Heights are Q8 rows of the output. */
  private static final int ROW = 256;

  final Signal signal;
  final Viewport view;

  private SignalDrawing(Signal signal, Viewport view) {
    this.signal = signal;
    this.view = view;
  }

  /** Plans a viewport. */
  public static Drawing plan(Container container, Viewport viewport, Limits limits)
      throws FrondException {
    return new SignalDrawing(new Signal(container, limits, viewport.partial), viewport);
  }

  @Override
  public int segmentsNeeded() {
    return 2;
  }

  @Override
  public long workBound() {
    return signal.workBound() + (long) view.width * view.height;
  }

  @Override
  public Painter prepare(Arena arena) {
    Attractor attractor = signal.prepare(arena);
    int[][] rows = arena.intRows(3, view.width);
    return new Painter() {
      @Override
      public long paint(RowSink sink) throws FrondException {
        return draw(attractor, rows[0], rows[1], rows[2], sink);
      }
    };
  }

  long draw(Attractor attractor, int[] bottoms, int[] tops, int[] row, RowSink sink)
      throws FrondException {
    int width = view.width;
    long from = (long) view.cropX * width;
    long parts = (long) signal.container.width * width;
    Columns columns =
        new Columns(bottoms, tops, width, signal.samples(), from, view.cropWidth, parts);
    long steps = attractor.run(signal.container, 0, columns);
    for (int x = 0; x < width; x++) {
      tops[x] = depth(tops[x]);
      bottoms[x] = depth(bottoms[x]) + ROW;
    }
    for (int y = 0; y < view.height; y++) {
      for (int x = 0; x < width; x++) {
        int covered = Math.min(bottoms[x], (y + 1) * ROW) - Math.max(tops[x], y * ROW);
        row[x] = ~(Fixed.clamp(covered, 0, 255) * 0x010101);
      }
      Failures.deliver(sink, y, row);
    }
    return steps + (long) width * view.height;
  }

  /** Returns how far below the output's top the pen, which is one row thick, starts for a level. */
  private int depth(int level) {
    int span = signal.maxLevel();
    long share = span == 0 ? 1 << 23 : ((long) (span - level) << 24) / span;
    long scale = (long) ROW * view.height;
    long room = Math.max(0, scale * signal.container.height / view.cropHeight - ROW);
    long depth = ((share * room) >> 24) - scale * view.cropY / view.cropHeight;
    return (int) Math.max(-ROW, Math.min(scale, depth));
  }
}
