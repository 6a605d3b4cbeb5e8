package dev.frond.encoder.io;

import java.nio.ByteBuffer;

/** Finds the EXIF segment among those at the start of a JPEG file. */
record JpegDetails(ByteBuffer file) implements FormatDetails {
  private static final int MARKER = 0xFF;
  private static final int APP1 = 0xE1;
  private static final int START_OF_SCAN = 0xDA;

  @Override
  public Orientation orientation() {
    int at = 2;
    while (at + 4 <= file.limit()) {
      int code = file.get(at + 1) & 0xFF;
      if ((file.get(at) & 0xFF) != MARKER || code == MARKER) {
        at++; // Padding may stand between segments.
        continue;
      }
      int length = file.getChar(at + 2) - 2;
      if (code == START_OF_SCAN || length < 0 || length > file.limit() - at - 4) {
        break;
      }
      if (code == APP1 && Signature.text(file, at + 4, 4).equals("Exif")) {
        return Orientation.ofExif(file.slice(at + 4, length));
      }
      at += length + 4;
    }
    return Orientation.UPRIGHT;
  }
}
