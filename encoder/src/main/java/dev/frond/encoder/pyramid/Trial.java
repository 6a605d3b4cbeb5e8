package dev.frond.encoder.pyramid;

import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.pyramid.Layout;
import dev.frond.decoder.pyramid.Level;
import dev.frond.decoder.pyramid.Rows;
import dev.frond.decoder.pyramid.Scratch;
import dev.frond.decoder.pyramid.Settings;
import dev.frond.decoder.pyramid.Source;
import dev.frond.decoder.pyramid.Training;
import dev.frond.encoder.internal.ContainerWriter;
import java.util.ArrayList;
import java.util.List;

/** One encoding at one quality: the decoder's own levels, run with encoders as their sources. */
final class Trial {
  final Original original;
  final Training training;
  final Observer observer;
  final Settings settings;
  final boolean maps;

  /** How many bits a squared error of one step is worth. */
  final float bitsPerError;

  /** The full-size level. Producing its rows is what writes the segments. */
  final Rows picture;

  private final List<SegmentWriter> writers = new ArrayList<>();

  Trial(
      Original original,
      double quality,
      int effort,
      boolean maps,
      Training training,
      Observer observer) {
    this.original = original;
    this.training = training;
    this.observer = observer;
    this.maps = maps;
    double code = 70 + (100 - quality) * 2.3;
    int stepCode = (int) Math.round(code);
    settings = new Settings(stepCode, 3, 1, 2);
    bitsPerError = (float) (350 / 100.0 * StrictMath.pow(2, 2 * (stepCode - code) / 32));
    Layout layout = original.layout;
    for (int segment = 0; segment <= layout.shared; segment++) {
      writers.add(new SegmentWriter(training, observer));
    }
    writers.get(0).settings(settings);
    Source[] sources = new Source[layout.base + 1];
    for (int level = 0; level <= layout.base; level++) {
      sources[level] = new LevelEncoder(this, level, writers.get(layout.segment(level)));
    }
    Arena arena = Arena.allocating();
    Scratch scratch = new Scratch(arena, layout, training, layout.width);
    scratch.use(settings);
    picture = Level.chain(arena, scratch, sources, 0);
  }

  /** Writes the next row as the decoder will show it. */
  void row(int y, int[] argb) {
    dev.frond.decoder.pyramid.Colour.toArgb(picture, y, argb);
  }

  /** Produces the remaining rows, and returns the whole file. */
  byte[] finish() {
    picture.require(picture.height);
    Layout layout = original.layout;
    List<byte[]> segments = writers.stream().map(SegmentWriter::finish).toList();
    return ContainerWriter.write(
        Kind.PYRAMID, layout.width, layout.height, layout.planes > 1, layout.alpha, segments);
  }
}
