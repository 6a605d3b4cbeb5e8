package dev.frond.encoder.internal.text;

import dev.frond.decoder.internal.Framing;
import dev.frond.encoder.EncodeException;
import java.util.List;

/** Turns the bytes of a text file into lines, however an editor saved them. */
public final class TextLines {
  private static final char DOS_END_OF_FILE = 0x1A;

  private TextLines() {}

  /** Returns the lines, with plain spaces and minus signs in place of typographic ones. */
  public static List<String> lines(byte[] bytes) throws EncodeException {
    if (startsWith(bytes, Framing.MAGIC >> 8, Framing.MAGIC & 0xFF)) {
      throw new EncodeException("is already a Frond file; use frond decode or frond info");
    }
    String text = TextDecoding.decode(bytes);
    int end = text.indexOf(DOS_END_OF_FILE);
    // A PNG has this byte too, but text that ends in it has nothing binary before it.
    String body = end < 0 ? text : text.substring(0, end);
    if (body.indexOf(0) >= 0 || startsWith(bytes, 0x89, 'P', 'N', 'G')) {
      throw new EncodeException("is not a text file");
    }
    return body.replace('\f', ' ').replace('\t', ' ').lines().toList();
  }

  public static EncodeException errorAt(int line, String cause) {
    return new EncodeException("line " + line + ": " + cause);
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }
}
