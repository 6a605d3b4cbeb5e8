package dev.frond.encoder.internal.scene;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.internal.scene.Layer;
import dev.frond.decoder.internal.scene.StoredScene;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Report;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.CondensationShape;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.fixed.Affine;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Describes a scene file. */
public final class SceneReport implements Report {
  private static final List<String> METHODS =
      List.of("set-foreground", "pyramid", "linear measure", "log measure");

  private final byte[] file;

  /** Takes a whole file of this kind. */
  public SceneReport(byte[] file) {
    this.file = file;
  }

  @Override
  public Map<String, Object> facts() throws FrondException {
    // Planning is what refuses a layer that composes to too many maps.
    FrondFile header = Frond.open(file);
    header.plan(header.fit(64, 64));
    StoredScene scene = EncodedScene.read(file);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put(
        "background", String.format(Locale.ROOT, "#%08x", Integer.rotateLeft(scene.background, 8)));
    facts.put("layers", scene.layers.stream().map(SceneReport::describe).toList());
    return facts;
  }

  private static Map<String, Object> describe(Layer layer) {
    Composition composition = Composition.of(layer);
    int cells = 1 << layer.supersampling;
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("method", METHODS.get(layer.method));
    facts.put("maps", layer.maps.length);
    facts.put("composedMaps", composition.leaves().size());
    facts.put("shapes", layer.shapes.length);
    facts.put("colours", layer.gradient.length);
    facts.put("antialias", cells);
    facts.put("errorBound", Math.rint(100 * Composition.errorBound(layer)) / 100);
    return facts;
  }

  /** Draws the collage over the picture: each layer's frame, and its image under each map. */
  @Override
  public Picture draw() throws FrondException {
    Picture picture = Picture.decode(file);
    int width = picture.width();
    BufferedImage image = new BufferedImage(width, picture.height(), BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, width, picture.height(), picture.argb(), 0, width);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setStroke(new BasicStroke(Math.max(1, width / 600f)));
    for (Layer layer : EncodedScene.read(file).layers) {
      double pixels = (double) width / layer.pictureWidth;
      Transform placement =
          new Transform(
              layer.frameSide * pixels,
              0,
              0,
              layer.frameSide * pixels,
              layer.frameLeft * pixels,
              layer.frameTop * pixels);
      pen.setClip(
          layer.clipLeft,
          layer.clipTop,
          layer.clipRight - layer.clipLeft,
          layer.clipBottom - layer.clipTop);
      pen.setColor(Color.GRAY);
      pen.draw(outline(layer, placement));
      for (int i = 0; i < layer.maps.length; i++) {
        pen.setColor(Color.getHSBColor((float) i / layer.maps.length, 0.9f, 0.9f));
        pen.draw(outline(layer, placement.after(Transform.of(layer.maps[i]))));
      }
    }
    pen.dispose();
    return Picture.of(image);
  }

  private static Path2D outline(Layer layer, Transform map) {
    Box frame =
        new Box(
            0, 0, (double) layer.frameWidth / Affine.ONE, (double) layer.frameHeight / Affine.ONE);
    List<Point> corners = CondensationShape.rectangle(frame).transformed(map).points();
    Path2D path = new Path2D.Double();
    path.moveTo(corners.get(0).x(), corners.get(0).y());
    corners.forEach(corner -> path.lineTo(corner.x(), corner.y()));
    path.closePath();
    return path;
  }
}
