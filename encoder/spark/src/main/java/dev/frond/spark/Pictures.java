package dev.frond.spark;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Target;
import dev.frond.encoder.io.ExternalDecoders;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.EncodedPhoto;
import dev.frond.encoder.rules.PhotoEncoding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** Reads and encodes pictures in an executor: with Frond's plug-ins, and within its memory. */
final class Pictures {
  // Bytes of heap for each pixel, within which a megapixel with alpha encodes.
  private static final int PYRAMID_BYTES = 48;
  private static final int COLLAGE_BYTES = 80;
  private static final int SCORING_BYTES = 128;

  /** From this effort on, the encoder scores its trials. */
  private static final int SCORING_EFFORT = 7;

  static {
    // ImageIO looks for plug-ins once, which may have been before Spark added this jar.
    Thread thread = Thread.currentThread();
    ClassLoader earlier = thread.getContextClassLoader();
    thread.setContextClassLoader(Pictures.class.getClassLoader());
    try {
      ImageIO.scanForPlugins();
    } finally {
      thread.setContextClassLoader(earlier);
    }
  }

  private Pictures() {}

  static PictureFile open(Path file, Consumer<String> warnings) throws IOException {
    return PictureFile.open(file, ExternalDecoders.onPath(), warnings);
  }

  static PictureFile open(byte[] file, Consumer<String> warnings) throws IOException {
    return PictureFile.open(file, ExternalDecoders.onPath(), warnings);
  }

  /** Fails if the picture is damaged anywhere. */
  static void readThrough(PictureFile picture) throws IOException {
    MemoryBudget.OF_EXECUTOR.spend(
        picture.memoryToRead(),
        "reading " + picture.size(),
        () -> picture.shrunkToFit(new Size(1, 1)));
  }

  static EncodedPhoto encode(PictureFile picture, PhotoEncoding encoding, Consumer<String> warnings)
      throws IOException {
    Size size = encoding.sizeOf(picture);
    long toRead = picture.memoryToRead() + size.pixels() * Integer.BYTES;
    long toEncode = size.pixels() * bytesPerPixel(encoding.options());
    return MemoryBudget.OF_EXECUTOR.spend(
        Math.max(toRead, toEncode),
        toRead > toEncode ? "reading " + picture.size() : "without a smaller --fit, " + size,
        () -> encoding.encode(picture, warnings));
  }

  private static int bytesPerPixel(EncodeOptions options) {
    if (options.autoModel()
        || options.target().unit() == Target.Unit.SCORE
        || options.effort() >= SCORING_EFFORT) {
      return SCORING_BYTES;
    }
    return options.collage().isPresent() ? COLLAGE_BYTES : PYRAMID_BYTES;
  }
}
