package dev.frond.encoder.internal.scene;

import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.CondensationShape;
import dev.frond.encoder.internal.geometry.Extent;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.SceneModel.LayerModel;
import dev.frond.encoder.internal.scene.SceneModel.Panel;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.scene.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Decides where on the picture each layer lies. */
public final class Fitting {
  /**
   * A layer ready to be rounded.
   *
   * @param ifs with contracting maps only
   * @param picture the whole picture in the system's coordinates
   * @param clip the left, top, right and bottom of its panel in pixels
   * @param backdrop whether it is a panel's background rather than a layer that someone wrote
   */
  public record Fitted(
      LayerModel model, Ifs ifs, Box extent, Box picture, int[] clip, boolean backdrop) {
    /** Returns the shorter side of its panel, in pixels. */
    int shorterSide() {
      return Math.min(clip[2] - clip[0], clip[3] - clip[1]);
    }
  }

  private Fitting() {}

  /** Returns the layers from the bottom up. A background that is not plain becomes one of them. */
  static List<Fitted> of(SceneModel scene) throws EncodeException {
    List<Fitted> fitted = new ArrayList<>();
    for (Panel panel : scene.panels) {
      int[] clip = {
        (int) Math.round(panel.area.minX() * scene.size().width()),
        (int) Math.round(panel.area.minY() * scene.size().height()),
        (int) Math.round(panel.area.maxX() * scene.size().width()),
        (int) Math.round(panel.area.maxY() * scene.size().height())
      };
      boolean whole = panel.equals(scene.panels.get(0));
      if (panel.background != null && !(whole && panel.background.isSolid())) {
        fitted.add(backdrop(scene, panel.background, clip));
      }
      if (!panel.layers.isEmpty()) {
        fitted.addAll(fit(scene, panel, clip));
      }
    }
    return fitted;
  }

  private static Fitted backdrop(SceneModel scene, ColourRamp colours, int[] clip) {
    Box area = new Box(clip[0], -clip[3], clip[2], -clip[1]);
    Ifs ifs = new Ifs(List.of(), List.of(), List.of(CondensationShape.rectangle(area)));
    LayerStyle style = new LayerStyle();
    style.colour(colours);
    Box picture = new Box(0, -scene.size().height(), scene.size().width(), 0);
    return new Fitted(new LayerModel("background", ifs, style), ifs, area, picture, clip, true);
  }

  private static List<Fitted> fit(SceneModel scene, Panel panel, int[] clip)
      throws EncodeException {
    List<Ifs> systems = new ArrayList<>();
    for (LayerModel layer : panel.layers) {
      systems.add(contracting(layer));
    }
    List<Box> extents = systems.stream().map(Extent::of).toList();
    Box all = extents.stream().reduce(Box::union).orElseThrow();
    Box window = panel.window != null ? panel.window : withMargin(all, panel.margin);
    double width = panel.area.width() * scene.size().width();
    double height = panel.area.height() * scene.size().height();
    double pixel = Math.max(window.width() / width, window.height() / height) / scene.zoom;
    Point centre =
        scene.centre != null
            ? scene.centre
            : scene.zoom > 1 ? pointOfInterest(systems, window.centre()) : window.centre();
    double left = centre.x() - panel.area.centre().x() * scene.size().width() * pixel;
    double top = centre.y() + panel.area.centre().y() * scene.size().height() * pixel;
    Box picture =
        new Box(
            left, top - scene.size().height() * pixel, left + scene.size().width() * pixel, top);

    List<Fitted> fitted = new ArrayList<>();
    for (int i = 0; i < systems.size(); i++) {
      fitted.add(
          new Fitted(panel.layers.get(i), systems.get(i), extents.get(i), picture, clip, false));
    }
    return fitted;
  }

  private static Ifs contracting(LayerModel layer) throws EncodeException {
    try {
      if (layer.ifs().maps().size() > SceneSyntax.MAX_MAPS) {
        throw new EncodeException("a system has at most " + SceneSyntax.MAX_MAPS + " maps");
      }
      boolean measure = layer.style().storedMethod() == Method.MEASURE;
      return Stabiliser.contracting(layer.ifs(), measure).withoutRepeats();
    } catch (EncodeException e) {
      throw new EncodeException(Quoting.quoted(layer.name()) + ": " + e.getMessage());
    }
  }

  /** An attractor that is a single point gets a window of some size all the same. */
  private static Box withMargin(Box box, double margin) {
    if (box.longerSide() <= 1e-12 * box.reach() + 1e-100) {
      double side = Math.max(1, box.reach());
      return Box.around(box.centre(), side, side);
    }
    return Box.around(
        box.centre(), box.width() / (1 - 2 * margin), box.height() / (1 - 2 * margin));
  }

  /**
   * The middle of an attractor is often empty or solid. The fixed point of the map with the largest
   * image, such as a fern's tip or a spiral's eye, has detail at every scale.
   */
  private static Point pointOfInterest(List<Ifs> systems, Point middle) {
    return systems.stream()
        .flatMap(ifs -> ifs.maps().stream())
        .max(Comparator.comparingDouble(map -> Math.abs(map.determinant())))
        .flatMap(Transform::fixedPoint)
        .orElse(middle);
  }
}
