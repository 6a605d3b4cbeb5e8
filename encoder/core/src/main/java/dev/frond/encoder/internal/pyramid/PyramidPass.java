package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.pyramid.ColourConversion;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.Level;
import dev.frond.decoder.internal.pyramid.PyramidHeader;
import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.decoder.internal.pyramid.Scratch;
import dev.frond.decoder.internal.pyramid.SymbolChannel;
import dev.frond.decoder.internal.pyramid.TrainedNumbers;
import dev.frond.decoder.internal.pyramid.TrainedTables;
import dev.frond.encoder.Picture;
import java.util.ArrayList;
import java.util.List;

/**
 * One encoding at one operating point: the decoder's own levels, run with encoders as their
 * channels.
 */
final class PyramidPass {
  final OperatingPoint point;

  private final Layout layout;

  /** The full-size level. Producing its rows is what writes the segments. */
  private final Rows finest;

  private final List<SegmentWriter> writers = new ArrayList<>();

  PyramidPass(SourcePyramid source, OperatingPoint point, ErrorWeights weights) {
    this(source, point, weights, TrainedNumbers.TABLES, TrainingObserver.NONE);
  }

  PyramidPass(
      SourcePyramid source,
      OperatingPoint point,
      ErrorWeights weights,
      TrainedTables tables,
      TrainingObserver observer) {
    this.point = point;
    layout = source.layout;
    PyramidHeader header = point.header(layout);
    for (int segment = 0; segment <= layout.shared; segment++) {
      writers.add(new SegmentWriter(tables, observer));
    }
    header.through(writers.get(0), point.tools().version());
    SymbolChannel[] channels = new SymbolChannel[layout.base + 1];
    for (int level = 0; level <= layout.base; level++) {
      SegmentWriter writer = writers.get(layout.segment(level));
      channels[level] = new LevelEncoder(source, level, point, weights, tables, writer);
    }
    Arena arena = Arena.allocating();
    Scratch scratch = new Scratch(arena, layout, 0, layout.width);
    finest = Level.chain(arena, layout, scratch, null, channels, 0);
    finest.begin(header, tables);
  }

  /**
   * Returns the picture as the decoder will show it. Call this before {@link #finish}, and once.
   */
  Picture picture() {
    int[] argb = new int[finest.width * finest.height];
    int[] row = new int[finest.width];
    for (int y = 0; y < finest.height; y++) {
      ColourConversion.toArgb(finest, y, row);
      System.arraycopy(row, 0, argb, y * row.length, row.length);
    }
    return Picture.ofArgb(finest.width, finest.height, argb);
  }

  /** Produces the remaining rows, and returns the whole file. */
  byte[] finish() {
    finest.require(finest.height);
    List<byte[]> segments = writers.stream().map(SegmentWriter::finish).toList();
    return PyramidFile.frame(layout, point.tools().version(), segments);
  }
}
