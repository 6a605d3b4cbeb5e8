package dev.frond.encoder.internal.fit;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.io.Size;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.function.Consumer;

/** The shape in a picture, and the grid on which it is fitted. */
public final class Silhouette {
  /** A larger shape is reduced to this many pixels along its longer side. */
  private static final int WORKING_SIDE = 256;

  private static final int LEAST_SIDE = 8;

  final Size size;

  /** The shape's pixels, by their indices in the picture. */
  final BitSet ink;

  /** From the grid to the picture, whose pixels have their centres at halves. */
  final Transform toPicture;

  final Shape shape;

  /**
   * Finds the shape.
   *
   * @param light whether it is light on dark
   * @throws EncodeException if there is none
   */
  public Silhouette(Picture picture, boolean light, Consumer<String> warnings)
      throws EncodeException {
    size = new Size(picture.width(), picture.height());
    ink = Ink.of(picture, light);
    if (ink.isEmpty()) {
      throw new EncodeException("has no shape: the picture is all one colour, or nearly");
    }
    IntSummaryStatistics xs = ink.stream().map(at -> at % size.width()).summaryStatistics();
    IntSummaryStatistics ys = ink.stream().map(at -> at / size.width()).summaryStatistics();
    int side = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) + 1;
    if (side < LEAST_SIDE) {
      throw new EncodeException(
          "its shape is only " + side + " pixels across, and a fit needs " + LEAST_SIDE);
    }
    if (Ink.partOfEdge(picture, ink::get) > 0.5) {
      warnings.accept(
          light
              ? "the light part lies along the edges; if it is the background, leave out --invert"
              : "the dark part lies along the edges; if it is the background, add --invert");
    }
    double scale = Math.max(1, (double) side / WORKING_SIDE);
    toPicture =
        Transform.translation(Math.rint(xs.getAverage()) + 0.5, Math.rint(ys.getAverage()) + 0.5)
            .after(Transform.scaling(scale, scale));
    shape = new Shape(onGrid(ink));
  }

  /** Returns how many of the picture's pixels make one of the grid's. */
  public double scale() {
    return toPicture.a();
  }

  /** Returns the centre of a pixel of the picture. */
  Point centreOf(int index) {
    int row = index / size.width();
    return new Point(index % size.width() + 0.5, row + 0.5);
  }

  /** Returns the pixels of the grid that hold any of these pixels of the picture, row by row. */
  Points onGrid(BitSet pixels) {
    Transform toGrid = toPicture.inverse();
    PixelSet cells = new PixelSet(2 * WORKING_SIDE);
    pixels.stream()
        .mapToObj(index -> toGrid.apply(centreOf(index)))
        .forEach(point -> cells.add(point.x(), point.y()));
    return cells.centres();
  }
}
