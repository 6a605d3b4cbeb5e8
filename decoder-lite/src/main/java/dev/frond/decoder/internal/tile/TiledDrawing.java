package dev.frond.decoder.internal.tile;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Viewport;

/** A drawing of a tiled picture. Of the segments it needs only the index, and then its tiles. */
public interface TiledDrawing extends Drawing {
  /** Returns the start and the end of each run of bytes that it reads. */
  int[] byteRanges();

  /** Reads every tile that it needs, and returns whether all are whole. */
  boolean isComplete() throws FrondException;

  /** Whether a row of the output, from 1, can do without tiles that the row above it needs. */
  boolean startsTiles(int outputRow);

  /** Plans some of the rows of the same viewport. */
  TiledDrawing part(Viewport band) throws FrondException;
}
