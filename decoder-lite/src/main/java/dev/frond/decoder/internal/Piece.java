package dev.frond.decoder.internal;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.fixed.RangeDecoder;

/** A run of a tiled file that ends in a checksum of its own, unless it is empty. */
public final class Piece {
  /** Returns what stands for a piece that is damaged, or that depends on one that is not whole. */
  public static Piece lost() {
    return new Piece(new RangeDecoder(new byte[0], 0, 0), true);
  }

  /** Reads as much of the piece as there is. */
  public final RangeDecoder decoder;

  /** Whether some of its bytes are missing. */
  public final boolean cut;

  private Piece(RangeDecoder decoder, boolean cut) {
    this.decoder = decoder;
    this.cut = cut;
  }

  /**
   * Reads the bytes from one position up to another.
   *
   * @param partial whether to make do with those that are there, and with none if they are damaged
   */
  static Piece read(FileBytes file, int from, int to, boolean partial) throws FrondException {
    FileBytes bytes = file.piece(from, to, partial);
    int length = to - from;
    int present = bytes.load(length, partial);
    byte[] array = bytes.array();
    int start = bytes.start;
    if (present < length && !partial) {
      throw new FrondException(
          Reason.TRUNCATED, "cut off before the end of the tile at bytes " + from + " to " + to);
    }
    if (present == length
        && length > 0
        && Framing.checksum(Framing.CHECKSUM_START, array, start, start + length) != 0) {
      if (partial) {
        return lost();
      }
      throw Failures.badChecksum(to - Framing.CHECKSUM_BYTES);
    }
    int coded = Math.min(present, Math.max(0, length - Framing.CHECKSUM_BYTES));
    return new Piece(new RangeDecoder(array, start, start + coded), present < length);
  }
}
