package dev.frond.decoder.internal;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.fixed.RangeDecoder;
import org.jspecify.annotations.Nullable;

/**
 * A file's header, and its up to 15 range-coded segments. What a segment means is the kind's
 * business; one beyond the last reads as empty. Safe for many threads.
 */
public final class Container {
  public final int version;
  public final Kind kind;
  public final int width;
  public final int height;
  public final boolean colour;
  public final boolean alpha;

  /** Whether a pyramid's chroma stops at half its size. */
  public final boolean halfChroma;

  /** Whether a pyramid is only a blur of its picture, in one short segment. */
  public final boolean placeholder;

  /** Whether the first segment is an index of tiles, and the second holds them. */
  public final boolean tiled;

  private final FileBytes file;

  /** Where each segment starts, and after those where the file ends. */
  private final int[] starts;

  /** Where each segment ends; a gap before the next start is a checksum. */
  private final int[] ends;

  private @Nullable TileIndex tileIndex;
  private int headerBits;

  /** How many bytes are in, up to any segment that is known to be damaged. */
  private int loaded;

  private int verifiedSegments;
  private boolean damaged;
  private int checksum = Framing.CHECKSUM_START;

  /** Reads the header, and not a byte more. */
  public Container(FileBytes file) throws FrondException {
    this.file = file;
    if (file.load(1) == 0 || bits(8) != Framing.MAGIC >> 8 || bits(8) != (Framing.MAGIC & 0xFF)) {
      throw new FrondException(Reason.NOT_FROND, "not a Frond file");
    }
    version = bits(Framing.VERSION_BITS);
    if (version == 0) {
      throw Failures.damaged("there is no format version 0");
    } else if (version > Framing.NEWEST_VERSION) {
      throw needsNewerDecoder("format version " + version);
    }
    int code = bits(Framing.CODE_BITS);
    Kind coded = Framing.kind(version, code);
    if (coded == null) {
      throw needsNewerDecoder("kind " + code + " in format " + version);
    }
    kind = coded;
    halfChroma = (code & Framing.HALF_CHROMA_CODE) != 0;
    tiled = Framing.isTiled(version, code);
    colour = bits(1) != 0;
    // No field in this byte moves another, so no one damaged byte can hide the checksum.
    boolean checked = bits(1) != 0;
    alpha = bits(1) != 0;
    int sideBits = Framing.sideBits(bits(Framing.SIDE_CLASS_BITS), tiled);
    width = bits(sideBits) + 1;
    height = bits(sideBits) + 1;
    int count = bits(Framing.SEGMENT_COUNT_BITS);
    if (tiled && (count == 0 || Math.max(width, height) > Framing.MAX_TILED_SIDE)) {
      throw Failures.damaged("the header of the tiles is impossible");
    }
    placeholder = Framing.hasPlaceholders(version) && kind == Kind.PYRAMID && count == 0;
    ends = new int[placeholder ? 1 : count];
    starts = new int[ends.length + 1];
    readSegmentTable(checked);
  }

  /** Returns how many segments the header lists. */
  public int segmentCount() {
    return ends.length;
  }

  /** Returns a segment's length according to the header, without any checksum. */
  public int segmentLength(int index) {
    return index < ends.length ? ends[index] - starts[index] : 0;
  }

  /** Returns the length of the file up to the end of its first {@code segments} segments. */
  public int bytesThrough(int segments) {
    return starts[Math.min(segments, ends.length)];
  }

  /**
   * Brings in the first {@code segments} segments and verifies their checksums.
   *
   * @param partial whether to make do with the bytes that a cut-off file has. A damaged file then
   *     counts as cut off before the segment whose checksum fails, unless that is the first.
   */
  public synchronized void load(int segments, boolean partial) throws FrondException {
    int needed = bytesThrough(segments);
    int present = file.load(needed, partial);
    if (present < needed && !partial) {
      throw new FrondException(
          Reason.TRUNCATED, "cut off after " + present + " bytes; " + needed + " are needed");
    }
    while (!damaged && verifiedSegments < ends.length && starts[verifiedSegments + 1] <= present) {
      damaged = !verify(verifiedSegments);
      verifiedSegments += damaged ? 0 : 1;
    }
    loaded = damaged ? starts[verifiedSegments] : Math.max(loaded, present);
    if (damaged && needed > loaded && (!partial || verifiedSegments == 0)) {
      throw Failures.badChecksum(ends[verifiedSegments]);
    }
  }

