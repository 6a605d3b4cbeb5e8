package dev.frond.samples.pi;

import dev.frond.decoder.Dither;
import dev.frond.decoder.PixelFormat;
import dev.frond.decoder.palette.PaletteDither;
import org.jspecify.annotations.Nullable;

/** Turns the ARGB rows of one frame into a screen's bytes. */
final class RowPacker {
  private final Encoding encoding;
  private final int width;
  private final boolean swap;
  private final boolean invert;
  private final boolean dithered;
  private final int background;
  private final @Nullable PaletteDither indices;
  private final @Nullable Dither greys;
  private final int[] swapped;
  private final byte[] bytes;

  RowPacker(Encoding encoding, int width, Options options) {
    this.encoding = encoding;
    this.width = width;
    boolean blueFirst = encoding == Encoding.BGR888 || encoding == Encoding.BGRA8888;
    swap = !encoding.isEPaper() && blueFirst != options.bgr;
    invert = options.invert;
    dithered = options.dither;
    background = swap ? swapRedAndBlue(options.background()) : options.background();
    indices =
        options.palette == null ? null : new PaletteDither(width, options.palette, encoding.bits);
    greys = encoding.isEPaper() && indices == null ? new Dither(width, encoding.bits) : null;
    swapped = new int[swap ? width : 0];
    bytes = new byte[encoding.rowBytes(width)];
  }

  /** Returns the next row's bytes, in an array that the next call overwrites. */
  byte[] pack(int y, int[] argb) {
    for (int x = 0; x < swapped.length; x++) {
      swapped[x] = swapRedAndBlue(argb[x]);
    }
    int[] pixels = swap ? swapped : argb;
    if (indices != null && dithered) {
      indices.pack(pixels, background, bytes, 0);
    } else if (indices != null) {
      indices.packNearest(pixels, background, bytes, 0);
    } else if (greys != null) {
      greys.pack(dithered ? pixels : nearestGreys(pixels), background, bytes, 0);
    } else if (dithered) {
      format().packDithered(pixels, width, y, background, bytes, 0);
    } else {
      format().pack(pixels, width, background, bytes, 0);
    }
    for (int i = 0; invert && i < bytes.length; i++) {
      bytes[i] = (byte) ~bytes[i];
    }
    if (encoding == Encoding.BGRA8888) {
      addAlpha();
    }
    return bytes;
  }

  /** Rounds to the panel's own greys, which a dither leaves as they are. */
  private int[] nearestGreys(int[] argb) {
    int step = 255 / ((1 << encoding.bits) - 1);
    byte[] luma = new byte[width];
    PixelFormat.GREY8.pack(argb, width, background, luma, 0);
    int[] rounded = new int[width];
    for (int x = 0; x < width; x++) {
      rounded[x] = 0xFF000000 | ((luma[x] & 0xFF) + step / 2) / step * step * 0x010101;
    }
    return rounded;
  }

  private PixelFormat format() {
    switch (encoding) {
      case RGB565BE:
        return PixelFormat.RGB565_BIG_ENDIAN;
      case RGB565LE:
        return PixelFormat.RGB565_LITTLE_ENDIAN;
      default:
        return PixelFormat.RGB888;
    }
  }

  /** Widens three bytes a pixel to four. Some drivers blend by the fourth, so it is opaque. */
  private void addAlpha() {
    for (int x = width - 1; x >= 0; x--) {
      bytes[4 * x + 3] = (byte) 0xFF;
      bytes[4 * x + 2] = bytes[3 * x + 2];
      bytes[4 * x + 1] = bytes[3 * x + 1];
      bytes[4 * x] = bytes[3 * x];
    }
  }

  private static int swapRedAndBlue(int argb) {
    return (argb & 0xFF00FF00) | ((argb >> 16) & 0xFF) | ((argb & 0xFF) << 16);
  }
}
