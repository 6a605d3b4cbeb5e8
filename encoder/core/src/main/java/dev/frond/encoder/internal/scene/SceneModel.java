package dev.frond.encoder.internal.scene;

import dev.frond.decoder.internal.Framing;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.io.Size;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scene as a person describes it: panels of layers, not yet fitted or rounded. */
public final class SceneModel {
  private static final int WHITE = 0xFFFFFFFF;

  /** A system in its panel's coordinates, and how to draw it. */
  public record LayerModel(String name, Ifs ifs, LayerStyle style) {
    LayerModel copy() {
      return new LayerModel(name, ifs, style.copy());
    }
  }

  /** A rectangle of the picture, with coordinates of its own. */
  public static final class Panel {
    /** In fractions of the picture, from its top left. */
    final Box area;

    public final List<LayerModel> layers = new ArrayList<>();
    public @Nullable ColourRamp background;

    /** What must be in sight, or null for all of the layers. */
    public @Nullable Box window;

    /** The part of each side that stays free around fitted layers. */
    public double margin = 0.04;

    public Panel(Box area) {
      this.area = area;
    }

    Panel copy() {
      Panel copy = new Panel(area);
      layers.forEach(layer -> copy.layers.add(layer.copy()));
      copy.background = background;
      copy.window = window;
      copy.margin = margin;
      return copy;
    }
  }

  private final String name;
  private Size size = new Size(1024, 1024);

  /** The first is the whole picture. */
  public final List<Panel> panels = new ArrayList<>(List.of(new Panel(new Box(0, 0, 1, 1))));

  double zoom = 1;
  @Nullable Point centre;

  public SceneModel(String name) {
    this.name = name;
  }

  /** Returns a scene of one plain layer. */
  public static SceneModel of(String name, Ifs ifs) {
    SceneModel scene = new SceneModel(name);
    scene.panels.get(0).layers.add(new LayerModel(name, ifs, new LayerStyle()));
    return scene;
  }

  /** Returns one that can be changed without changing this. */
  public SceneModel copy() {
    SceneModel copy = new SceneModel(name);
    copy.size = size;
    copy.panels.clear();
    panels.forEach(panel -> copy.panels.add(panel.copy()));
    copy.zoom = zoom;
    copy.centre = centre;
    return copy;
  }

  /** Returns the name of its entry, file or preset. */
  public String name() {
    return name;
  }

  /** Returns the picture's natural size. */
  public Size size() {
    return size;
  }

  /**
   * Sets the natural size, to which the layers are fitted without stretching.
   *
   * @throws IllegalArgumentException if no file can be that large
   */
  public void size(Size value) {
    if (Math.max(value.width(), value.height()) > Framing.MAX_SIDE) {
      throw new IllegalArgumentException(
          "a scene is at most " + Framing.MAX_SIDE + " pixels a side");
    }
    size = value;
  }

  /** Sets the background; several colours run from top to bottom. */
  public void background(ColourRamp colours) {
    panels.get(0).background = colours;
  }

  /**
   * Magnifies the picture.
   *
   * @param centre in the layers' coordinates, or null for the fixed point of the largest map
   * @throws IllegalArgumentException if the factor is not positive, or the scene has panels
   */
  public void zoom(double factor, @Nullable Point centre) {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new IllegalArgumentException("the zoom must be above 0");
    } else if (panels.size() > 1) {
      throw new IllegalArgumentException("a scene with panels has no one centre; crop it instead");
    }
    zoom = factor;
    this.centre = centre;
  }

  /** Returns the style of every layer, for changing. */
  public List<LayerStyle> styles() {
    return layers().stream().map(LayerModel::style).toList();
  }

  /** Returns its counts in words, such as "2 layers, 6 maps, 1 shape". */
  public String summary() {
    int maps = layers().stream().mapToInt(layer -> layer.ifs().maps().size()).sum();
    int shapes = layers().stream().mapToInt(layer -> layer.ifs().shapes().size()).sum();
    return (layers().size() > 1 ? counted(layers().size(), "layer") + ", " : "")
        + counted(maps, "map")
        + (shapes > 0 ? ", " + counted(shapes, "shape") : "");
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public List<LayerModel> layers() {
    return panels.stream().flatMap(panel -> panel.layers.stream()).toList();
  }

  /** Unless one is given: where the first layer's gradient starts if that is opaque, or white. */
  ColourRamp background() {
    ColourRamp given = panels.get(0).background;
    if (given != null) {
      return given;
    }
    ColourRamp first = layers().isEmpty() ? null : layers().get(0).style().gradient;
    boolean usable = first != null && !first.isSolid() && first.at(0) >>> 24 == 0xFF;
    return ColourRamp.of(first != null && usable ? first.at(0) : WHITE);
  }
}
