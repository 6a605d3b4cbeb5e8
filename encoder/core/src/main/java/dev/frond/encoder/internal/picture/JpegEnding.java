package dev.frond.encoder.internal.picture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Finds where a JPEG file's scans end, if no end marker says so. */
final class JpegEnding {
  static final byte[] END_MARKER = {(byte) 0xFF, (byte) 0xD9};

  private static final int START_OF_SCAN = 0xDA;
  private static final int END_OF_IMAGE = 0xD9;

  private JpegEnding() {}

  /**
   * Returns the offset of the first marker that leads neither to a scan nor to the end marker, or
   * else the file's length. It is empty if the file ends as it should.
   *
   * @param start where a segment before the first scan starts
   */
  static OptionalInt unmarked(ByteBuffer file, int start) {
    int scanEnd = start;
    int at = start;
    while (at + 1 < file.limit() && file.get(at) == (byte) 0xFF) {
      int code = file.get(at + 1) & 0xFF;
      if (code == END_OF_IMAGE) {
        return OptionalInt.empty();
      } else if (code == 0xFF) {
        at++;
      } else if (code < 0xC0 || at + 4 >= file.limit()) {
        break;
      } else if (code == START_OF_SCAN && file.getChar(at + 2) == 6 + 2 * file.get(at + 4)) {
        scanEnd = nextMarker(file, at + 2 + file.getChar(at + 2));
        at = scanEnd;
      } else {
        at += 2 + file.getChar(at + 2);
      }
    }
    return scanEnd == start ? OptionalInt.empty() : OptionalInt.of(scanEnd);
  }

  /**
   * Whether a stream holds every block of its picture. The plug-in would fill the rest with grey.
   */
  static boolean isWhole(ImageInputStream stream, ImageReader like) throws IOException {
    ImageReader probe = like.getOriginatingProvider().createReaderInstance();
    List<String> complaints = new ArrayList<>();
    try {
      probe.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
      probe.setInput(stream, false, true);
      ImageReadParam sparse = probe.getDefaultReadParam();
      sparse.setSourceSubsampling(probe.getWidth(0), 1, 0, 0);
      probe.readRaster(0, sparse);
      return complaints.stream()
          .noneMatch(text -> text.startsWith("Corrupt") && !isOfTrailer(text));
    } catch (IOException | RuntimeException damage) {
      return false;
    } finally {
      probe.dispose();
    }
  }

  /** Whether a plug-in's warning is only of bytes that no block needs. */
  static boolean isOfTrailer(String warning) {
    return warning.contains("extraneous bytes");
  }

  /** Within a scan, 0xFF is followed by a zero or by one of the eight restart codes. */
  private static int nextMarker(ByteBuffer file, int start) {
    for (int at = start; at + 1 < file.limit(); at++) {
      if (file.get(at) == (byte) 0xFF) {
        int code = file.get(at + 1) & 0xFF;
        if (code != 0 && code != 0xFF && code >> 3 != 0xD0 >> 3) {
          return at;
        }
      }
    }
    return file.limit();
  }
}
