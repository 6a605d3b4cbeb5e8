package dev.frond.decoder.pyramid;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Painter;
import dev.frond.decoder.internal.Viewport;

/** Draws a pyramid. */
public final class PyramidDrawing implements Drawing {
  /** Plans a viewport. */
  public PyramidDrawing(Container container, Viewport viewport) {}

  @Override
  public int segmentsNeeded() {
    return 0;
  }

  @Override
  public long workBound() {
    return 0;
  }

  @Override
  public Painter prepare(Arena arena) throws FrondException {
    throw new FrondException(
        FrondException.Reason.NEWER_VERSION, "no pyramid decoder in this build");
  }
}
