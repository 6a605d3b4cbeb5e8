package dev.frond.encoder.internal.picture;

import dev.frond.encoder.internal.colour.ColourEncoding;
import dev.frond.encoder.io.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Optional;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** What a viewer takes from a file, but ImageIO's plug-in for the format leaves out or misreads. */
interface FormatDetails {
  /** The file as the plug-in should see it: without the parts that it would trip over. */
  ImageInputStream stream();

  default Orientation orientation() {
    return Orientation.UPRIGHT;
  }

  default PixelShape pixelShape() {
    return PixelShape.SQUARE;
  }

  /** The colours that the file declares, where the plug-in does not apply them. */
  default Optional<ColourEncoding> colours() {
    return Optional.empty();
  }

  /** The size shown, where the first frame may cover only a part of it. */
  default Optional<Size> canvas() {
    return Optional.empty();
  }

  /** A name for this kind of file, such as "12-bit JPEG", if plug-ins are known to fail on it. */
  default Optional<String> unsupportedKind() {
    return Optional.empty();
  }

  /** What the plug-in holds for each pixel of the whole picture, even to read a band of it. */
  default int bytesHeldPerPixel() {
    return 0;
  }

  /** Whether the picture that is read only stands in for one that cannot be. */
  default boolean isPreview() {
    return false;
  }

  /** Warns of what the file holds beside the picture that is read, once that is known to open. */
  default void warnOfOtherPictures(ImageReader plugIn) throws IOException {}

  /** Settles what the header leaves in doubt, before the rows are read. */
  default void examinePixels(ImageReader plugIn) throws IOException {}

  /** Whether a plug-in's warning is only of data that stands in place of the file's end marker. */
  default boolean isOfTrailer(String warning) {
    return false;
  }

  /** Returns the picture, or the band of it that {@code region} selects. */
  default BufferedImage read(ImageReader plugIn, ImageReadParam region) throws IOException {
    return plugIn.read(0, region);
  }
}
