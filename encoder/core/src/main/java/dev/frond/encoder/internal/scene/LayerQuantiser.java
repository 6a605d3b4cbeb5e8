package dev.frond.encoder.internal.scene;

import dev.frond.decoder.internal.scene.Layer;
import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.decoder.internal.scene.StoredLayer;
import dev.frond.decoder.internal.scene.StoredLayer.StoredMap;
import dev.frond.decoder.internal.scene.StoredLayer.StoredShape;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.CondensationShape;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Fitting.Fitted;
import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Turns a fitted layer into the syntax elements that a stream holds. */
final class LayerQuantiser {
  /** Probabilities keep this many parts of the whole, unless fewer say the same. */
  private static final int WEIGHT_PARTS = 10_000;

  private LayerQuantiser() {}

  /** Returns a layer whose maps are not composed, until {@link #limitFactor} says how far. */
  static StoredLayer quantise(Fitted fitted, int pictureWidth) throws EncodeException {
    Rounding rounded = Rounding.of(fitted, pictureWidth);
    LayerStyle style = fitted.model().style();
    StoredLayer layer = new StoredLayer();
    layer.method = method(style);
    layer.supersampling = style.supersampling(fitted.ifs(), fitted.shorterSide());
    layer.clipLeft = fitted.clip()[0];
    layer.clipTop = fitted.clip()[1];
    layer.clipRight = fitted.clip()[2];
    layer.clipBottom = fitted.clip()[3];

    Box frame = rounded.frame();
    layer.pictureWidth = whole(rounded.picture().width());
    layer.frameLeft = whole(frame.minX() - rounded.picture().minX());
    layer.frameTop = whole(frame.minY() - rounded.picture().minY());
    layer.frameWidth = whole(frame.width());
    layer.frameHeight = whole(frame.height());

    layer.digits = rounded.digits();
    layer.originX = whole(frame.minX());
    layer.originY = whole(frame.minY());
    rounded.ifs().maps().forEach(map -> layer.maps.add(map(map, layer.denominator())));
    rounded.ifs().shapes().forEach(shape -> layer.shapes.add(shape(shape, frame)));
    layer.weights = weights(rounded.ifs());
    layer.octaves = style.octaves;
    layer.gradient = style.colours().bake();
    limitFactor(layer, Composition.LOOSEST);
    return layer;
  }

  /**
   * Sets how far maps are composed. A measure's pass onto a grid twice as fine multiplies the error
   * in cells by twice the factor, over up to nine levels. Passes on the finest grid make up for
   * maps that the cap left too weak for that.
   */
  static void limitFactor(StoredLayer layer, int factorLimit) {
    double factor = (double) factorLimit / (1 << SceneSyntax.FACTOR_BITS);
    double passes = 9 * StrictMath.log(factor / 0.45) / -StrictMath.log(factor);
    layer.factorLimit = factorLimit;
    layer.extraPasses =
        (int) Math.max(0, Math.min(SceneSyntax.MAX_EXTRA_PASSES, Math.ceil(passes)));
  }

  private static int method(LayerStyle style) {
    return switch (style.storedMethod()) {
      case MEASURE -> style.logarithmic ? Layer.LOG_MEASURE : Layer.LINEAR_MEASURE;
      case PYRAMID -> Layer.PYRAMID;
      default -> Layer.SET_FOREGROUND;
    };
  }

  private static StoredMap map(Transform map, int denominator) {
    StoredMap stored = new StoredMap();
    stored.a = whole(map.a() * denominator);
    stored.b = whole(map.b() * denominator);
    stored.c = whole(map.c() * denominator);
    stored.d = whole(map.d() * denominator);
    stored.e = whole(map.e());
    stored.f = whole(map.f());
    return stored;
  }

  private static StoredShape shape(CondensationShape shape, Box frame) {
    double radius = shape.radius();
    StoredShape stored = new StoredShape();
    stored.radius = whole(radius);
    stored.x =
        shape.points().stream().mapToInt(p -> whole(p.x() - radius - frame.minX())).toArray();
    stored.y =
        shape.points().stream().mapToInt(p -> whole(p.y() - radius - frame.minY())).toArray();
    return stored;
  }

  private static int[] weights(Ifs ifs) {
    int[] weights = new int[ifs.maps().size() + (ifs.shapes().isEmpty() ? 0 : 1)];
    for (int i = 0; i < weights.length; i++) {
      double probability = i < ifs.maps().size() ? ifs.probabilities().get(i) : ifs.condensation();
      weights[i] = Math.max(1, whole(probability * WEIGHT_PARTS));
    }
    int divisor = Arrays.stream(weights).reduce(0, ArithmeticUtils::gcd);
    return Arrays.stream(weights).map(weight -> weight / divisor).toArray();
  }

  private static int whole(double value) {
    return (int) Math.round(value);
  }
}
