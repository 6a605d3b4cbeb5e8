package dev.frond.decoder.collage;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Failures;

/** Reads the second segment: plane by plane and tile by tile, each partition with its maps. */
public final class MapReader {
  public final MapList maps;

  /** Where each plane's maps start, and after those where the last plane's end. */
  public final int[] starts = new int[Parameters.PLANES + 1];

  private final Parameters parameters;
  private final MapSyntax syntax;
  private final BlockMap map = new BlockMap(BlockMap.MAX_TERMS);
  private boolean adaptive;
  private int count;

  public MapReader(Arena arena, Parameters parameters) {
    this.parameters = parameters;
    maps = new MapList(arena, parameters.wordCount);
    syntax = new MapSyntax(arena, parameters);
  }

  /** Reads all maps from a loaded file. */
  public void read(Container container) throws FrondException {
    BitChannel in = new SegmentReader(container, 1);
    int log = parameters.logTile;
    int columns = parameters.tileColumns();
    for (int plane = 0; plane < Parameters.PLANES; plane++) {
      syntax.start(plane);
      adaptive = parameters.coder(plane) == Parameters.ADAPTIVE;
      for (int tile = 0; parameters.has(plane) && tile < parameters.tileCount(); tile++) {
        readSquare(in, (tile % columns) << log, (tile / columns) << log, log);
      }
      starts[plane + 1] = maps.end();
    }
    if (!container.isCut(1)
        && (count != parameters.mapCount || maps.end() != parameters.wordCount)) {
      throw miscounted();
    }
  }

  private void readSquare(BitChannel in, int x, int y, int log) throws FrondException {
    if (!place(x, y, log, log)) {
      return;
    }
    if (!adaptive || log == 0 || !syntax.split(in, map, 0, false)) {
      readMap(in);
    } else if (syntax.upright(in, map, false)) {
      // Four quarters are always coded as two flat halves, so here at most one half is split.
      boolean split = readHalf(in, x, y, log - 1, log, 0);
      readHalf(in, x + (1 << (log - 1)), y, log - 1, log, split ? -1 : 1);
    } else {
      boolean split = readHalf(in, x, y, log, log - 1, 0);
      readHalf(in, x, y + (1 << (log - 1)), log, log - 1, split ? 2 : 1);
    }
  }

  /** Returns whether the half was split, which a sibling of -1 forbids. */
  private boolean readHalf(BitChannel in, int x, int y, int logWidth, int logHeight, int sibling)
      throws FrondException {
    if (!place(x, y, logWidth, logHeight)) {
      return false;
    }
    if (sibling < 0 || !syntax.split(in, map, sibling, false)) {
      readMap(in);
      return false;
    }
    int log = Math.min(logWidth, logHeight);
    readSquare(in, x, y, log);
    readSquare(in, x + ((logWidth - log) << log), y + ((logHeight - log) << log), log);
    return true;
  }

  /** Returns whether any of the range lies in the picture. */
  private boolean place(int x, int y, int logWidth, int logHeight) {
    map.x = x;
    map.y = y;
    map.logWidth = logWidth;
    map.logHeight = logHeight;
    return x < parameters.width && y < parameters.height;
  }

  private void readMap(BitChannel in) throws FrondException {
    syntax.enter(map);
    syntax.code(in, map);
    syntax.leave(map);
    if (++count > parameters.mapCount || MapList.words(map) > parameters.wordCount - maps.end()) {
      throw miscounted();
    }
    maps.add(map);
  }

  private static FrondException miscounted() {
    return Failures.damaged("the maps do not match their stated count");
  }
}
