package dev.frond.encoder.collage;

import dev.frond.decoder.Kind;
import dev.frond.decoder.collage.Parameters;
import dev.frond.encoder.internal.ContainerWriter;
import java.util.Arrays;
import java.util.List;

/** The maps of a whole picture, written; how to decode them can still be tuned. */
final class Collage {
  /** Passes stop once more of them would change the error by less than this share: 0.03 dB. */
  private static final double SETTLED = 0.007;

  final Parameters parameters;

  private final List<CodedPlane> planes;
  private final byte[] maps;

  Collage(Parameters parameters, List<CodedPlane> planes, byte[] maps) {
    this.parameters = parameters;
    this.planes = planes;
    this.maps = maps;
  }

  /** Finds by decoding how many passes and how much smoothing it needs. The size stays the same. */
  void tune() {
    if (parameters.coder != Parameters.BASIS) {
      long settled = errorAfter(Parameters.MAX_PASSES);
      int passes = 0;
      while (Math.abs(errorAfter(passes) - settled) > SETTLED * settled) {
        passes++;
      }
    }
    for (CodedPlane plane : planes) {
      if (plane.source.index != Parameters.ALPHA) {
        tuneSmoothing(plane);
      }
    }
  }

  byte[] toFile() {
    BitCounter counter = new BitCounter();
    parameters.code(counter);
    SegmentWriter head = new SegmentWriter();
    parameters.code(head);
    // Padded with the zeros that a reader would supply, so that tuning cannot change the length.
    byte[] padded = Arrays.copyOf(head.finish(), (int) counter.take() / 8 + 1);
    return ContainerWriter.write(
        Kind.COLLAGE,
        parameters.width,
        parameters.height,
        parameters.colour,
        parameters.alpha,
        List.of(padded, maps));
  }

  private long errorAfter(int passes) {
    parameters.passes = passes;
    long error = 0;
    for (CodedPlane plane : planes) {
      plane.decode();
      error += plane.error();
    }
    return error;
  }

  /** The error has one minimum, so this raises the strength for as long as that helps. */
  private void tuneSmoothing(CodedPlane plane) {
    int index = plane.source.index;
    long least = plane.error();
    for (int strength = 1; strength <= Parameters.MAX_SMOOTHING; strength++) {
      parameters.smoothing[index] = strength;
      long error = plane.smoothedError();
      if (error >= least) {
        parameters.smoothing[index]--;
        return;
      }
      least = error;
    }
  }
}
