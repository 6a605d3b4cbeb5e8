package dev.frond.encoder.internal.scene.format;

import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.encoder.internal.geometry.CondensationShape;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.Quoting;
import java.util.ArrayList;
import java.util.List;

/** The maps and shapes of one system or layer of a scene file, as its lines are read. */
public final class SystemDraft {
  private final List<Transform> maps = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private final List<CondensationShape> shapes = new ArrayList<>();
  private double condensation = 0.1;

  /** Takes a statement whose keyword has been read, unless it is not about maps or shapes. */
  boolean read(String keyword, Statement in) {
    switch (keyword) {
      case "map" -> readMap(in);
      case "disc" -> {
        Point centre = in.point();
        shapes.add(CondensationShape.stroke(centre, centre, in.length()));
      }
      case "segment" ->
          shapes.add(
              CondensationShape.stroke(
                  in.point(), in.point(), in.takes("width") ? in.length() / 2 : 0));
      case "polygon" -> readPolygon(in);
      case "condensation" -> condensation = in.number(0.0001, 0.9999);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Adds all that another system has. */
  void include(SystemDraft other) {
    maps.addAll(other.maps);
    weights.addAll(other.weights);
    shapes.addAll(other.shapes);
    condensation = other.shapes.isEmpty() ? condensation : other.condensation;
    if (maps.size() + shapes.size() > SceneSyntax.MAX_ITEMS) {
      throw new IllegalArgumentException(
          "there are over " + SceneSyntax.MAX_ITEMS + " maps and shapes");
    }
  }

  Ifs build() {
    if (maps.isEmpty() && shapes.isEmpty()) {
      throw new IllegalArgumentException("this layer has no map and no shape");
    } else if (!weights.isEmpty() && weights.size() != maps.size()) {
      throw new IllegalArgumentException("give a weight to every map of this layer, or to none");
    }
    return Ifs.of(maps, weights, shapes, condensation);
  }

  /** Reads a map's six coefficients, or its steps. */
  public static Transform transform(Statement in) {
    return in.hasNumber()
        ? new Transform(
            in.number(), in.number(), in.number(), in.number(), in.number(), in.number())
        : steps(in);
  }

  /** Reads steps, which act in the order in which they are written. */
  static Transform steps(Statement in) {
    Transform map = step(in);
    while (in.hasMore() && !in.isAt("weight")) {
      map = in.takes("about") ? map.about(in.point()) : step(in).after(map);
    }
    if (!(map.factor() + Math.abs(map.e()) + Math.abs(map.f()) <= 4 * Decimals.MAX_SIZE)) {
      throw new IllegalArgumentException("these steps give too large a map");
    }
    return map;
  }

  private static Transform step(Statement in) {
    String keyword = in.keyword();
    return switch (keyword) {
      case "rotate" -> Transform.rotation(in.number());
      case "scale" -> {
        double x = in.number();
        yield Transform.scaling(x, in.hasNumber() ? in.number() : x);
      }
      case "shear" -> new Transform(1, in.number(), 0, 1, 0, 0);
      case "move" -> Transform.translation(in.number(), in.number());
      default ->
          throw new IllegalArgumentException(
              "expected rotate, scale, shear or move, not " + Quoting.quoted(keyword));
    };
  }

  private void readMap(Statement in) {
    maps.add(transform(in));
    if (in.takes("weight") || in.hasNumber()) {
      double weight = in.number();
      if (weight <= 0) {
        throw new IllegalArgumentException("a weight must be above 0");
      }
      weights.add(weight);
    }
  }

  private void readPolygon(Statement in) {
    List<Point> corners = new ArrayList<>();
    while (in.hasMore()) {
      corners.add(in.point());
    }
    if (corners.size() < 3 || corners.size() > SceneSyntax.MAX_POINTS) {
      throw new IllegalArgumentException(
          "a polygon has 3 to " + SceneSyntax.MAX_POINTS + " corners");
    }
    shapes.add(CondensationShape.polygon(corners));
  }
}
