package dev.frond.encoder.internal.tile;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.View;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.tile.TileAxis;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes a tiled file from its index alone: its tiles, and where its bytes go. */
public final class TileReport implements Report {
  /** A larger picture is drawn reduced. */
  private static final int MOST_DRAWN = 4096;

  private static final int LINE_COLOUR = 0xFFFF5020;

  private final byte[] bytes;
  private final TileIndex index;
  private final TileGrid grid;

  /** Reads the index of a tiled file. */
  public TileReport(byte[] file) throws FrondException {
    bytes = file;
    index = indexOf(new Container(new FileBytes(file)));
    grid = index.grid;
  }

  /** Fails unless every tile is there and matches its checksum. */
  public static void verify(Container container) throws FrondException {
    TileIndex index = indexOf(container);
    for (int tile = 0, count = index.grid.count(); tile < count; tile++) {
      container.piece(index.start(tile), index.start(tile + 1), false);
    }
  }

  private static TileIndex indexOf(Container container) throws FrondException {
    return container.tileIndex(
        container.kind == Kind.PYRAMID ? Layout.of(container).shared : TileIndex.NO_ROOT);
  }

  @Override
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("tileWidth", grid.across.side);
    facts.put("tileHeight", grid.down.side);
    List<Object> levels = new ArrayList<>();
    for (int level = grid.coarsest; level >= 0; level--) {
      int first = grid.number(level, 0, 0);
      int tiles = grid.across.count(level) * grid.down.count(level);
      Map<String, Object> about = new LinkedHashMap<>();
      about.put("level", level);
      about.put("width", grid.across.samples(level));
      about.put("height", grid.down.samples(level));
      about.put("tiles", tiles);
      about.put("bytes", index.start(first + tiles) - index.start(first));
      levels.add(about);
    }
    facts.put("levels", levels);
    return facts;
  }

  /** Draws the picture with a line where each full-size tile starts. */
  @Override
  public Picture draw() throws FrondException {
    FrondFile file = Frond.open(bytes);
    View view = file.fit(Math.min(file.width(), MOST_DRAWN), Math.min(file.height(), MOST_DRAWN));
    int width = file.plan(view).width();
    int height = file.plan(view).height();
    int[] argb = Frond.decode(bytes, width, height);
    for (int i = 0; i < argb.length; i++) {
      if (startsTile(grid.across, i % width, width) || startsTile(grid.down, i / width, height)) {
        argb[i] = LINE_COLOUR;
      }
    }
    return Picture.ofArgb(width, height, argb);
  }

  private static boolean startsTile(TileAxis axis, long drawn, int length) {
    int before = (int) (Math.max(0, drawn - 1) * axis.samples(0) / length);
    return axis.tileAt(0, before) < axis.tileAt(0, (int) (drawn * axis.samples(0) / length));
  }
}
