package dev.frond.encoder.collage;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;

/** Encodes a photo as a collage. */
public final class CollageEncoder {
  private CollageEncoder() {}

  /** Returns the whole file. */
  public static byte[] encode(Picture picture, EncodeOptions options) throws EncodeException {
    throw new EncodeException("no collage encoder in this build");
  }
}
