package dev.frond.encoder.internal.picture;

import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.util.function.Consumer;

/** A picture file whose header has been read. */
interface PictureReader {
  /** The size as stored, before {@link #pixelShape} and {@link #orientation} are applied. */
  Size size();

  default PixelShape pixelShape() {
    return PixelShape.SQUARE;
  }

  default Orientation orientation() {
    return Orientation.UPRIGHT;
  }

  /** Whether the picture that is read only stands in for one that cannot be. */
  default boolean isPreview() {
    return false;
  }

  /** The most memory that {@link #readRows} holds for pixels, beyond a few rows. */
  default long heldBytes() {
    return 0;
  }

  /** Passes each stored row as sRGB ARGB, from the top, in an array that may be reused. */
  void readRows(Consumer<int[]> rows) throws IOException;
}
