package dev.frond.encoder.scene;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.format.FractintFile;
import dev.frond.encoder.io.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scene that is changed in place.
 *
 * @deprecated use {@link Scene}, which has a method for each of these
 */
@Deprecated
public final class SceneSpec {
  final SceneModel model;
  private final List<Style> styles;

  SceneSpec(SceneModel model) {
    this.model = model;
    styles = model.styles().stream().map(Style::new).toList();
  }

  /** Returns the name of its entry, file or preset. */
  public String name() {
    return model.name();
  }

  /** Returns the picture's natural size. */
  public Size size() {
    return model.size();
  }

  /** Sets the natural size, as {@link Scene#withSize} does. */
  public void size(Size value) {
    model.size(value);
  }

  /** Sets the background; several colours run from top to bottom. */
  public void background(Gradient colours) {
    model.background(colours.ramp);
  }

  /** Magnifies the picture about a point or, for null, as {@link Scene#withZoom(double)} does. */
  public void zoom(double factor, @Nullable Point centre) {
    model.zoom(
        factor,
        centre == null
            ? null
            : new dev.frond.encoder.internal.geometry.Point(centre.x(), centre.y()));
  }

  /** Returns the style of every layer, for changing. */
  public List<Style> styles() {
    return styles;
  }

  /** Returns its counts in words, such as "2 layers, 6 maps, 1 shape". */
  public String summary() {
    return model.summary();
  }

  /** Returns the layers as entries of a Fractint file, which holds maps and nothing else. */
  public String toFractint() throws EncodeException {
    return FractintFile.write(model);
  }
}
