package dev.frond.samples.pi;

import static dev.frond.samples.pi.Options.UNSET;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a framebuffer's visible pixels lie in its memory, from the flags or else from sysfs. */
final class Geometry {
  private static final Pattern NUMBERS = Pattern.compile("(\\d{1,9})(?:[x,](\\d{1,9}))?");

  final int width;
  final int height;
  final Encoding encoding;
  final int stride;

  /** The position of the top left visible pixel. */
  private final long origin;

  /** Reads the device's folder in sysfs, which need not exist if the flags say enough. */
  Geometry(Options options, Path attributes) throws IOException {
    int[] visible = visibleSize(attributes);
    width = given(options.width, visible[0]);
    height = given(options.height, visible[1]);
    int depth = given(options.depth, read(attributes, "bits_per_pixel")[0]);
    if (width == UNSET || height == UNSET || depth == UNSET) {
      throw new IOException("sysfs does not describe it; give --size and --depth");
    }
    encoding = encodingOf(depth);
    int rowBytes = encoding.rowBytes(width);
    stride = given(options.stride, given(read(attributes, "stride")[0], rowBytes));
    if (stride < rowBytes) {
      throw new IOException(
          "a row needs " + rowBytes + " bytes, but the stride is " + stride + "; check the flags");
    }
    int[] pan = read(attributes, "pan");
    origin = (long) pan[1] * stride + encoding.rowBytes(pan[0]);
  }

  long positionOfRow(int y) {
    return origin + (long) y * stride;
  }

  /** Returns the position just after the last visible pixel. */
  long end() {
    return positionOfRow(height - 1) + encoding.rowBytes(width);
  }

  /**
   * The virtual size includes what is kept off screen for scrolling or double buffering. A mode has
   * the visible size, as in "U:1920x1080p-0". Most drivers leave "mode" empty and list one "modes".
   */
  private static int[] visibleSize(Path attributes) throws IOException {
    int[] virtual = read(attributes, "virtual_size");
    for (String name : new String[] {"mode", "modes"}) {
      int[] mode = read(attributes, name);
      if (mode[0] != UNSET && mode[0] <= virtual[0] && mode[1] <= virtual[1]) {
        return mode;
      }
    }
    return virtual;
  }

  /** Sysfs does not give the order of the channels. These are the usual ones on a Raspberry Pi. */
  private static Encoding encodingOf(int depth) throws IOException {
    switch (depth) {
      case 16:
        return Encoding.RGB565LE;
      case 24:
        return Encoding.BGR888;
      case 32:
        return Encoding.BGRA8888;
      default:
        throw new IOException(
            "it has " + depth + " bits a pixel, not 16, 24 or 32; try 'fbset -depth 16'");
    }
  }

  /** Returns an attribute's first number or pair of numbers, with zeros for what is missing. */
  private static int[] read(Path attributes, String name) throws IOException {
    Path file = attributes.resolve(name);
    String text = Files.isReadable(file) ? new String(Files.readAllBytes(file), US_ASCII) : "";
    Matcher numbers = NUMBERS.matcher(text);
    if (!numbers.find()) {
      return new int[2];
    }
    String second = numbers.group(2);
    return new int[] {
      Integer.parseInt(numbers.group(1)), second == null ? 0 : Integer.parseInt(second)
    };
  }

  private static int given(int value, int otherwise) {
    return value != UNSET ? value : otherwise;
  }
}
