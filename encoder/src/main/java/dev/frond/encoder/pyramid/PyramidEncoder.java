package dev.frond.encoder.pyramid;

import dev.frond.decoder.pyramid.Training;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.RateControl;

/** Encodes a photo as a pyramid. */
public final class PyramidEncoder {
  private PyramidEncoder() {}

  /** Returns the whole file. */
  public static byte[] encode(Picture picture, EncodeOptions options) throws EncodeException {
    Original original = new Original(picture);
    return RateControl.meet(
        picture,
        options.target(),
        -90,
        130,
        quality ->
            new Trial(
                    original,
                    quality,
                    options.effort(),
                    options.maps(),
                    Training.STANDARD,
                    Observer.NONE)
                .finish());
  }
}
