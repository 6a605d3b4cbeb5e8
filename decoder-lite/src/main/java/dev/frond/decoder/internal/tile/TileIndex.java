package dev.frond.decoder.internal.tile;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Failures;

/** The first segment of a tiled file: the size of its tiles, and where each lies. Immutable. */
public final class TileIndex {
  public static final int SIDE_BYTES = 2;

  /** A tile's width and height, the depth of a tier, and the bytes of each length. */
  public static final int FIELD_BYTES = 2 * SIDE_BYTES + 2;

  /** Stands for the root of a picture that has no levels. */
  public static final int NO_ROOT = -1;

  public final TileGrid grid;

  /** The bytes of the fields and the lengths. The rest of the segment is the kind's own. */
  public final int commonBytes;

  /** Where each tile starts in the file, and after those where the last one ends. */
  private final int[] starts;

  /**
   * Reads the index, and believes none of it until it has arrived whole and adds up.
   *
   * @param root a pyramid's level that is left whole, or {@link #NO_ROOT}
   */
  public TileIndex(Container container, int root) throws FrondException {
    container.load(1, false);
    int bytes = container.segmentLength(0);
    require(bytes >= FIELD_BYTES);
    int at = container.bytesThrough(0);
    int tileWidth = container.numberAt(at, SIDE_BYTES);
    int tileHeight = container.numberAt(at + SIDE_BYTES, SIDE_BYTES);
    int depth = container.numberAt(at + 2 * SIDE_BYTES, 1);
    int lengthBytes = container.numberAt(at + 2 * SIDE_BYTES + 1, 1);
    require(TileGrid.allows(tileWidth, depth) && TileGrid.allows(tileHeight, depth));
    require(root != NO_ROOT || depth == 1);
    grid = new TileGrid(container.width, container.height, tileWidth, tileHeight, depth, root);
    int count = grid.count();
    require(lengthBytes >= 1 && lengthBytes <= Integer.BYTES);
    commonBytes = FIELD_BYTES + count * lengthBytes;
    require(bytes >= commonBytes);
    long total = 0;
    for (int tile = 0; tile < count; tile++) {
      total += container.numberAt(at + FIELD_BYTES + tile * lengthBytes, lengthBytes) & 0xFFFFFFFFL;
    }
    require(total == container.segmentLength(1));
    try {
      starts = new int[count + 1];
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory((long) Integer.BYTES * count);
    }
    starts[0] = container.bytesThrough(1);
    for (int tile = 0; tile < count; tile++) {
      int length = container.numberAt(at + FIELD_BYTES + tile * lengthBytes, lengthBytes);
      starts[tile + 1] = starts[tile] + length;
    }
  }

  /** Returns where the tile of a number starts, which is where the one before it ends. */
  public int start(int tile) {
    return starts[tile];
  }

  private static void require(boolean sound) throws FrondException {
    if (!sound) {
      throw Failures.badIndex();
    }
  }
}
