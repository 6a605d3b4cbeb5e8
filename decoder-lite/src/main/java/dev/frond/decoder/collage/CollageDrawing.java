package dev.frond.decoder.collage;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.Limits;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Viewport;

/** Draws a collage. */
public final class CollageDrawing {
  private CollageDrawing() {}

  /** Plans a viewport. */
  public static Drawing plan(Container container, Viewport viewport, Limits limits)
      throws FrondException {
    throw new FrondException(
        FrondException.Reason.NEWER_VERSION, "no collage decoder in this build");
  }
}
