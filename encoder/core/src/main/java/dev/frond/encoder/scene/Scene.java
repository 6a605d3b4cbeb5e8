package dev.frond.encoder.scene;

import dev.frond.decoder.internal.Framing;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.scene.EncodedScene;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.format.FractintFile;
import dev.frond.encoder.internal.scene.format.Presets;
import dev.frond.encoder.internal.scene.reference.CollageSurvey;
import dev.frond.encoder.io.Size;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Layers of iterated function systems, with their colours and their place on a picture. Immutable:
 * each {@code with} method returns another scene. A {@link SceneCatalogue} reads scenes from text.
 */
public final class Scene {
  /** The most pixels along a side of the natural size. A decoder may be asked for more. */
  public static final int MAX_SIDE = Framing.MAX_SIDE;

  /** The names of the built-in scenes. */
  public static final List<String> PRESETS = Presets.NAMES;

  private final SceneModel model;

  Scene(SceneModel model) {
    this.model = model;
  }

  /**
   * Returns a built-in scene by its name, in any case.
   *
   * @throws IllegalArgumentException if it is not one of {@link #PRESETS}
   */
  public static Scene preset(String name) {
    return new Scene(Presets.scene(name));
  }

  /** Returns the scene file of the preset with this name, in UTF-8, to start one's own from. */
  public static Optional<byte[]> presetText(String name) {
    return Presets.text(name);
  }

  /** Returns the name of its entry, file or preset. */
  public String name() {
    return model.name();
  }

  /** Returns the picture's natural size: what its text says, or else 1024x1024. */
  public Size size() {
    return model.size();
  }

  /** Returns its counts in words, such as "2 layers, 6 maps, 1 shape". */
  public String summary() {
    return model.summary();
  }

  /**
   * Returns the scene at another natural size, to which the layers are fitted without stretching.
   *
   * @throws IllegalArgumentException if a side is over {@link #MAX_SIDE}
   */
  public Scene withSize(Size size) {
    return edited(copy -> copy.size(size));
  }

  /** Returns the scene on another background; several colours run from top to bottom. */
  public Scene withBackground(Gradient colours) {
    return edited(copy -> copy.background(colours.ramp));
  }

  /**
   * Returns the scene magnified about the fixed point of its largest map, where there is detail at
   * every scale. The zoom replaces any earlier one.
   *
   * @throws IllegalArgumentException if the factor is not positive, or the scene has panels
   */
  public Scene withZoom(double factor) {
    return edited(copy -> copy.zoom(factor, null));
  }

  /** Does the same about a point in the maps' own coordinates, in which y points up. */
  public Scene withZoom(double factor, double centreX, double centreY) {
    if (!Double.isFinite(centreX) || !Double.isFinite(centreY)) {
      throw new IllegalArgumentException("the centre must be finite");
    }
    return edited(copy -> copy.zoom(factor, new Point(centreX, centreY)));
  }

  /** Returns the scene after a change to the style of each layer, from the bottom up. */
  public Scene withStyle(Consumer<Style> change) {
    SceneModel lent = model.copy();
    lent.styles().forEach(style -> change.accept(new Style(style)));
    // The caller may have kept a style.
    return new Scene(lent.copy());
  }

  /**
   * Returns the scene as a Frond file. The same scene gives the same bytes everywhere.
   *
   * @throws EncodeException if a system has no attractor, or is more than a file can hold
   */
  public byte[] encode() throws EncodeException {
    return EncodedScene.of(model).file();
  }

  /** Does the same, and passes on a line for each layer that will not look as one may expect. */
  public byte[] encode(Consumer<String> warnings) throws EncodeException {
    EncodedScene encoded = EncodedScene.of(model);
    encoded.warnings().forEach(warnings);
    return encoded.file();
  }

  /**
   * Returns the text of a Fractint file, with an entry for each layer. It holds maps and nothing
   * else.
   *
   * @throws EncodeException if a layer has a condensation set
   */
  public String toFractint() throws EncodeException {
    return FractintFile.write(model);
  }

  /** Encodes the scene, and measures its maps, error bounds and box dimensions. */
  public SceneFacts facts() throws EncodeException {
    return SceneSurvey.facts(model);
  }

  /** Returns how fast the maps approach the attractor, for each layer of the {@link #facts}. */
  public List<Convergence> convergence() throws EncodeException {
    return CollageSurvey.convergence(model);
  }

  /**
   * Draws each layer of the {@link #facts} as a set, and returns the Collage Theorem's bound beside
   * its true error. That takes a second drawing, with 16 times the cells.
   *
   * @throws EncodeException also if a whole layer has more than 2^24 cells
   */
  public List<SetError> setErrors() throws EncodeException {
    return CollageSurvey.errors(model);
  }

  SceneModel model() {
    return model;
  }

  private Scene edited(Consumer<SceneModel> edit) {
    SceneModel copy = model.copy();
    edit.accept(copy);
    return new Scene(copy);
  }
}
