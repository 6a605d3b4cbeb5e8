package dev.frond.encoder.internal.local;

import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;
import java.util.stream.IntStream;

/** A way to lay a square on itself: perhaps swap left and right, then turn against the clock. */
record Orientation(boolean mirrored, int quarterTurns) {
  static final List<Orientation> ALL =
      IntStream.range(0, 8).mapToObj(i -> new Orientation(i >= 4, i % 4)).toList();

  private static final Transform MIRROR = new Transform(-1, 0, 0, 1, 1, 0);
  private static final Transform QUARTER_TURN = new Transform(0, -1, 1, 0, 1, 0);

  /** Returns it as a map of the unit square, with exact coefficients. */
  Transform ofSquare() {
    Transform map = mirrored ? MIRROR : Transform.scaling(1, 1);
    for (int i = 0; i < quarterTurns; i++) {
      map = QUARTER_TURN.after(map);
    }
    return map;
  }
}
