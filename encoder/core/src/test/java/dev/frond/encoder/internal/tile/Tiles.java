package dev.frond.encoder.internal.tile;

import dev.frond.decoder.ByteSource;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.Kind;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.graphic.TiledGraphicEncoder;
import dev.frond.encoder.internal.pyramid.TiledPyramidEncoder;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** Small pictures in small tiles, and shorthands for the tests of tiles. */
final class Tiles {
  private Tiles() {}

  /** A file in memory that notes which of its bytes are read. */
  record Watched(byte[] file, BitSet read) implements ByteSource {
    Watched(byte[] file) {
      this(file, new BitSet());
    }

    @Override
    public int read(long position, byte[] into, int offset, int length) {
      int count = (int) Math.min(length, file.length - position);
      if (count <= 0) {
        return -1;
      }
      System.arraycopy(file, (int) position, into, offset, count);
      read.set((int) position, (int) position + count);
      return count;
    }
  }

  static EncodeOptions at(double quality) {
    return EncodeOptions.DEFAULT.withTarget(Target.quality(quality)).withEffort(2).withThreads(1);
  }

  static TileGrid grid(int width, int height, int tileWidth, int tileHeight, int depth) {
    int root = new Layout(width, height, false, false, false, false).shared;
    return new TileGrid(width, height, tileWidth, tileHeight, depth, root);
  }

  static byte[] pyramid(Picture picture, EncodeOptions options, int side, int depth)
      throws IOException {
    TileGrid grid = grid(picture.width(), picture.height(), side, side, depth);
    return TiledPyramidEncoder.encode(new HeldRows(picture), options, grid);
  }

  static byte[] graphic(Picture picture, EncodeOptions options, int tileWidth, int tileHeight)
      throws IOException {
    TileGrid grid =
        new TileGrid(
            picture.width(), picture.height(), tileWidth, tileHeight, 1, TileIndex.NO_ROOT);
    return new TiledGraphicEncoder(new HeldRows(picture), options).encode(List.of(grid));
  }

  /** Encodes as either kind, in tiles of any shape that the format allows, up to 96 a side. */
  static byte[] anyhow(Picture picture, Random random) throws IOException {
    int tileWidth = TileGrid.SIDE_UNIT * random.nextInt(1, 4);
    int tileHeight = TileGrid.SIDE_UNIT * random.nextInt(1, 4);
    if (random.nextInt(4) == 0) {
      return graphic(picture, at(70).withLossless(random.nextBoolean()), tileWidth, tileHeight);
    }
    TileGrid grid =
        grid(picture.width(), picture.height(), tileWidth, tileHeight, random.nextInt(1, 5));
    return TiledPyramidEncoder.encode(new HeldRows(picture), at(random.nextInt(100)), grid);
  }

  static TileIndex index(byte[] file) throws FrondException {
    Container container = new Container(new FileBytes(file));
    return container.tileIndex(
        container.kind == Kind.PYRAMID ? Layout.of(container).shared : TileIndex.NO_ROOT);
  }

  static Picture decode(byte[] file, View view) throws FrondException {
    return decode(Frond.open(file).plan(view));
  }

  static Picture decode(Plan plan) throws FrondException {
    int[] argb = new int[plan.width() * plan.height()];
    plan.decode(new Workspace(), argb, 0, plan.width());
    return Picture.ofArgb(plan.width(), plan.height(), argb);
  }
}
