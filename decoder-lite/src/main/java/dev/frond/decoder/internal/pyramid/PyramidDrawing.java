package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Painter;
import dev.frond.decoder.internal.Viewport;
import org.jspecify.annotations.Nullable;

/** Draws a pyramid without tiles: pulls a level through, row by row, as far as a viewport needs. */
public final class PyramidDrawing implements Drawing {
  private final Container container;
  private final Layout layout;
  private final PyramidView view;

  /** Plans a viewport. */
  public PyramidDrawing(Container container, Viewport viewport) throws FrondException {
    this.container = container;
    layout = Layout.of(container);
    view = new PyramidView(layout, viewport);
  }

  @Override
  public int segmentsNeeded() {
    return layout.segment(view.coded) + 1;
  }

  @Override
  public long workBound() {
    return new Pipeline(Arena.measuring()).output.workBound();
  }

  @Override
  public Painter prepare(Arena arena) {
    return new Pipeline(arena);
  }

  /** The levels in use, and the output after them. */
  private final class Pipeline implements Painter {
    private final SegmentReader[] readers = new SegmentReader[segmentsNeeded()];
    private final @Nullable Spectrum spectrum;
    private final PyramidView.Output output;

    Pipeline(Arena arena) {
      Scratch scratch = view.scratch(arena, layout.width(view.coded));
      spectrum = layout.placeholder ? new Spectrum(arena, layout) : null;
      Rows rows = Level.chain(arena, layout, scratch, spectrum, channels(arena), view.coded);
      if (view.level < 0) {
        Rows window = new CropWindow(arena, rows, 0, view.left, view.top, view.width, view.height);
        output = view.new Output(arena, window, view.left, view.top);
      } else {
        output = view.new Output(arena, rows, 0, 0);
      }
    }

    @Override
    public void paint(RowSink sink) throws FrondException {
      for (int segment = 0; segment < readers.length; segment++) {
        readers[segment].open(container, segment);
      }
      output.paint(readers[0].readHeader(container.version, spectrum), sink);
    }

    private SymbolChannel[] channels(Arena arena) {
      for (int segment = 0; segment < readers.length; segment++) {
        readers[segment] = new SegmentReader(arena, layout);
      }
      SymbolChannel[] channels = new SymbolChannel[layout.base + 1];
      for (int k = view.coded; k <= layout.base; k++) {
        channels[k] = readers[layout.segment(k)];
      }
      return channels;
    }
  }
}
