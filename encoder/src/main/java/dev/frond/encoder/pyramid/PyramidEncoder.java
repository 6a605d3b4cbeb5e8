package dev.frond.encoder.pyramid;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;

/** Encodes a photo as a pyramid. */
public final class PyramidEncoder {
  private PyramidEncoder() {}

  /** Returns the whole file. */
  public static byte[] encode(Picture picture, EncodeOptions options) throws EncodeException {
    throw new EncodeException("no pyramid encoder in this build");
  }
}
