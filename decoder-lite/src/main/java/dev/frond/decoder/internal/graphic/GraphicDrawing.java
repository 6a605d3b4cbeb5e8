package dev.frond.decoder.internal.graphic;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.BitReader;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Painter;
import dev.frond.decoder.internal.Resampler;
import dev.frond.decoder.internal.Viewport;

/** Draws a graphic. It has no levels: every view decodes the rows down to its last, in full. */
public final class GraphicDrawing implements Drawing {
  private final Container container;
  private final GraphicHeader header;
  private final Viewport viewport;

  /** Plans a viewport from the first segment. */
  public GraphicDrawing(Container container, Viewport viewport) throws FrondException {
    this.container = container;
    header = readHeader(container, viewport.partial);
    this.viewport = header.hardEdges ? viewport.withHardEdges() : viewport;
  }

  /** Loads and reads the first segment. If that is cut, there are no rows to draw anyway. */
  public static GraphicHeader readHeader(Container container, boolean partial)
      throws FrondException {
    container.load(1, partial);
    return new GraphicHeader(container.colour, container.alpha).code(new BitReader(container, 0));
  }

  /** Returns the workspace of a view at full size, for an encoder that has no file yet. */
  @SuppressWarnings("CheckReturnValue") // Both only take their buffers.
  public static long workspaceBytes(GraphicHeader header, int width, int height) {
    Arena arena = Arena.measuring();
    Viewport whole = new Viewport(width, height, 0, 0, width, height, false);
    new GraphicReader(arena, header, width);
    new Resampler(arena, whole, 0, width, height, header.alpha);
    return arena.sizeBytes();
  }

  @Override
  public int segmentsNeeded() {
    return 2;
  }

  @Override
  public long workBound() {
    Resampler resampler = resampler(Arena.measuring());
    return GraphicReader.workBound(header, container.width, resampler.rowsNeeded())
        + resampler.workBound();
  }

  @Override
  public Painter prepare(Arena arena) {
    GraphicReader reader = new GraphicReader(arena, header, container.width);
    Resampler resampler = resampler(arena);
    return new Painter() {
      @Override
      public void paint(RowSink sink) throws FrondException {
        reader.start(header, container.width, container.segment(1), container.isCut(1));
        for (int rows = resampler.rowsNeeded(); rows > 0; rows--) {
          resampler.push(reader.next(), sink);
        }
      }
    };
  }

  private Resampler resampler(Arena arena) {
    return new Resampler(arena, viewport, 0, container.width, container.height, container.alpha);
  }
}
