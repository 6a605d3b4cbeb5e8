package dev.frond.encoder.internal.picture;

import dev.frond.encoder.internal.colour.SrgbRows;
import dev.frond.encoder.io.Size;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Reads a picture with whichever ImageIO plug-in knows its format. */
final class ImageIoReader implements PictureReader {
  /** Formats whose plug-ins decode a region without holding the whole picture. */
  private static final Set<InputFormat> READ_IN_BANDS =
      Set.of(
          InputFormat.JPEG,
          InputFormat.PNG,
          InputFormat.TIFF,
          InputFormat.BIG_TIFF,
          InputFormat.BMP);

  /** Four 16-bit samples, or a frame and its copy on a canvas, with some to spare. */
  private static final int BYTES_PER_BAND_PIXEL = 12;

  private final FormatDetails details;
  private final Warnings warnings;
  private final ImageReader plugIn;
  private final String formatName;
  private final Size size;
  private final int bandRows;

  /**
   * Reads the header.
   *
   * @param bandPixels a larger picture is read in bands of this many pixels. Each band may cost a
   *     pass over the rows above it, but unlike ImageIO's subsampling this does not alias.
   */
  ImageIoReader(ByteBuffer file, FormatDetails details, long bandPixels, Warnings warnings)
      throws IOException {
    this.details = details;
    this.warnings = warnings;
    InputFormat format = InputFormat.of(file);
    plugIn = plugInFor(details.stream()).orElseThrow(() -> Refusals.unclaimed(format, file));
    formatName =
        format == InputFormat.UNKNOWN
            ? plugIn.getFormatName().toUpperCase(Locale.ROOT)
            : format.label();
    plugIn.addIIOReadWarningListener((source, warning) -> passOn(warning));
    try {
      size = details.canvas().orElse(new Size(plugIn.getWidth(0), plugIn.getHeight(0)));
      if (details.unsupportedKind().isPresent()) {
        // Some runtimes and plug-ins do read such a file, so only trying tells.
        readBand(0, 1, row -> {});
      }
      details.warnOfOtherPictures(plugIn);
    } catch (IOException | RuntimeException e) {
      throw refusal(e);
    }
    long rows = READ_IN_BANDS.contains(format) ? bandPixels / size.width() : size.height();
    bandRows = (int) Math.max(1, Math.min(size.height(), rows));
  }

  private static Optional<ImageReader> plugInFor(ImageInputStream stream) {
    Iterator<ImageReader> plugIns = ImageIO.getImageReaders(stream);
    if (!plugIns.hasNext()) {
      return Optional.empty();
    }
    ImageReader first = plugIns.next();
    first.setInput(stream, false, true);
    return Optional.of(first);
  }

  @Override
  public Size size() {
    return size;
  }

  @Override
  public PixelShape pixelShape() {
    return details.pixelShape();
  }

  @Override
  public Orientation orientation() {
    return details.orientation();
  }

  @Override
  public boolean isPreview() {
    return details.isPreview();
  }

  @Override
  public long heldBytes() {
    return (long) bandRows * size.width() * BYTES_PER_BAND_PIXEL
        + size.pixels() * details.bytesHeldPerPixel();
  }

  @Override
  public void readRows(Consumer<int[]> rows) throws IOException {
    try {
      details.examinePixels(plugIn);
      for (int top = 0; top < size.height(); top += bandRows) {
        readBand(top, Math.min(bandRows, size.height() - top), rows);
      }
    } catch (IOException | RuntimeException e) {
      throw refusal(e);
    }
  }

  private void readBand(int top, int height, Consumer<int[]> rows) throws IOException {
    ImageReadParam region = plugIn.getDefaultReadParam();
    if (height < size.height()) {
      region.setSourceRegion(new Rectangle(0, top, size.width(), height));
    }
    SrgbRows band = new SrgbRows(details.read(plugIn, region), details.colours().orElse(null));
    int[] row = new int[size.width()];
    for (int y = 0; y < height; y++) {
      band.read(y, row, 0);
      rows.accept(row);
    }
  }

  private IOException refusal(Exception failure) {
    IOException damaged = Refusals.damaged(formatName, failure);
    return details.unsupportedKind().map(Refusals::unsupported).orElse(damaged);
  }

  /** The JPEG plug-in fills in what it cannot read with grey, and says so only in a warning. */
  private void passOn(String warning) {
    String text = warning.toLowerCase(Locale.ROOT);
    if (text.contains("no embedded icc")) {
      warnings.cmykWithoutProfile();
    } else if (text.contains("icc")) {
      if (!text.contains("perceptual")) {
        warnings.unusableProfile();
      }
    } else if (text.contains("truncated") || text.contains("premature end")) {
      warnings.cutOff(formatName);
    } else if (details.isOfTrailer(warning)) {
      warnings.trailer();
    } else if (text.contains("corrupt")) {
      warnings.corrupt(warning);
    }
  }
}
