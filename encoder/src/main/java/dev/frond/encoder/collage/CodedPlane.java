package dev.frond.encoder.collage;

import dev.frond.decoder.collage.Attractor;
import dev.frond.decoder.collage.BlockMap;
import dev.frond.decoder.collage.Frame;
import dev.frond.decoder.collage.Kernel;
import dev.frond.decoder.collage.MapList;
import dev.frond.decoder.collage.Parameters;
import dev.frond.decoder.collage.Smoother;
import dev.frond.decoder.internal.Arena;
import org.jspecify.annotations.Nullable;

/** A plane's maps, and what the decoder's own classes make of them. */
final class CodedPlane {
  final SourcePlane source;
  final MapList maps;
  final int mapCount;

  /** The plane at full size, before smoothing. */
  final Frame picture;

  private final Parameters parameters;
  private final Attractor attractor;
  private final CodedPlane luma;

  CodedPlane(
      SourcePlane source, Parameters parameters, MapWriter writer, @Nullable CodedPlane luma) {
    this.source = source;
    this.parameters = parameters;
    this.luma = luma == null ? this : luma;
    maps = writer.maps();
    mapCount = writer.count();
    Arena arena = Arena.allocating();
    picture = new Frame(arena, parameters, 0, parameters.height);
    attractor =
        new Attractor(
            arena, parameters, source.index, 0, new Kernel(arena, parameters.logTile), maps);
  }

  /** Returns the half-size picture that the last {@link #decode} reached. */
  Frame half() {
    return attractor.frame;
  }

  /** Decodes with the parameters as they are now; chroma after luma. */
  void decode() {
    attractor.settle(0, maps.end(), luma.half());
    attractor.draw(0, maps.end(), picture, luma.picture);
  }

  /** Returns the squared error before smoothing. */
  long error() {
    return error(picture);
  }

  /** Returns the squared error after smoothing with the parameters as they are now. */
  long smoothedError() {
    Arena arena = Arena.allocating();
    Frame smoothed = new Frame(arena, parameters, 0, parameters.height);
    System.arraycopy(picture.samples, 0, smoothed.samples, 0, picture.samples.length);
    Smoother smoother = new Smoother(arena, parameters, source.index, 0);
    BlockMap map = new BlockMap(BlockMap.MAX_TERMS);
    for (int at = 0; at < maps.end(); ) {
      at = maps.get(at, map);
      smoother.smooth(map, smoothed);
    }
    return error(smoothed);
  }

  private long error(Frame frame) {
    long sum = 0;
    for (int i = 0; i < source.samples.length; i++) {
      int difference = (source.samples[i] & 0xFF) - (frame.samples[i] & 0xFF);
      sum += (long) difference * difference;
    }
    return sum;
  }
}
