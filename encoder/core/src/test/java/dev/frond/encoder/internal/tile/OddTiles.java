package dev.frond.encoder.internal.tile;

import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.Framing;
import dev.frond.decoder.internal.graphic.GraphicHeader;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.encoder.Dice;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.BitWriter;
import dev.frond.encoder.internal.ContainerWriter.Header;
import dev.frond.encoder.internal.graphic.OddGraphics;
import dev.frond.encoder.internal.pyramid.OddPyramids;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Tiled files of any size and grid whose tiles are noise or empty, which is always valid. */
public final class OddTiles {
  /** Keeps a file quick to make. */
  private static final int MOST_TILES = 1 << 18;

  private OddTiles() {}

  public static byte[] pyramid(Dice dice) {
    int width = side(dice);
    int height = side(dice);
    boolean colour = dice.flip();
    Header header =
        new Header(3, Kind.PYRAMID, width, height, colour, dice.flip(), dice.flip(), false);
    int tileWidth = tileSide(dice);
    int tileHeight = tileSide(dice);
    int depth = dice.between(1, TileGrid.MAX_DEPTH);
    TileGrid grid = Tiles.grid(width, height, tileWidth, tileHeight, depth);
    while (grid.count() > MOST_TILES) {
      tileHeight *= 2;
      grid = Tiles.grid(width, height, tileWidth, tileHeight, depth);
    }
    return write(header, grid, noise(grid.count(), dice), new byte[0]);
  }

  public static byte[] graphic(Dice dice) {
    int width = side(dice);
    int height = side(dice);
    int tileWidth = tileSide(dice);
    int tileHeight = tileSide(dice);
    while ((long) (width / tileWidth + 1) * (height / tileHeight + 1) > MOST_TILES) {
      tileHeight *= 2;
    }
    TileGrid grid = new TileGrid(width, height, tileWidth, tileHeight, 1, TileIndex.NO_ROOT);
    GraphicHeader shared =
        OddGraphics.header(dice, (long) grid.across.end(0, 0) * grid.down.end(0, 0) % (1 << 26));
    BitWriter head = new BitWriter();
    shared.code(head);
    byte[] shares = new byte[grid.count()];
    Arrays.fill(shares, (byte) dice.between(0, 255));
    ByteArrayOutputStream own = new ByteArrayOutputStream();
    own.writeBytes(shares);
    own.writeBytes(head.finish());
    Header header =
        new Header(3, Kind.GRAPHIC, width, height, shared.colour, shared.alpha, false, false);
    return write(header, grid, noise(grid.count(), dice), own.toByteArray());
  }

  private static byte[] write(Header header, TileGrid grid, List<byte[]> tiles, byte[] own) {
    try {
      return TiledFile.write(header, grid, tiles, own);
    } catch (EncodeException e) {
      throw new AssertionError(e);
    }
  }

  private static int side(Dice dice) {
    return dice.flip()
        ? dice.between(1, Framing.MAX_TILED_SIDE)
        : dice.size(Framing.MAX_TILED_SIDE);
  }

  private static int tileSide(Dice dice) {
    return TileGrid.SIDE_UNIT * dice.size(dice.flip() ? 2047 : 16);
  }

  /** Shares one segment's noise out among the tiles. The first tile has its start. */
  private static List<byte[]> noise(int count, Dice dice) {
    byte[] all = OddPyramids.segment(dice, 1 << 20);
    Random random = dice.random();
    List<byte[]> tiles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int length = Math.min(all.length, i == 0 ? 2000 : random.nextInt(2 + 2 * all.length / count));
      int from = i == 0 ? 0 : random.nextInt(all.length - length + 1);
      tiles.add(Arrays.copyOfRange(all, from, from + length));
    }
    return tiles;
  }
}
