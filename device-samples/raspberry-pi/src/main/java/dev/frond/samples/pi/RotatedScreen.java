package dev.frond.samples.pi;

import java.io.IOException;
import java.util.Arrays;

/**
 * Turns frames clockwise on their way to a panel. It gathers a band of the picture's rows, already
 * packed, in the strip of the panel that they cover, and then writes that strip. A panel that takes
 * its rows only in order needs the whole frame as one strip.
 */
final class RotatedScreen extends Screen {
  /**
   * Each band of a quarter turn costs a write for every row of the panel, so bands are not thin.
   */
  private static final int BAND_BYTES = 512 * 1024;

  private final Panel panel;
  private final int degrees;
  private final int bandRows;
  private final byte[][] strip;

  private RotatedScreen(Panel panel, int degrees, boolean inverted) throws IOException {
    super(
        degrees == 180 ? panel.width : panel.height,
        degrees == 180 ? panel.height : panel.width,
        panel.encoding);
    this.panel = panel;
    this.degrees = degrees;
    bandRows =
        panel.takesAnyOrder()
            ? Math.max(1, Math.min(height, BAND_BYTES / encoding.rowBytes(width)))
            : height;
    strip =
        degrees == 180
            ? allocate(bandRows, encoding.rowBytes(width))
            : allocate(width, encoding.rowBytes(bandRows));
    // The bits after a row's last pixel are ones, as they are without a turn.
    for (byte[] row : strip) {
      Arrays.fill(row, (byte) (inverted ? 0 : 0xFF));
    }
  }

  /** Returns the panel as {@code --rotate} wants it seen. */
  static Screen of(Panel panel, Options options) throws IOException {
    return options.rotation == 0
        ? panel
        : new RotatedScreen(panel, options.rotation, options.invert);
  }

  private static byte[][] allocate(int rows, int rowBytes) throws IOException {
    long bytes = (long) rows * rowBytes;
    if (bytes > Runtime.getRuntime().maxMemory() / 2) {
      throw new IOException(
          "--rotate holds " + bytes + " bytes, which is over half the heap; raise -Xmx");
    }
    return new byte[rows][rowBytes];
  }

  @Override
  long heldBytes() {
    return (long) strip.length * strip[0].length;
  }

  @Override
  void writeRow(int y, byte[] row) throws IOException {
    int first = y - y % bandRows;
    int rows = Math.min(bandRows, height - first);
    int fromStart = y - first;
    int fromEnd = rows - 1 - fromStart;
    for (int x = 0; x < width; x++) {
      if (degrees == 90) {
        encoding.copyPixel(row, x, strip[x], fromEnd);
      } else if (degrees == 180) {
        encoding.copyPixel(row, x, strip[fromEnd], width - 1 - x);
      } else {
        encoding.copyPixel(row, x, strip[width - 1 - x], fromStart);
      }
    }
    if (fromEnd == 0) {
      writeStrip(degrees == 270 ? first : height - first - rows, rows);
    }
  }

  /** The strip starts and extends so far down the panel for a half turn, or else across it. */
  private void writeStrip(int start, int extent) throws IOException {
    if (degrees == 180) {
      for (int y = 0; y < extent; y++) {
        panel.writeRow(start + y, strip[y]);
      }
    } else {
      for (int y = 0; y < panel.height; y++) {
        panel.write(start, y, strip[y], extent);
      }
    }
  }
}
