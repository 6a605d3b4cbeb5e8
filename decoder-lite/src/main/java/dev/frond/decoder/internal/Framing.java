package dev.frond.decoder.internal;

import dev.frond.decoder.Kind;
import org.jspecify.annotations.Nullable;

/** The container's constants and checksum, for its reader and its writer. */
public final class Framing {
  /** The first two bytes. 0xF9 occurs in no ASCII or UTF-8 text. */
  public static final int MAGIC = 0xF946;

  public static final int MAGIC_BITS = 16;
  public static final int NEWEST_VERSION = 3;
  public static final int VERSION_BITS = 3;
  public static final int CODE_BITS = 3;
  public static final int SIDE_CLASS_BITS = 2;
  public static final int SEGMENT_COUNT_BITS = 4;
  public static final int LENGTH_WIDTH_BITS = 5;
  public static final int PLACEHOLDER_LENGTH_BITS = 9;

  /** Set in the code of a pyramid whose chroma stops at half its size. */
  public static final int HALF_CHROMA_CODE = 4;

  /** The version that has tiles. */
  public static final int TILED_VERSION = 3;

  /** In that version, set in the code of a picture that is cut into tiles. */
  public static final int TILED_CODE = 2;

  /** The longest side of a picture without tiles. */
  public static final int MAX_SIDE = 1 << 14;

  /** The longest side of a picture with tiles. */
  public static final int MAX_TILED_SIDE = (1 << 16) - 1;

  /** The longest file. */
  public static final int MAX_BYTES = Integer.MAX_VALUE - MAX_SIDE;

  /** A file that would be longer than this without checksums has them. */
  public static final int MAX_UNCHECKED_BYTES = 1024;

  public static final int CHECKSUM_BYTES = 2;
  public static final int CHECKSUM_START = 0xFFFF;

  /** Shorter starts of a file go without a checksum, to keep a thumbnail's framing small. */
  private static final int MAX_UNCHECKED_PREFIX = 4096;

  // Each version's kinds by their codes. A code that is not here needs a newer decoder. These are
  // not one array of arrays, which R8 8.5 miscompiles for an enum.
  private static final @Nullable Kind[] KINDS_1 = {
    Kind.PYRAMID, Kind.COLLAGE, Kind.SCENE, Kind.SIGNAL
  };
  private static final @Nullable Kind[] KINDS_2 = {
    Kind.PYRAMID, Kind.COLLAGE, null, null, Kind.PYRAMID
  };
  private static final @Nullable Kind[] KINDS_3 = {
    Kind.PYRAMID, Kind.GRAPHIC, Kind.PYRAMID, Kind.GRAPHIC, Kind.PYRAMID, null, Kind.PYRAMID
  };

  private Framing() {}

  /** Whether a count of no segments marks a placeholder, so that other files list at least one. */
  public static boolean hasPlaceholders(int version) {
    return version > 1;
  }

  /** Returns the kind that a code stands for in a version, or null if it stands for none. */
  public static @Nullable Kind kind(int version, int code) {
    Kind[] kinds = version == 1 ? KINDS_1 : version == 2 ? KINDS_2 : KINDS_3;
    return code < kinds.length ? kinds[code] : null;
  }

  /** Whether a code stands for a picture that is cut into tiles. */
  public static boolean isTiled(int version, int code) {
    return version == TILED_VERSION && (code & TILED_CODE) != 0;
  }

  /** Returns the bits that each side, less one, takes in a class from 0 to 3. */
  public static int sideBits(int sideClass, boolean tiled) {
    return tiled && sideClass == 3 ? 16 : 8 + 2 * sideClass;
  }

  /**
   * Whether, in an untiled file with checksums, one follows the segment that ends at {@code end}.
   */
  public static boolean checksumFollows(long end, boolean lastSegment) {
    return lastSegment || end > MAX_UNCHECKED_PREFIX;
  }

  /** Continues a CRC-16 (polynomial 0x1021, highest bit first) over a range of bytes. */
  public static int checksum(int crc, byte[] bytes, int start, int end) {
    int sum = crc;
    for (int i = start; i < end; i++) {
      int x = ((sum >> 8) ^ bytes[i]) & 0xFF;
      x ^= x >> 4;
      sum = ((sum << 8) ^ (x << 12) ^ (x << 5) ^ x) & 0xFFFF;
    }
    return sum;
  }
}
