package dev.frond.encoder.internal.scene;

import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.CondensationShape;
import dev.frond.encoder.internal.geometry.Extent;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Fitting.Fitted;
import dev.frond.encoder.internal.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A layer in the whole numbers that a file holds, with y pointing down. The units are powers of
 * ten, the coarsest that lose nothing, so that a system typed in decimals is stored exactly.
 *
 * @param ifs coefficients with {@code digits} decimals, and all else in whole units
 * @param frame holds the attractor of the rounded system
 * @param picture the whole picture; its height is not stored
 */
record Rounding(Ifs ifs, int digits, Box frame, Box picture) {
  private static final int USUAL_DIGITS = 6;

  /** Units are at most this part of a pixel, so that layers line up. */
  private static final double COARSEST_UNIT = 0.25;

  /** Leaves room for the frame to grow by rounding, and for differences of two coordinates. */
  private static final double MAX_UNITS = SceneSyntax.MAX_COORDINATE / 2.1;

  static Rounding of(Fitted layer, int pictureWidth) throws EncodeException {
    double pixel = layer.picture().width() / pictureWidth;
    double size = Math.max(pixel, layer.extent().longerSide());
    // Far from the origin, whole numbers would be spent on saying how far.
    Point origin = layer.extent().reach() > 100 * size ? layer.extent().centre() : Point.ORIGIN;
    Transform flip =
        Transform.scaling(1, -1).after(Transform.translation(-origin.x(), -origin.y()));
    Ifs ifs = layer.ifs().placed(flip);
    Box extent = flipped(layer.extent(), flip);
    Box picture = flipped(layer.picture(), flip);

    int most = layer.model().style().digits;
    if (most == 0) {
      double needed = StrictMath.log10(4 * size / pixel / (1 - ifs.factor()));
      most = (int) Math.min(SceneSyntax.MAX_DIGITS, Math.max(USUAL_DIGITS, Math.ceil(needed)));
    }
    int digits = 0;
    while (digits < most && !areWhole(coefficients(ifs), tenTo(digits))) {
      digits++;
    }
    double reach = Math.max(picture.reach(), Math.max(extent.reach(), largest(lengths(ifs))));
    int finest = (int) Math.floor(StrictMath.log10(MAX_UNITS / reach));
    if (!(pixel * tenTo(finest) >= 1)) {
      throw new EncodeException(
          Quoting.quoted(layer.model().name())
              + ": the view is too small a part of it for a file to say");
    }
    int power = layer.backdrop() ? 0 : (int) Math.ceil(-StrictMath.log10(COARSEST_UNIT * pixel));
    while (size * tenTo(power) < tenTo(most - 1) && !areWhole(lengths(ifs), tenTo(power))) {
      power++;
    }
    double scale = tenTo(Math.min(power, finest));
    Ifs rounded = round(ifs, tenTo(digits), scale, extent.centre());
    if (rounded.factor() > Stabiliser.MAX_FACTOR + 1e-4) {
      throw new EncodeException(
          Quoting.quoted(layer.model().name())
              + ": with "
              + digits
              + " digits a map no longer contracts");
    }
    Box frame = frame(Extent.of(rounded));
    if (frame.reach() > SceneSyntax.MAX_COORDINATE / 2.0) {
      throw new EncodeException(Quoting.quoted(layer.model().name()) + ": it needs more digits");
    }
    return new Rounding(
        rounded,
        digits,
        frame,
        new Box(
            Math.rint(picture.minX() * scale),
            Math.rint(picture.minY() * scale),
            Math.rint(picture.maxX() * scale),
            Math.rint(picture.maxY() * scale)));
  }

  /** A rounded map still sends the attractor's middle to where the exact one does. */
  private static Ifs round(Ifs ifs, double denominator, double scale, Point middle) {
    List<Transform> maps = new ArrayList<>();
    for (Transform map : ifs.maps()) {
      Transform linear =
          new Transform(
              Math.rint(map.a() * denominator) / denominator,
              Math.rint(map.b() * denominator) / denominator,
              Math.rint(map.c() * denominator) / denominator,
              Math.rint(map.d() * denominator) / denominator,
              0,
              0);
      Point wanted = map.apply(middle);
      Point got = linear.apply(middle);
      maps.add(
          Transform.translation(
                  Math.rint((wanted.x() - got.x()) * scale),
                  Math.rint((wanted.y() - got.y()) * scale))
              .after(linear));
    }
    List<CondensationShape> shapes = new ArrayList<>();
    for (CondensationShape shape : ifs.shapes()) {
      shapes.add(
          new CondensationShape(
              shape.points().stream()
                  .map(
                      point ->
                          new Point(Math.rint(point.x() * scale), Math.rint(point.y() * scale)))
                  .toList(),
              Math.rint(shape.radius() * scale)));
    }
    return new Ifs(maps, ifs.probabilities(), shapes);
  }

  private static Box frame(Box extent) {
    double noise = 1e-3;
    double left = Math.floor(extent.minX() + noise);
    double top = Math.floor(extent.minY() + noise);
    return new Box(
        left,
        top,
        Math.max(left + 1, Math.ceil(extent.maxX() - noise)),
        Math.max(top + 1, Math.ceil(extent.maxY() - noise)));
  }

  private static Box flipped(Box box, Transform flip) {
    Point topLeft = flip.apply(new Point(box.minX(), box.maxY()));
    return new Box(topLeft.x(), topLeft.y(), topLeft.x() + box.width(), topLeft.y() + box.height());
  }

  private static DoubleStream coefficients(Ifs ifs) {
    return ifs.maps().stream().flatMapToDouble(m -> DoubleStream.of(m.a(), m.b(), m.c(), m.d()));
  }

  private static DoubleStream lengths(Ifs ifs) {
    DoubleStream shifts = ifs.maps().stream().flatMapToDouble(m -> DoubleStream.of(m.e(), m.f()));
    DoubleStream corners =
        ifs.shapes().stream()
            .flatMapToDouble(
                shape ->
                    shape.points().stream()
                        .flatMapToDouble(
                            point -> DoubleStream.of(point.x(), point.y(), shape.radius())));
    return DoubleStream.concat(shifts, corners);
  }

  private static double largest(DoubleStream values) {
    return values.map(Math::abs).max().orElse(0);
  }

  private static boolean areWhole(DoubleStream values, double scale) {
    return values.allMatch(
        value ->
            Math.abs(value * scale - Math.rint(value * scale))
                <= 1e-11 * (1 + Math.abs(value * scale)));
  }

  private static double tenTo(int power) {
    return StrictMath.pow(10, power);
  }
}
