package dev.frond.encoder.internal.scene;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.Limits;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.decoder.internal.Viewport;
import dev.frond.decoder.internal.scene.Layer;
import dev.frond.decoder.internal.scene.SceneDrawing;
import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.decoder.internal.scene.StoredLayer;
import dev.frond.decoder.internal.scene.StoredScene;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.scene.Fitting.Fitted;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.scene.Method;
import java.util.ArrayList;
import java.util.List;

/** A scene's file, with what each layer was made from and a decoder's plan for the natural size. */
public final class EncodedScene {
  /** The error bound in pixels above which a picture can look wrong. */
  private static final double VISIBLE_ERROR = 4;

  private final byte[] file;
  private final List<Fitted> fitted;
  private final SceneDrawing drawing;
  private final List<String> notes = new ArrayList<>();

  private EncodedScene(byte[] file, List<Fitted> fitted, SceneDrawing drawing) {
    this.file = file;
    this.fitted = fitted;
    this.drawing = drawing;
  }

  /**
   * Fits, rounds and writes a scene, and makes sure that a decoder can plan it. A lone attractor
   * that would be a patch of one colour is drawn as its measure, if that has a pattern.
   */
  public static EncodedScene of(SceneModel scene) throws EncodeException {
    EncodedScene plain = encode(scene);
    if (!plain.isOneSolidShape()) {
      return plain;
    }
    Fitted layer = plain.fitted.get(plain.fitted.size() - 1);
    String solid = Quoting.quoted(layer.model().name()) + " fills a solid shape";
    if (Solidity.hasEvenMeasure(layer.ifs())) {
      plain.notes.add(solid + " of one colour; unequal probabilities would give it a pattern");
      return plain;
    } else if (layer.model().style().storedMethod() == Method.MEASURE) {
      return plain;
    }
    SceneModel measure = scene.copy();
    measure.styles().get(0).method(Method.MEASURE);
    EncodedScene shaded = encode(measure);
    shaded.notes.add(
        solid + ", so its density is drawn; --method set-foreground draws it in one colour");
    return shaded;
  }

  /** Whether the only layer is a solid shape, and its author has not asked for just that. */
  private boolean isOneSolidShape() {
    int last = fitted.size() - 1;
    return fitted.stream().filter(layer -> !layer.backdrop()).count() == 1
        && !fitted.get(last).backdrop()
        && !fitted.get(last).model().style().insistsOnASet()
        && Solidity.isSolid(fitted.get(last).ifs(), drawing.scene.layers.get(last));
  }

  private static EncodedScene encode(SceneModel scene) throws EncodeException {
    List<Fitted> fitted = Fitting.of(scene);
    requireRoom(fitted);
    ColourRamp behind = scene.background();
    int background = behind.isSolid() || behind.isOpaque() ? behind.at(0) : 0;
    List<StoredLayer> stored = new ArrayList<>();
    for (Fitted layer : fitted) {
      stored.add(LayerQuantiser.quantise(layer, scene.size().width()));
    }
    try {
      // How far maps can be composed is for the decoder's own arithmetic to say.
      List<Layer> drafts = read(SceneWriter.write(scene.size(), background, stored)).layers;
      for (int i = 0; i < drafts.size(); i++) {
        int maxMaps = fitted.get(i).model().style().maxMaps;
        LayerQuantiser.limitFactor(stored.get(i), Composition.chooseLimit(drafts.get(i), maxMaps));
      }
      byte[] file = SceneWriter.write(scene.size(), background, stored);
      int width = scene.size().width();
      int height = scene.size().height();
      Viewport natural = new Viewport(width, height, 0, 0, width, height, false);
      return new EncodedScene(
          file, fitted, SceneDrawing.plan(containerOf(file), natural, Limits.DEFAULT));
    } catch (FrondException e) {
      throw new EncodeException("no decoder could draw this scene: " + e.getMessage());
    }
  }

  /** Returns the file's bytes. */
  public byte[] file() {
    return file;
  }

  /** Returns a line for each layer that will not look as its author may expect. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(notes);
    for (int i = 0; i < fitted.size(); i++) {
      double bound = errorBound(i);
      if (bound > VISIBLE_ERROR) {
        warnings.add(
            Quoting.quoted(fitted.get(i).model().name())
                + " may be off by "
                + Math.round(bound)
                + " pixels: its maps overlap a lot, or contract too little for max-maps");
      }
    }
    if (warnings.isEmpty() && Solidity.isOneColour(file)) {
      warnings.add("the whole picture is one colour; check the colours, the zoom and its centre");
    }
    return warnings;
  }

  public List<Fitted> fitted() {
    return fitted;
  }

  public SceneDrawing drawing() {
    return drawing;
  }

  /** Returns a layer's error bound in pixels. */
  public double errorBound(int index) {
    Layer layer = drawing.scene.layers.get(index);
    return drawing.plans.stream()
        .filter(plan -> plan.layer.equals(layer))
        .mapToDouble(Composition::errorBound)
        .findFirst()
        .orElseGet(() -> Composition.errorBound(layer));
  }

  public static Container containerOf(byte[] file) throws FrondException {
    return new Container(new FileBytes(file));
  }

  /** Returns the background and layers as a decoder reads them. */
  static StoredScene read(byte[] file) throws FrondException {
    return StoredScene.read(containerOf(file), false, Limits.DEFAULT);
  }

  private static void requireRoom(List<Fitted> layers) throws EncodeException {
    long items = 0;
    for (Fitted layer : layers) {
      items += layer.ifs().maps().size();
      items += layer.ifs().shapes().stream().mapToInt(shape -> shape.points().size() - 1).sum();
    }
    if (layers.size() > Limits.DEFAULT.layers()) {
      throw new EncodeException(
          "with its panels' backgrounds the scene has "
              + layers.size()
              + " layers, and a file holds "
              + Limits.DEFAULT.layers());
    } else if (items > SceneSyntax.MAX_ITEMS) {
      throw new EncodeException(
          "the scene has "
              + items
              + " maps and corners, and a file holds "
              + SceneSyntax.MAX_ITEMS);
    }
  }
}
