package dev.frond.encoder.internal.picture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Chooses the reader for a file. A new format gets its line here. */
final class PictureReaders {
  private PictureReaders() {}

  /**
   * Reads the header.
   *
   * @param bandPixels the most pixels to hold at once, where the format leaves a choice
   */
  static PictureReader open(ByteBuffer file, long bandPixels, Warnings warnings)
      throws IOException {
    InputFormat format = InputFormat.of(file);
    if (format == InputFormat.PNM) {
      return new PnmReader(file, warnings);
    }
    FormatDetails details;
    try {
      details = details(format, file, warnings);
    } catch (IOException | RuntimeException e) {
      throw Refusals.damaged(format.label(), e);
    }
    if (details instanceof PngDetails png && PlainPngReader.canRead(png)) {
      return new PlainPngReader(png);
    }
    if (details instanceof BmpDetails bmp && MaskedBmpReader.canRead(bmp)) {
      return new MaskedBmpReader(bmp, warnings);
    }
    return new ImageIoReader(file, details, bandPixels, warnings);
  }

  private static FormatDetails details(InputFormat format, ByteBuffer file, Warnings warnings)
      throws IOException {
    return switch (format) {
      case PNG -> new PngDetails(file, warnings);
      case JPEG -> new JpegDetails(file, warnings);
      case WEBP -> new WebpDetails(file, warnings);
      case TIFF, BIG_TIFF -> new TiffDetails(file, warnings);
      case GIF -> new GifDetails(file, warnings);
      case BMP -> new BmpDetails(file, warnings);
      default -> () -> new SplicedImageStream(List.of(file));
    };
  }
}
