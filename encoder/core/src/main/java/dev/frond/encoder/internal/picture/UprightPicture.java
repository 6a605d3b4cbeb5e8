package dev.frond.encoder.internal.picture;

import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** A picture file as a viewer shows it. Its rows are scaled and turned as they are read. */
public final class UprightPicture {
  static final long MAX_PIXELS = 1L << 30;
  private static final int MAX_SIDE = 1 << 20;

  /** Leaves room for a reader's copies of a band, at up to 8 bytes a pixel. */
  private static final int HEAP_BYTES_PER_BAND_PIXEL = 20;

  /** For the scaler's weights and window, and the rows in flight. */
  private static final int BYTES_PER_ROW_OR_COLUMN = 200;

  private final PictureReader reader;
  private final Size size;
  private final long bandPixels;

  /** Reads the header. */
  public UprightPicture(ByteBuffer file, Consumer<String> listener) throws IOException {
    this(file, listener, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_BAND_PIXEL);
  }

  /** Holds at most so many pixels at a time, where there is a choice. */
  UprightPicture(ByteBuffer file, Consumer<String> listener, long bandPixels) throws IOException {
    this.bandPixels = bandPixels;
    Warnings warnings = new Warnings(listener);
    reader = PictureReaders.open(file, bandPixels, warnings);
    Size squared = reader.pixelShape().squared(checked(reader.size()));
    if (!squared.equals(reader.size())) {
      warnings.stretched(reader.size(), squared);
    }
    size = reader.orientation().turn(checked(squared));
  }

  private static Size checked(Size size) throws IOException {
    if (size.pixels() > MAX_PIXELS || Math.max(size.width(), size.height()) > MAX_SIDE) {
      throw new IOException(size + " is over the limit of 2^30 pixels, or 2^20 a side");
    }
    return size;
  }

  /** Returns the size at which a viewer shows the picture. */
  public Size size() {
    return size;
  }

  /** Returns whether only a preview of the picture can be read. */
  public boolean isPreview() {
    return reader.isPreview();
  }

  /** Estimates the memory that {@link #argb} takes, beside its result. */
  public long memoryToRead() {
    return reader.heldBytes() + ((long) size.width() + size.height()) * BYTES_PER_ROW_OR_COLUMN;
  }

  /** Reads a cut of the pixels. */
  public int[] argb(Cut cut) throws IOException {
    int[] argb = cut.newPixels();
    reader.readRows(stored(cut).into(reader.orientation().into(argb, cut.size())));
    return argb;
  }

  /** Returns the same cut of the stored pixels, which are not turned and may not be square. */
  private Cut stored(Cut cut) {
    Orientation orientation = reader.orientation();
    Crop part = orientation.unturn(cut.part(), size);
    Size squared = orientation.turn(size);
    Size stored = reader.size();
    int left = (int) ((long) part.x() * stored.width() / squared.width());
    int top = (int) ((long) part.y() * stored.height() / squared.height());
    int right = scaledUp(part.x() + part.size().width(), stored.width(), squared.width());
    int bottom = scaledUp(part.y() + part.size().height(), stored.height(), squared.height());
    return new Cut(
        new Crop(left, top, new Size(right - left, bottom - top)),
        orientation.turn(cut.size()),
        cut.linearLight());
  }

  private static int scaledUp(long edge, int to, int from) {
    return (int) ((edge * to + from - 1) / from);
  }

  /**
   * Passes on the rows of a cut. A picture that is stored on its side or upside down is read once
   * for each band of them that the heap has room for.
   */
  public void readRows(Cut cut, Consumer<int[]> rows) throws IOException {
    Size shown = cut.size();
    Orientation orientation = reader.orientation();
    int[] row = new int[shown.width()];
    if (orientation.keepsRows()) {
      Size oneRow = new Size(row.length, 1);
      Consumer<int[]> unmirrored =
          stored -> {
            orientation.into(row, oneRow).accept(stored);
            rows.accept(row);
          };
      reader.readRows(stored(cut).into(unmirrored));
      return;
    }
    int bandRows = (int) Math.max(1, Math.min(shown.height(), bandPixels / row.length));
    int[] band = new int[bandRows * row.length];
    for (int y = 0; y < shown.height(); y++) {
      if (y % bandRows == 0) {
        reader.readRows(stored(cut).into(orientation.into(band, shown, y)));
      }
      System.arraycopy(band, y % bandRows * row.length, row, 0, row.length);
      rows.accept(row);
    }
  }
}