  /** Returns the number, highest byte first, in up to four bytes that have been loaded. */
  public int numberAt(int position, int bytes) {
    byte[] array = file.array();
    int number = 0;
    for (int i = 0; i < bytes; i++) {
      number = (number << 8) | (array[file.start + position + i] & 0xFF);
    }
    return number;
  }

  /** Reads a tile, from one position in the file up to another, and verifies its checksum. */
  public Piece piece(int from, int to, boolean partial) throws FrondException {
    return Piece.read(file, from, to, partial);
  }

  /** Whether reading a tile means reading, and keeping, all bytes before it. */
  public boolean isStream() {
    return file.isStream();
  }

  /** Returns the index of a tiled file, which is read and checked once. */
  public synchronized TileIndex tileIndex(int root) throws FrondException {
    if (tileIndex == null) {
      tileIndex = new TileIndex(this, root);
    }
    return tileIndex;
  }

  /** Returns a new decoder for as much of a segment as has been {@link #load loaded}. */
  public RangeDecoder segment(int index) {
    return segment(index, 0);
  }

  /** The same, after skipping so many of its bytes. */
  synchronized RangeDecoder segment(int index, int skipped) {
    int start = bytesThrough(index);
    int end = Math.min(start + segmentLength(index), loaded);
    return new RangeDecoder(
        file.array(), file.start + Math.min(start + skipped, end), file.start + end);
  }

  /** Whether, after {@link #load}, some of a segment's bytes are missing or damaged. */
  public synchronized boolean isCut(int index) {
    return bytesThrough(index) + segmentLength(index) > loaded
        || (damaged && index >= verifiedSegments);
  }

  private void readSegmentTable(boolean checked) throws FrondException {
    int lengthBits =
        placeholder ? Framing.PLACEHOLDER_LENGTH_BITS : bits(Framing.LENGTH_WIDTH_BITS);
    long position = (headerBits + ends.length * lengthBits + 7L) / 8;
    long uncheckedLength = position;
    starts[0] = (int) position;
    for (int i = 0; i < ends.length; i++) {
      int length = bits(lengthBits);
      uncheckedLength += length;
      position += length;
      ends[i] = (int) position;
      if (tiled ? i == 0 : checked && Framing.checksumFollows(position, i == ends.length - 1)) {
        position += Framing.CHECKSUM_BYTES;
      }
      starts[i + 1] = (int) position;
    }
    // The flag is redundant so that a damaged length cannot switch the checksum off.
    if (position > Framing.MAX_BYTES
        || checked != (tiled || uncheckedLength > Framing.MAX_UNCHECKED_BYTES)) {
      throw Failures.damaged("the lengths in the header are impossible");
    }
  }

  /** A CRC that runs on over its own stored value comes to zero. */
  private boolean verify(int index) {
    int from = file.start + (index == 0 ? 0 : starts[index]);
    checksum = Framing.checksum(checksum, file.array(), from, file.start + starts[index + 1]);
    return checksum == 0 || ends[index] == starts[index + 1];
  }

  private int bits(int count) throws FrondException {
    int needed = (headerBits + count + 7) / 8;
    if (file.load(needed) < needed) {
      throw new FrondException(Reason.TRUNCATED, "cut off inside the header");
    }
    byte[] bytes = file.array();
    int value = 0;
    for (int i = 0; i < count; i++, headerBits++) {
      value = (value << 1) | ((bytes[file.start + headerBits / 8] >> (7 - headerBits % 8)) & 1);
    }
    return value;
  }

  private static FrondException needsNewerDecoder(String what) {
    return new FrondException(Reason.NEWER_VERSION, what + " needs a newer Frond decoder");
  }
}
