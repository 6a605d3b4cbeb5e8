package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Meter;
import dev.frond.decoder.internal.Painter;
import dev.frond.decoder.internal.Resampler;
import dev.frond.decoder.internal.Viewport;
import org.jspecify.annotations.Nullable;

/** Draws a pyramid: picks the level that a viewport needs, and pulls it through row by row. */
public final class PyramidDrawing implements Drawing {
  /** The maps enlarge by up to four; interpolation does the rest. */
  private static final int DEEPEST_ZOOM = -2;

  /** No pixel of a zoom depends on one of the picture that is further away than this. */
  private static final int ZOOM_REACH = 32;

  private final Container container;
  private final Viewport viewport;
  private final Layout layout;
  private final int level;

  /** Plans a viewport. */
  public PyramidDrawing(Container container, Viewport viewport) throws FrondException {
    this.container = container;
    this.viewport = viewport;
    layout = Layout.of(container);
    boolean enlarged = viewport.width > viewport.cropWidth && viewport.height > viewport.cropHeight;
    level = viewport.level(enlarged ? DEEPEST_ZOOM : 0, layout.shared);
  }

  @Override
  public int segmentsNeeded() {
    return layout.segment(Math.max(0, level)) + 1;
  }

  @Override
  public long workBound() {
    return new Pipeline(Arena.measuring()).workBound();
  }

  @Override
  public Painter prepare(Arena arena) {
    return new Pipeline(arena);
  }

  /** The levels in use, and the resampler after them. */
  private final class Pipeline implements Painter {
    private final SegmentReader[] readers = new SegmentReader[segmentsNeeded()];
    private final Meter meter;
    private final @Nullable Spectrum spectrum;
    private final Rows finest;
    private final int[] pixels;
    private final Resampler resampler;

    Pipeline(Arena arena) {
      int coded = Math.max(0, level);
      int left = level < 0 ? windowStart(viewport.cropX) : 0;
      int top = level < 0 ? windowStart(viewport.cropY) : 0;
      int width = Math.min(layout.width, viewport.cropX + viewport.cropWidth + ZOOM_REACH) - left;
      int height = Math.min(layout.height, viewport.cropY + viewport.cropHeight + ZOOM_REACH) - top;
      int widest = Math.max(layout.width(coded), level < 0 ? width << -level : 0);
      meter = arena.meter();
      Scratch scratch = new Scratch(arena, layout, level, widest);
      spectrum = layout.placeholder ? new Spectrum(arena, layout) : null;
      Rows rows = Level.chain(arena, layout, scratch, spectrum, channels(arena, coded), coded);
      if (level < 0) {
        rows = zoom(arena, new CropWindow(arena, rows, left, top, width, height));
      }
      finest = rows;
      pixels = arena.ints(rows.width);
      resampler =
          new Resampler(
              arena,
              viewport.within(left, top),
              level,
              true,
              rows.width,
              rows.height,
              layout.alpha);
    }

    @Override
    public void paint(RowSink sink) throws FrondException {
      for (int segment = 0; segment < readers.length; segment++) {
        readers[segment].open(container, segment);
      }
      finest.begin(readers[0].readHeader(container.version, spectrum), TrainedNumbers.TABLES);

      int rows = resampler.rowsNeeded();
      for (int y = 0; y < rows; y++) {
        ColourConversion.toArgb(finest, y, pixels);
        meter.add(finest.width);
        resampler.push(pixels, sink);
      }
    }

    long workBound() {
      return finest.workBound() + (long) finest.width * finest.height + resampler.workBound();
    }

    private SymbolChannel[] channels(Arena arena, int coded) {
      int models = layout.alpha ? Contexts.WITH_ALPHA : Contexts.TRAINED;
      for (int segment = 0; segment < readers.length; segment++) {
        readers[segment] = new SegmentReader(arena.ints(models));
      }
      SymbolChannel[] channels = new SymbolChannel[layout.base + 1];
      for (int k = coded; k <= layout.base; k++) {
        channels[k] = readers[layout.segment(k)];
      }
      return channels;
    }

    private Rows zoom(Arena arena, Rows window) {
      SymbolChannel none = new SegmentReader(new int[0]);
      Rows rows = window;
      for (int k = -1; k >= level; k--) {
        rows = new Level(arena, rows, none, k, k > level);
      }
      return rows;
    }

    /** A window starts on a cell, so that its cells are those of the whole picture. */
    private int windowStart(int cropStart) {
      return Math.max(0, cropStart - ZOOM_REACH) & -Cells.SIZE;
    }
  }
}
