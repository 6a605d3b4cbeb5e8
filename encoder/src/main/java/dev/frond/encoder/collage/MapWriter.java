package dev.frond.encoder.collage;

import dev.frond.decoder.collage.BitChannel;
import dev.frond.decoder.collage.BlockMap;
import dev.frond.decoder.collage.MapList;
import dev.frond.decoder.collage.MapSyntax;
import dev.frond.decoder.internal.Arena;
import dev.frond.encoder.collage.Partition.Split;
import dev.frond.encoder.collage.Partition.Whole;
import java.util.ArrayList;
import java.util.List;

/** Writes a plane's partitions and maps, and keeps the maps as the decoder will read them. */
final class MapWriter {
  private final MapSyntax syntax;
  private final BitChannel out;
  private final Fitter fitter;
  private final List<BlockMap> written = new ArrayList<>();
  private final BlockMap probe = new BlockMap(0);

  MapWriter(MapSyntax syntax, BitChannel out, Fitter fitter) {
    this.syntax = syntax;
    this.out = out;
    this.fitter = fitter;
  }

  /** Writes a square. */
  void write(Partition square, int x, int y, int log) {
    write(square, x, y, log, log, log == 0 ? -1 : 0);
  }

  /** Writes a map, with its mean rounded anew among the neighbours that it really has. */
  void write(Fit fit) {
    syntax.enter(fit.map);
    fitter.aimMean(fit);
    write(fit.map);
  }

  /** Writes a map as it is. */
  void write(BlockMap map) {
    syntax.enter(map);
    syntax.code(out, map);
    syntax.leave(map);
    written.add(map);
  }

  int count() {
    return written.size();
  }

  MapList maps() {
    MapList maps = new MapList(Arena.allocating(), written.stream().mapToInt(MapList::words).sum());
    written.forEach(maps::add);
    return maps;
  }

  /** A sibling of -1 means that no split is possible, so none is coded. */
  private void write(Partition partition, int x, int y, int logWidth, int logHeight, int sibling) {
    probe.x = x;
    probe.y = y;
    probe.logWidth = logWidth;
    probe.logHeight = logHeight;
    if (sibling >= 0 && partition.mapCount() > 0) {
      syntax.split(out, probe, sibling, partition instanceof Split);
    }
    if (partition instanceof Whole whole) {
      write(whole.fit());
    } else if (partition instanceof Split split) {
      int partLogWidth = split.upright() ? logWidth - 1 : logWidth;
      int partLogHeight = split.upright() ? logHeight : logHeight - 1;
      int secondX = split.upright() ? x + (1 << partLogWidth) : x;
      int secondY = split.upright() ? y : y + (1 << partLogHeight);
      if (logWidth == logHeight) {
        syntax.upright(out, probe, split.upright());
        int second = !(split.first() instanceof Split) ? 1 : split.upright() ? -1 : 2;
        write(split.first(), x, y, partLogWidth, partLogHeight, 0);
        write(split.second(), secondX, secondY, partLogWidth, partLogHeight, second);
      } else {
        write(split.first(), x, y, partLogWidth);
        write(split.second(), secondX, secondY, partLogWidth);
      }
    }
  }
}
