package dev.frond.encoder.internal.local;

import dev.frond.encoder.internal.geometry.Box;
import java.util.List;

/** A square of pixels, by its bottom left corner. It may reach beyond its picture. */
record Block(int x, int y, int side) {
  List<Block> quarters() {
    int half = side / 2;
    return List.of(
        new Block(x, y, half),
        new Block(x + half, y, half),
        new Block(x, y + half, half),
        new Block(x + half, y + half, half));
  }

  Box box() {
    return new Box(x, y, x + side, y + side);
  }

  /** Returns it as a file spells a rectangle. */
  String corners() {
    return x + " " + y + " " + (x + side) + " " + (y + side);
  }
}
