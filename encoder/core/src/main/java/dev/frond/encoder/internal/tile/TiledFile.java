package dev.frond.encoder.internal.tile;

import dev.frond.decoder.internal.Framing;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.ContainerWriter;
import dev.frond.encoder.internal.ContainerWriter.Header;
import dev.frond.fixed.Fixed;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Frames tiles as a file: the header, the index, and each tile with its checksum. */
public final class TiledFile {
  /** More than any header takes. */
  private static final int HEADER_BYTES = 32;

  private TiledFile() {}

  /** Returns the file of all tiles of a grid, which are in the order of their numbers. */
  public static byte[] write(Header header, TileGrid grid, List<byte[]> tiles)
      throws EncodeException {
    return write(header, grid, tiles, new byte[0]);
  }

  /** The same, with bytes of the kind's own at the end of the index. */
  public static byte[] write(Header header, TileGrid grid, List<byte[]> tiles, byte[] own)
      throws EncodeException {
    byte[] index = index(grid, tiles, own);
    long total = tiles.stream().mapToLong(TiledFile::storedLength).sum();
    if (HEADER_BYTES + index.length + total > Framing.MAX_BYTES) {
      throw new EncodeException("the file would be over the limit of 2 GB");
    }
    byte[] start = ContainerWriter.startTiled(header, index, (int) total);
    ByteBuffer file = ByteBuffer.wrap(Arrays.copyOf(start, start.length + (int) total));
    file.position(start.length);
    for (byte[] tile : tiles) {
      if (tile.length > 0) {
        file.put(tile)
            .putChar((char) Framing.checksum(Framing.CHECKSUM_START, tile, 0, tile.length));
      }
    }
    return file.array();
  }

  private static byte[] index(TileGrid grid, List<byte[]> tiles, byte[] own) {
    int longest = tiles.stream().mapToInt(TiledFile::storedLength).max().orElseThrow();
    int lengthBytes = Math.max(1, Fixed.ceilShift(Fixed.bitLength(longest), 3));
    ByteBuffer index =
        ByteBuffer.allocate(TileIndex.FIELD_BYTES + tiles.size() * lengthBytes + own.length);
    index.putChar((char) grid.across.side).putChar((char) grid.down.side);
    index.put((byte) grid.depth).put((byte) lengthBytes);
    for (byte[] tile : tiles) {
      for (int i = lengthBytes - 1; i >= 0; i--) {
        index.put((byte) (storedLength(tile) >> (Byte.SIZE * i)));
      }
    }
    return index.put(own).array();
  }

  private static int storedLength(byte[] tile) {
    return tile.length == 0 ? 0 : tile.length + Framing.CHECKSUM_BYTES;
  }
}
