package dev.frond.encoder.internal.local;

import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.io.Size;
import java.util.List;

/**
 * A local iterated function system.
 *
 * @param size the natural size of its picture
 * @param window the space on which it acts, which the picture shows
 * @param fills its condensation set
 */
public record LocalSystem(Size size, Box window, List<LocalMap> maps, List<Box> fills) {
  /** A contraction that acts only on what lies in its domain. */
  public record LocalMap(Box domain, Transform transform) {
    /** Returns the map that lays one rectangle on another. */
    static LocalMap between(Box domain, Box range, Orientation orientation) {
      Transform toSquare = fromSquare(domain).inverse();
      return new LocalMap(domain, fromSquare(range).after(orientation.ofSquare()).after(toSquare));
    }

    private static Transform fromSquare(Box box) {
      return new Transform(box.width(), 0, 0, box.height(), box.minX(), box.minY());
    }
  }

  /** Returns the largest of the maps' contraction factors. */
  public double factor() {
    return maps.stream().mapToDouble(map -> map.transform().factor()).max().orElse(0);
  }
}
