package dev.frond.encoder;

import dev.frond.encoder.internal.pyramid.TiledPyramidEncoder;
import dev.frond.encoder.internal.tile.TileSizes;
import java.io.IOException;

/** Picks the model and the size of the tiles for a picture that gets them. */
final class TiledModels {
  private TiledModels() {}

  static byte[] encode(PictureRows picture, EncodeOptions options) throws IOException {
    return TiledPyramidEncoder.encode(
        picture, options, TileSizes.pyramid(picture.width(), picture.height()));
  }
}
